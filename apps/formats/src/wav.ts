// A WAV file: RIFF chunks, little-endian, or big-endian if it starts with RIFX.
import {
  alignTo,
  array,
  ascii,
  bytes,
  constant,
  eitherOrder,
  type Infer,
  type InferInput,
  latin1,
  lengthFrom,
  type Numbers,
  numbersOf,
  region,
  struct,
  toEnd,
  typedArray,
  u8,
  union,
} from '@shapewise/codec'

function chunkOf({ u16, u32 }: Numbers) {
  const Format = struct({
    encoding: u16,
    channels: u16,
    sampleRate: u32,
    bytesPerSecond: u32,
    blockAlign: u16,
    bitsPerSample: u16,
    extension: bytes(toEnd),
  })
  return struct({
    id: latin1(4),
    size: u32,
    body: region(
      union('id', { format: ['fmt ', Format], data: ['data', bytes(toEnd)] }, { otherwise: bytes(toEnd) }),
      lengthFrom('size', { truncatable: true }),
    ),
    pad: alignTo(2, { truncatable: true }),
  })
}

/** Recorders that stream cannot go back to write the sizes, so a size may be larger than what follows it. */
export const Wav = eitherOrder((numbers) =>
  struct({
    magic: constant(ascii(4), numbers.order === 'le' ? 'RIFF' : 'RIFX'),
    size: numbers.u32,
    form: constant(ascii(4), 'WAVE'),
    chunks: region(array(chunkOf(numbers), toEnd), lengthFrom('size', { extra: 4, truncatable: true })),
  }),
)

export type Wav = Infer<typeof Wav>
export type WavInput = InferInput<typeof Wav>

const PCM = 1
const FLOAT = 3
const EXTENSIBLE = 0xfffe

/**
 * The interleaved samples of a file, without a copy where alignment and byte order allow.
 *
 * @throws Error if a chunk is missing, or the samples are compressed.
 */
export function samplesOf({ byteOrder, chunks }: Wav): ArrayLike<number> {
  const bodies = chunks.map((chunk) => chunk.body)
  const format = bodies.find((body) => body.kind === 'format')?.value
  const data = bodies.find((body) => body.kind === 'data')?.value
  if (!format || !data) throw new Error('samplesOf: expected a format chunk and a data chunk')

  const { u16, u32, i16, i24, i32, f32, f64 } = numbersOf(byteOrder)
  const Extension = struct({ size: u16, validBits: u16, channelMask: u32, encoding: u32 })
  const encoding =
    format.encoding === EXTENSIBLE ? Extension.read(format.extension).value.encoding : format.encoding
  const candidates = encoding === PCM ? [u8, i16, i24, i32] : encoding === FLOAT ? [f32, f64] : []
  const sample = candidates.find(({ size }) => size * format.channels === format.blockAlign)
  if (!sample) throw new Error(`samplesOf: expected integer or float samples, received encoding ${encoding}`)
  return typedArray(sample, toEnd).decode(data)
}
