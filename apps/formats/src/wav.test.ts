import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../scripts/shared-data.js'
import { samplesOf, Wav } from './wav.js'

test('encoding fills in the sizes, and pads an odd chunk', () => {
  const bytes = Wav.encode({ byteOrder: 'le', chunks: [{ body: { kind: 'data', value: Uint8Array.of(1) } }] })
  expect(Buffer.from(bytes).toString('latin1')).toBe('RIFF\x0e\0\0\0WAVEdata\x01\0\0\0\x01\0')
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
