import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileRead, compileWrite } from './core/compile.js'
import { nodeOf } from './core/define.js'
import { frames, layout, padding, readFrom, region, toEnd, tuple, u8 } from './index.js'
import { onBothPaths, outcome } from './testing/paths.js'
import { schemaWithValue } from './testing/schemas.js'

const runs = { seed: 2016, numRuns: 600 }

/** Replaces the part of a value that `route` leads to. */
function spoil(value: unknown, route: number[], junk: unknown): unknown {
  const keys = typeof value === 'object' && value && !ArrayBuffer.isView(value) ? Object.keys(value) : []
  if (keys.length === 0 || route.length === 0) return junk
  const key = keys[route[0] % keys.length]
  const part = spoil((value as Record<string, unknown>)[key], route.slice(1), junk)
  return Object.assign(Array.isArray(value) ? [...value] : { ...(value as object) }, { [key]: part })
}

onBothPaths(() => {
  test('values survive a round trip, and every shorter input is truncated', () => {
    const property = fc.property(schemaWithValue, fc.nat(), ({ codec, value, size }, cut) => {
      const bytes = codec.encode(value)
      expect(codec.decode(bytes)).toEqual(value)
      expect(bytes).toHaveLength(size)
      expect([undefined, size]).toContain(codec.size)
      expect(nodeOf('test', codec).minSize).toBeLessThanOrEqual(size)
      expect(codec.read(Uint8Array.of(9, ...bytes, 9, 9), 1).end).toBe(1 + bytes.length)
      expect(() => codec.decode(bytes.subarray(0, cut % bytes.length))).toThrow(
        expect.objectContaining({ reason: 'truncated' }),
      )
    })
    fc.assert(property, runs)
  })

  test('each frame comes out with the chunk that completes it', () => {
    const property = fc.property(
      schemaWithValue,
      fc.integer({ min: 1, max: 12 }),
      ({ codec, value }, step) => {
        const frame = codec.encode(value)
        const stream = Buffer.concat([frame, frame, frame])
        const decoder = frames(codec)
        const values: unknown[] = []
        for (let at = 0; at < stream.length; at += step) {
          values.push(...decoder.push(stream.subarray(at, at + step)))
          if (values.length !== Math.min(3, Math.floor((at + step) / frame.length))) return false
        }
        decoder.end()
        expect(values).toEqual([value, value, value])
        return true
      },
    )
    fc.assert(property, runs)
  })
})

test('a file gives what its bytes give, wherever its pages end', async () => {
  const property = fc.asyncProperty(schemaWithValue, fc.nat(), async ({ codec, value, size }, cut) => {
    // The first page ends 64 KiB after the first byte that is read.
    const ahead = 2 ** 16 - (cut % size)
    const Padded = tuple(u8, padding(ahead - 1), region(codec, toEnd))
    if (layout(codec).fields.some(({ type }) => /message|lazy/.test(type))) return
    const { value: read } = await readFrom(Padded, new Blob([Padded.encode([1, undefined, value])]))
    expect(read).toEqual([1, undefined, value])
  })
  await fc.assert(property, { ...runs, numRuns: 200 })
})

test('generated code handles valid input by itself, and so does not hide behind the closures', () => {
  const gaveUp = (..._: unknown[]): unknown => 'gave up'
  const property = fc.property(schemaWithValue, ({ codec, value }) => {
    const node = nodeOf('test', codec)
    expect(compileRead(node, gaveUp, true)?.(codec.encode(value))).toEqual(value)
    expect(compileWrite(node, gaveUp, false)?.(value, new Uint8Array(1))).toMatchObject({
      position: codec.encode(value).length,
    })
    const encode = () => codec.encode(value)
    expect(outcome(true, encode)).toEqual(outcome(false, encode))
  })
  fc.assert(property, runs)
})

test('both paths agree on mutated and truncated bytes', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 })
  const property = fc.property(schemaWithValue, edits, fc.nat(2), ({ codec, value }, changes, drop) => {
    const bytes = codec.encode(value)
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte
    const decode = () => codec.decode(bytes.subarray(0, bytes.length - drop))
    expect(outcome(true, decode)).toEqual(outcome(false, decode))
    const read = () => codec.read(bytes, drop)
    expect(outcome(true, read)).toEqual(outcome(false, read))
  })
  fc.assert(property, { ...runs, numRuns: 1500 })
})

test('both paths agree on values that are wrong', () => {
  const junk = fc.constantFrom<unknown>(
    undefined,
    null,
    -1,
    1.5,
    256,
    2 ** 32,
    1e39,
    Number.NaN,
    1n,
    '',
    'é',
    '\ud800',
    true,
    [],
    {},
    [1],
    { length: -1 },
    Object.assign(() => {}, { kind: 'a', a: 0, b0: 0 }),
  )
  const property = fc.property(
    schemaWithValue,
    fc.array(fc.nat(9), { maxLength: 5 }),
    junk,
    ({ codec, value }, route, bad) => {
      const encode = () => codec.encode(spoil(value, route, bad))
      expect(outcome(true, encode)).toEqual(outcome(false, encode))
    },
  )
  fc.assert(property, { ...runs, numRuns: 1500 })
})
