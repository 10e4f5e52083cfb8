import { describe, expect, test } from 'vitest'
import { DecodeError, layout, trace } from './index.js'
import { golden } from './testing/golden.js'
import { fromHex, onBothPaths, toHex } from './testing/paths.js'

onBothPaths(() => {
  describe.each(golden)('%s', (name, codec, value, hex) => {
    const bytes = fromHex(hex)

    test('decodes', () => {
      expect(codec.decode(bytes)).toEqual(value)
      expect(codec.read(Uint8Array.of(0xee, ...bytes), 1)).toEqual({ value, end: bytes.length + 1 })
      expect(trace(codec, bytes)).toMatchObject({ value, start: 0, end: bytes.length })
    })

    test('encodes, into dirty memory too', () => {
      expect(toHex(codec.encode(value as never))).toBe(hex)
      const target = new Uint8Array(bytes.length + 2).fill(0xee)
      expect(codec.write(value as never, target, 1)).toBe(bytes.length + 1)
      expect(toHex(target)).toBe(`ee${hex}ee`)
      expect([undefined, bytes.length]).toContain(layout(codec).size)
    })

    // Its last field runs to the end, so one byte less is a value too.
    if (name === 'union otherwise') return
    test('refuses one byte less', () => {
      expect(() => codec.decode(bytes.subarray(0, -1))).toThrow(DecodeError)
    })
  })
})
