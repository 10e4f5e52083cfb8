import { expect, test } from 'vitest'
import * as c from '../index.js'
import { errorOf, fromHex, onBothPaths } from '../testing/paths.js'

const Word = c.ascii(c.u8)

function inPieces<T>(codec: c.Codec<T, never>, bytes: Uint8Array): T[] {
  const decoder = c.frames(codec)
  const values: T[] = []
  for (let at = 0; at < bytes.length; at += 1000) values.push(...decoder.push(bytes.subarray(at, at + 1000)))
  decoder.end()
  return values
}

onBothPaths(() => {
  test('"need more" is told from "malformed", and offsets count from the start of the stream', () => {
    const decoder = c.frames(Word)
    expect(decoder.push(fromHex('0161 02'))).toEqual(['a'])
    expect(decoder.pending).toBe(1)
    const error = errorOf(() => decoder.push(fromHex('6263 01ff')))
    expect(error).toMatchObject({ name: 'DecodeError', reason: 'malformed', offset: 6 })
    expect(decoder.salvaged).toEqual(['bc'])
    expect(errorOf(() => decoder.push(fromHex('00')))).toBe(error)
  })

  test('running out of a region is malformed, since more bytes would not help', () => {
    expect(errorOf(() => c.frames(c.region(c.u16be, c.u8)).push(fromHex('0100')))).toMatchObject({
      reason: 'malformed',
    })
  })

  test('a truncated tail is reported at the end', () => {
    const decoder = c.frames(c.struct({ word: Word }))
    decoder.push(fromHex('00 0361'))
    decoder.push(fromHex('62'))
    expect(errorOf(() => decoder.end())).toMatchObject({
      reason: 'truncated',
      message: 'word at byte 2: needs 3 bytes, 2 left',
    })
  })

  test('the limit holds however the frame comes', () => {
    const push = (codec: c.Codec<unknown, never>, hex: string) =>
      errorOf(() => c.frames(codec, { maxFrameSize: 3 }).push(fromHex(hex)))
    expect(push(Word, '03')).toMatchObject({ reason: 'limit' })
    expect(push(Word, '03616161')).toMatchObject({ reason: 'limit' })
    expect(push(c.ascii(c.until(0)), '616161')).toMatchObject({ reason: 'limit' })
    expect(push(c.struct({}), '00')).toMatchObject({ reason: 'limit' })
    expect(push(c.bytes(c.toEnd), '00')).toMatchObject({ message: expect.stringContaining('no end') })
  })

  test('values outlive a chunk that is reused', () => {
    const decoder = c.frames(c.bytes(2))
    const chunk = fromHex('0102')
    const [first] = decoder.push(chunk)
    for (let i = 0; i < 20_000; i++) decoder.push(chunk.fill(9))
    expect(first).toEqual(fromHex('0102'))
  })

  test('a 10 MB frame in 1 kB pieces', () => {
    for (const codec of [c.bytes(c.u32be), c.bytes(c.until(1))]) {
      expect(inPieces(codec, codec.encode(new Uint8Array(1e7))).map((frame) => frame.length)).toEqual([1e7])
    }
  })

  test('no element of a long frame is decoded again with each piece', () => {
    let calls = 0
    const counted = c.transform(c.ascii(c.until(0)), {
      decode: (text) => ++calls && text,
      encode: (text) => text as string,
    })
    const Lists = c.struct({
      first: c.array(counted, c.u32be),
      second: c.array(c.tuple(counted), c.until([''])),
    })
    const words = Array<string>(20_000).fill('word')
    const value = { first: words, second: words.map((word): [string] => [word]) }
    expect(inPieces(Lists, Lists.encode(value))).toEqual([value])
    expect(calls).toBe(40_000)
  })

  test('an async iterable gives its good values before its error', async () => {
    async function* chunks() {
      yield fromHex('0161 01')
      yield fromHex('62 01ff')
    }
    const seen: string[] = []
    const drain = async () => {
      for await (const word of c.readFrames(Word, chunks())) seen.push(word)
    }
    await expect(drain()).rejects.toThrow(c.DecodeError)
    expect(seen).toEqual(['a', 'b'])
    await expect(c.readFrames(Word, [fromHex('01')]).next()).rejects.toMatchObject({ reason: 'truncated' })
  })

  test('a TransformStream', async () => {
    const words = new Blob([Word.encode('hi'), fromHex('05').slice()])
      .stream()
      .pipeThrough(c.frameStream(Word))
      .getReader()
    expect((await words.read()).value).toBe('hi')
    await expect(words.read()).rejects.toMatchObject({ reason: 'truncated' })
  })
})
