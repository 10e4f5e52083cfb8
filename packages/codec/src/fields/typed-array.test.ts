import { dim } from '@shapewise/dim'
import { expect, test } from 'vitest'
import * as c from '../index.js'
import { onBothPaths } from '../testing/paths.js'

onBothPaths(() => {
  test('memory is shared only where alignment and byte order allow', () => {
    const bytes = Uint8Array.of(0, 1, 2, 3, 4)
    expect(c.typedArray(c.u16le, 1).read(bytes, 2).value.buffer).toBe(bytes.buffer)
    expect(c.typedArray(c.u16le, 1).read(bytes, 1).value).toEqual(Uint16Array.of(0x0201))
    expect(c.typedArray(c.u16be, 1).read(bytes, 2).value).toEqual(Uint16Array.of(0x0203))
    expect([...bytes]).toEqual([0, 1, 2, 3, 4])
  })

  test('a matrix of named sizes takes doubles, and owns its data', () => {
    const [rows, cols] = [dim('m', 2), dim('n', 1)]
    const Factor = c.matrix(c.f32le, rows, cols)
    const bytes = Factor.encode({ rows, cols, data: Float64Array.of(0.1, 2) })
    const decoded = Factor.decode(bytes)
    bytes.fill(0)
    expect(decoded).toEqual({ rows: 2, cols: 1, data: Float32Array.of(0.1, 2) })
  })
})
