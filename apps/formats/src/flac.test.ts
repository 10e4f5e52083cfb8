import { createHash } from 'node:crypto'
import { frames, type Skipped } from '@shapewise/codec'
import { describe, expect, test } from 'vitest'
import { Flac, frameCodec, type StreamInfo, samplesOf } from './flac.js'
import { expectSameBytes, hasPrograms, scratchFolder } from './testing/programs.js'

const { read, write, run } = scratchFolder()
const LENGTH = 6000

/** Tones, silence, noise, and a stretch whose low bits are zero, so that the encoder needs each kind of subframe. */
function signal(channels: number, depth: number): number[] {
  let seed = 1
  return Array.from({ length: LENGTH * channels }, (_, index) => {
    const time = Math.floor(index / channels)
    seed = (seed * 48271) % 2147483647
    const noise = seed / 2 ** 30 - 1
    const tone = 0.5 * Math.sin(time / 9 + (index % channels) / 20) + 0.002 * noise
    const sample = Math.floor([tone, 0, noise, tone, tone][Math.floor(time / 1200)] * 2 ** (depth - 1))
    return time >= 4800 ? sample & ~7 : sample
  })
}

function pcmOf(samples: ArrayLike<number>, depth: number): Buffer {
  const bytes = Buffer.alloc((samples.length * depth) / 8)
  for (let i = 0; i < samples.length; i++) bytes.writeIntLE(samples[i], (i * depth) / 8, depth / 8)
  return bytes
}

function encoded(channels: number, depth: number, options: string, rate = 44100): Uint8Array {
  write('in.raw', pcmOf(signal(channels, depth), depth))
  const format = `--force-raw-format --endian=little --sign=signed --channels=${channels} --bps=${depth} --sample-rate=${rate}`
  run(`flac -sf --lax ${format} ${options} in.raw -o out.flac`)
  return read('out.flac')
}

describe.skipIf(!hasPrograms('flac'))('files from flac', () => {
  test.each([
    [2, 16, '-8 -b 1152', 44100],
    [2, 16, '-0', 11025],
    [1, 8, '-5 -b 17', 9000],
    [2, 24, '-8 -l 32 -b 600', 96000],
    [6, 16, '-3 -b 1200', 48000],
    [2, 32, '-5 -b 1024', 100010],
  ])(
    '%i channels of %i bits with %s match the MD5, and encode back to the same bytes',
    (channels, depth, options, rate) => {
      const bytes = encoded(channels, depth, options, rate)
      const flac = Flac.decode(bytes)
      const info = flac.metadata[0].body.value as StreamInfo
      expect(info.audio).toEqual({ sampleRate: rate, channels, depth, length: LENGTH })
      expect(
        createHash('md5')
          .update(pcmOf(samplesOf(flac), depth))
          .digest(),
      ).toEqual(Buffer.from(info.md5))
      expect(flac.frames.map(({ header }) => header.number)).toEqual([...flac.frames.keys()])
      expectSameBytes(Flac.encode(flac), bytes)
    },
  )

  test('a file passes flac after its comments and its coding are edited', () => {
    const flac = Flac.decode(encoded(2, 16, '-5 -b 1152'))
    for (const { body } of flac.metadata) if (body.kind === 'comments') body.value.fields.push('TITLE=Edited')
    // The same residuals as plain numbers: every length changes, and the audio does not.
    const { body } = flac.frames[0].subframes[0]
    if (body.kind !== 'linear' && body.kind !== 'fixed') throw new Error('not predicted')
    for (const partition of body.value.partitions) {
      partition.residuals = {
        kind: 'plain',
        value: { width: 20, values: partition.residuals.value as number[] },
      }
    }
    write('edited.flac', Flac.encode(flac))
    expect(run('flac -t edited.flac')).toMatch(/ok/)
    expect(Buffer.from(read('edited.flac')).includes('TITLE=Edited')).toBe(true)
    expect(samplesOf(Flac.decode(read('edited.flac')))).toEqual(Int32Array.from(signal(2, 16)))
  })

  test('a stream finds the next frame after damage', () => {
    const Frame = frameCodec(16)
    const parts = Flac.decode(encoded(2, 16, '-5 -b 1152')).frames.map(Frame.encode)
    parts[2][100] ^= 1
    const skipped: Skipped[] = []
    const decoder = frames(Frame, { resync: { word: [0xff, 0xf8], onSkip: (gap) => skipped.push(gap) } })
    const found = [...parts.flatMap((part) => decoder.push(part)), ...decoder.end()]
    expect(found.map(({ header }) => header.number)).toEqual([0, 1, 3, 4, 5])
    expect(skipped).toMatchObject([{ offset: parts[0].length + parts[1].length, length: parts[2].length }])
  })
})
