import { expect, onTestFinished, test } from 'vitest'
import * as c from '../index.js'
import { errorOf, fromHex, onBothPaths } from '../testing/paths.js'

type List = { next: List | null }
type Graph = { left: Graph | null; right: Graph | null }

const link = <T>(get: () => c.Codec<T>) => c.pointer(c.u8, c.lazy(get), { nullable: true })
const List: c.Codec<List> = c.struct({ next: link(() => List) })
const Graph: c.Codec<Graph> = c.struct({ left: link(() => Graph), right: link(() => Graph) })

const limit = (message: RegExp) => ({
  name: 'DecodeError',
  reason: 'limit',
  message: expect.stringMatching(message),
})

onBothPaths(() => {
  test('elements of no width are counted across the whole message', () => {
    const Empties = c.array(c.struct({}), c.u16be)
    expect(Empties.decode(fromHex('0003'))).toEqual([{}, {}, {}])
    expect(errorOf(() => c.array(Empties, 2).decode(fromHex('ffffffff')))).toMatchObject(
      limit(/65536 elements of no width/),
    )
    expect(errorOf(() => c.array(c.struct({}), c.toEnd).decode(fromHex('00')))).toMatchObject(
      limit(/no width/),
    )
  })

  test('a cycle of offsets, or of values, meets the depth limit', () => {
    expect(errorOf(() => List.decode(fromHex('0101')))).toMatchObject(limit(/more than 256 deep/))
    const loop: List = { next: null }
    loop.next = loop
    expect(() => List.encode(loop)).toThrow(c.EncodeError)
  })

  test('offsets that share their data cannot multiply the work', () => {
    const doubling = Uint8Array.from({ length: 100 }, (_, i) => (i < 98 ? (i & ~1) + 2 : 0))
    expect(errorOf(() => Graph.decode(doubling))).toMatchObject(limit(/64 times the input/))
  })

  test('values count towards the memory limit, however they come', () => {
    const empties = c.array(c.bytes(c.u8), c.u16be)
    const frame = Uint8Array.of(0x40, 0, ...new Uint8Array(0x4000))
    const text = Uint8Array.of(...new Array(60).fill(60), 0x50, 0, ...new Uint8Array(0x5000))
    c.setMemoryLimit(1e6)
    onTestFinished(() => c.setMemoryLimit(undefined))
    for (const decode of [
      () => empties.decode(frame),
      () => c.frames(empties).push(frame),
      () => c.frames(c.bytes(c.u8)).push(frame),
      () => c.array(c.bytes(c.u8), c.toEnd).decode(frame),
      () => c.repeatUntil(c.bytes(c.u8), () => false).decode(frame),
      () => c.trace(c.array(c.u8, c.toEnd), frame),
      () => c.array(c.pointer(c.u8, c.latin1(c.u16be)), 60).decode(text),
    ]) {
      expect(errorOf(decode)).toMatchObject(limit(/memory limit/))
    }
    expect(c.array(c.u8, c.u16be).decode(frame)).toHaveLength(0x4000)
  })

  test('the end of the stack is a limit too', () => {
    const Nest: c.Codec<unknown, never> = c.struct({
      more: c.u8,
      inner: c.when(
        'more',
        c.region(
          c.lazy(() => Nest, { maxDepth: 1e6 }),
          c.toEnd,
        ),
      ),
    })
    const bytes = new Uint8Array(50_000).fill(1)
    for (const decode of [() => Nest.decode(bytes), () => c.trace(Nest, bytes)]) {
      expect(errorOf(decode)).toMatchObject({ name: 'DecodeError', reason: 'limit' })
    }
  })

  test('text that no string can hold is too long, and not invalid', () => {
    expect(errorOf(() => c.utf8(c.toEnd).decode(new Uint8Array(6e8)))).toMatchObject(limit(/too long/))
  })

  test('maxDepth', () => {
    const Nest: c.Codec<unknown[], c.Elements<never>> = c.array(
      c.lazy(() => Nest, { maxDepth: 2 }),
      c.u8,
    )
    expect(Nest.decode(fromHex('010100'))).toEqual([[[]]])
    expect(errorOf(() => Nest.decode(fromHex('01010100')))).toMatchObject({
      reason: 'limit',
      path: '[0][0][0]',
      offset: 3,
    })
  })

  test('a struct too large to generate in full still works', () => {
    const Wide = c.struct(Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`f${i}`, c.u16be])))
    const bytes = Uint8Array.from({ length: 6000 }, (_, i) => i)
    expect(Wide.encode(Wide.decode(bytes))).toEqual(bytes)
  })

  test('long text does not overflow the stack', () => {
    const text = 'é'.repeat(500_000)
    for (const charset of [c.latin1, c.utf8, c.utf16be]) {
      const Text = charset(c.u32le)
      expect(Text.decode(Text.encode(text)) === text).toBe(true)
    }
  })
})
