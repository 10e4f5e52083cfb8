// A WAV file: RIFF chunks, little-endian, or big-endian if it starts with RIFX. One that starts with RF64 keeps
// the sizes that need 64 bits in its first chunk (EBU Tech 3306).
import {
  alignTo,
  array,
  ascii,
  type ByteOrder,
  bytes,
  computed,
  constant,
  eitherOrder,
  enumOf,
  type Infer,
  type InferInput,
  latin1,
  lengthFrom,
  type Numbers,
  numbersOf,
  peek,
  region,
  struct,
  toEnd,
  transform,
  typedArray,
  u8,
  u32le,
  u64le,
  union,
  when,
} from '@shapewise/codec'

/** In an RF64 file, this size says that the real one is in the first chunk. */
const LONG = 0xffffffff

/** Recorders that stream cannot go back to write the sizes, so a size may be larger than what follows it. */
const cut = { truncatable: true }

function bodyOf({ u16, u32 }: Numbers) {
  const Format = struct({
    encoding: u16,
    channels: u16,
    sampleRate: u32,
    bytesPerSecond: u32,
    blockAlign: u16,
    bitsPerSample: u16,
    extension: bytes(toEnd),
  })
  return union('id', { format: ['fmt ', Format], data: ['data', bytes(toEnd)] }, { otherwise: bytes(toEnd) })
}

function chunksOf(numbers: Numbers) {
  const body = region(bodyOf(numbers), lengthFrom('size', cut))
  return array(struct({ id: latin1(4), size: numbers.u32, body, pad: alignTo(2, cut) }), toEnd)
}

const LittleBody = bodyOf(numbersOf('le'))

const LongChunk = struct({
  id: latin1(4),
  isLong: peek(
    transform(u32le, { decode: (size) => size === LONG, encode: (isLong?: boolean) => (isLong ? LONG : 0) }),
  ),
  size: u32le,
  body: when(
    'isLong',
    region(LittleBody, lengthFrom('../dataSize', cut)),
    region(LittleBody, lengthFrom('size', cut)),
  ),
  pad: alignTo(2, cut),
})

/** The first chunk of an RF64 file, and then the others. */
const Rf64 = struct({
  id: constant(ascii(4), 'ds64'),
  size: u32le,
  riffSize: u64le,
  dataSize: u64le,
  sampleCount: u64le,
  table: bytes(lengthFrom('size', { extra: 24 })),
  chunks: region(array(LongChunk, toEnd), lengthFrom('riffSize', { fromStart: true, extra: 4, ...cut })),
})

type Rf64Input = InferInput<typeof Rf64>
type SizesChunk = { body: { kind: 'sizes'; value: Omit<Rf64Input, 'chunks'> } }

/** The same as a list, like the chunks of any other file. */
const Rf64Chunks = transform(Rf64, {
  decode: ({ chunks, ...value }) => [
    { id: value.id, size: value.size, body: { kind: 'sizes' as const, value } },
    ...chunks,
  ],
  encode([first, ...chunks]: readonly (SizesChunk | InferInput<typeof LongChunk>)[]) {
    if (first?.body.kind !== 'sizes') throw new Error('expected the sizes as the first chunk')
    return { ...first.body.value, chunks: chunks as InferInput<typeof LongChunk>[] }
  },
})

function magicOf(order: ByteOrder, isRf64: boolean | undefined): string {
  return order === 'be' ? 'RIFX' : isRf64 ? 'RF64' : 'RIFF'
}

export const Wav = eitherOrder((numbers) => {
  const { order, u32 } = numbers
  const chunks = chunksOf(numbers)
  return struct({
    isRf64: peek(
      transform(
        enumOf(
          ascii(4),
          order === 'le' ? { riff: 'RIFF', rf64: 'RF64' } : ({ riff: 'RIFX' } as Record<string, string>),
        ),
        {
          decode: (kind) => kind === 'rf64',
          encode: (isRf64?: boolean) => (isRf64 ? 'rf64' : 'riff'),
        },
      ),
    ),
    magic: computed(['isRf64'], (isRf64: boolean) => magicOf(order, isRf64), ascii(4)),
    // Some writers leave the last pad byte, or whole chunks, out of the size. It is then kept, and not used.
    sizeIsShort: peek(
      transform(struct({ size: u32, rest: bytes(toEnd) }), {
        decode: ({ size, rest }) => size < rest.length && size !== LONG,
        encode: (isShort?: boolean) => ({ size: 0, rest: new Uint8Array(isShort ? 1 : 0) }),
      }),
    ),
    size: u32,
    form: constant(ascii(4), 'WAVE'),
    chunks: when(
      'isRf64',
      Rf64Chunks,
      when('sizeIsShort', chunks, region(chunks, lengthFrom('size', { extra: 4, ...cut }))),
    ),
  })
})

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
