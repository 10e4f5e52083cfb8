import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths } from '../testing/paths.js'

const Frame = c.struct({ sync: c.magic([0xaa, 0x55]), text: c.ascii(c.u8) })

onBothPaths(() => {
  // Noise, a frame, a frame with bad text, a frame, a length that outlasts the stream, a frame, and half a word.
  const stream = fromHex('00aa aa550161 aa5501ff aa550162 aa5563 aa550163 aa')

  test.each([1, 3, stream.length])(
    'chunks of %i bytes give every good frame, and what lay between',
    async (size) => {
      const chunks = Array.from({ length: Math.ceil(stream.length / size) }, (_, i) =>
        stream.subarray(i * size, (i + 1) * size),
      )
      const log: unknown[] = []
      const onSkip = ({ offset, length, error }: c.Skipped) => log.push([offset, length, error.reason])
      const texts: string[] = []
      for await (const { text } of c.readFrames(Frame, chunks, { resync: { word: [0xaa, 0x55], onSkip } }))
        texts.push(text)
      expect(texts).toEqual(['a', 'b', 'c'])
      expect(log).toEqual([
        [0, 2, 'malformed'],
        [6, 4, 'malformed'],
        [14, 3, 'truncated'],
        [21, 1, 'truncated'],
      ])
    },
  )

  test('without a word, every byte is tried', () => {
    const decoder = c.frames(c.bool, { resync: { word: [], onSkip() {} } })
    expect(decoder.push(fromHex('01070800'))).toEqual([true, false])
  })
})
