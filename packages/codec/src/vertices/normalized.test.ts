// A GPU checks these formats in docs/src/browser/webgpu.test.ts.
import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
  test.each([
    [c.unorm8, c.u8, 0, 255],
    [c.snorm8, c.i8, -127, 127],
    [c.unorm16le, c.u16le, 0, 65535],
    [c.snorm16le, c.i16le, -32767, 32767],
  ])('every integer survives as a fraction, in 32 bits too: %#', (fraction, integer, min, max) => {
    const integers = Array.from({ length: max - min + 1 }, (_, i) => min + i)
    const bytes = c.array(integer as typeof c.u8, c.toEnd).encode(integers)
    const Fractions = c.array(fraction as typeof c.unorm8, c.toEnd)
    expect(Fractions.decode(bytes).every((x, i) => x === integers[i] / max)).toBe(true)
    expect(toHex(Fractions.encode(c.typedArray(fraction, c.toEnd).decode(bytes)))).toBe(toHex(bytes))
  })

  test('a half goes up, and the lowest integer is -1', () => {
    expect(toHex(c.vector(c.snorm8, 2).encode([0.5, -0.5]))).toBe('40c1')
    expect(c.snorm8.decode(fromHex('80'))).toBe(-1)
    expect(c.snorm10_10_10_2.decode(fromHex('00020080'))).toEqual([-1, 0, 0, -1])
  })

  test('a rounding error past the range is forgiven', () => {
    expect(toHex(c.vector(c.unorm8, 2).encode([-1e-7, 1 + 1e-7]))).toBe('00ff')
  })

  test.each([1.01, -1.01, 255, Number.NaN, Infinity, '1'])('%s is not clamped', (value) => {
    expect(() => c.snorm8.encode(value as number)).toThrow('a number from -1 to 1')
    expect(() => c.unorm10_10_10_2.encode([0, value as number, 0, 0])).toThrow(
      expect.objectContaining({ path: '[1]' }),
    )
  })

  test('a view writes them in place', () => {
    const bytes = new Uint8Array(8)
    const vertex = c.view(c.struct({ uv: c.vector(c.unorm16le, 2), color: c.unorm8x4_bgra }), bytes)
    vertex.uv[1] = 1
    vertex.color[0] = 1
    expect([toHex(bytes), vertex.uv[1]]).toEqual(['0000ffff0000ff00', 1])
  })
})
