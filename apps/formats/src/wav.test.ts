import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../scripts/shared-data.js'
import { samplesOf, Wav } from './wav.js'

test('encoding fills in the sizes, and pads an odd chunk', () => {
  const bytes = Wav.encode({ byteOrder: 'le', chunks: [{ body: { kind: 'data', value: Uint8Array.of(1) } }] })
  expect(Buffer.from(bytes).toString('latin1')).toBe('RIFF\x0e\0\0\0WAVEdata\x01\0\0\0\x01\0')
})

const text = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1')
const bytesOf = (file: string) => new Uint8Array(Buffer.from(file, 'latin1'))
const FORMAT = 'fmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0'
const ZEROS = '\0'.repeat(7)

test.each([
  ['a size that leaves out the last pad byte', `RIFF\x27\0\0\0WAVE${FORMAT}data\x03\0\0\0abc\0`],
  ['a size that is too small', `RIFF\x24\0\0\0WAVE${FORMAT}data\x03\0\0\0abc\0`],
  ['sizes that a recorder never filled in', `RIFF\xff\xff\xff\xffWAVE${FORMAT}data\xff\xff\xff\xffabc`],
  [
    'RF64, with a chunk after the data',
    `RF64\xff\xff\xff\xffWAVEds64\x1c\0\0\0\x56${ZEROS}\x03${ZEROS}\x03${ZEROS}\0\0\0\0${FORMAT}data\xff\xff\xff\xffabc\0LIST\x02\0\0\0hi`,
  ],
])('%s', (_, file) => {
  const wav = Wav.decode(bytesOf(file))
  expect(Array.from(samplesOf(wav))).toEqual([97, 98, 99])
  expect(text(Wav.encode(wav))).toBe(file)
})

test('trimming the samples ahead of another chunk corrects both sizes', () => {
  const wav = Wav.decode(bytesOf('RIFF\x1a\0\0\0WAVEdata\x04\0\0\0abcdLIST\x02\0\0\0hi'))
  wav.chunks[0].body.value = bytesOf('a')
  expect(text(Wav.encode(wav))).toBe('RIFF\x18\0\0\0WAVEdata\x01\0\0\0a\0LIST\x02\0\0\0hi')
})

describe.skipIf(!hasSharedData)('public files', () => {
  // The rate, the number of samples and the last three, recorded from scipy.io.wavfile.
  test.each([
    [
      'test-44100Hz-2ch-32bit-float-be.wav',
      44100,
      882,
      [0.5474715232849121, 0.5098514556884766, 0.5098514556884766],
    ],
    [
      'test-48000Hz-2ch-64bit-float-le-wavex.wav',
      48000,
      960,
      [0.5415007472038269, 0.5067047476768494, 0.5067047476768494],
    ],
    ['test-8000Hz-le-2ch-1byteu.wav', 8000, 1600, [37, 67, 66]],
    ['test-8000Hz-le-3ch-5S-24bit.wav', 8000, 15, [8388607, 8388607, 2]],
    ['waveformatex-8bit-11025Hz-mono.wav', 11025, 4, [0, 0, 0]],
    ['waveformatextensible-24bit-192kHz-mono.wav', 192000, 4, [4194319, -6291437, 8355817]],
  ])('%s', (file, sampleRate, count, last) => {
    const bytes = readSharedData(`wav/${file}`)
    const wav = Wav.decode(bytes)
    expect(wav.chunks[0].body.value).toMatchObject({ sampleRate })
    expect(samplesOf(wav)).toHaveLength(count)
    expect(Array.from(samplesOf(wav)).slice(-3)).toEqual(last)
    expect(Wav.encode(wav)).toEqual(bytes)
  })
})
