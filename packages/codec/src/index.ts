// Results have these types, so a library that depends on this package alone needs them for its declaration files.
export type { Add, Calculate, Dim, Mat, Mat32, Mul, Sized, Tuple, Vec, VecLike } from '@shapewise/dim'
export { ArgumentError, DimensionError } from '@shapewise/dim'
export { bitStream } from './bit-streams/bit-stream.js'
export {
  bit,
  expGolomb,
  rice,
  sbits,
  signedExpGolomb,
  signedRice,
  ubits,
  unary,
} from './bit-streams/codes.js'
export type { ByteSource } from './core/bytes.js'
export type { AnyCodec, Codec, Infer, InferInput, OptionalCodec } from './core/codec.js'
export { setCodeGeneration } from './core/emitter.js'
export type { FieldReference, Reference } from './core/field-reference.js'
export { setMemoryLimit } from './core/memory.js'
export type { ByteOrder } from './core/node.js'
export type { ByteSize, Times, Total } from './core/size.js'
export { toCHeader } from './declarations/c.js'
export { toGlsl } from './declarations/glsl.js'
export type { NamedStructs } from './declarations/source-file.js'
export { toWgsl, toWgslInput } from './declarations/wgsl.js'
export { DecodeError, type DecodeReason, EncodeError } from './errors.js'
export { array, type Elements, vector } from './fields/array.js'
export { type BitWidth, bits } from './fields/bits.js'
export { bool, boolOf } from './fields/bool.js'
export { bounded } from './fields/bounded.js'
export { eitherOrder, type Numbers, numbersOf } from './fields/byte-order.js'
export { bytes } from './fields/bytes.js'
export { type ChecksumOptions, checksum } from './fields/checksum.js'
export { crc32, internetChecksum } from './fields/checksum-algorithms.js'
export { computed } from './fields/computed.js'
export { constant, magic } from './fields/constant.js'
export { type CustomField, custom } from './fields/custom.js'
export { dependent } from './fields/dependent.js'
export { enumOf } from './fields/enum.js'
export { firstOf } from './fields/first-of.js'
export { flags } from './fields/flags.js'
export { f32be, f32le, f64be, f64le } from './fields/float.js'
export { f16be, f16le } from './fields/half.js'
export {
  i8,
  i16be,
  i16le,
  i24be,
  i24le,
  i32be,
  i32le,
  u8,
  u16be,
  u16le,
  u24be,
  u24le,
  u32be,
  u32le,
} from './fields/integer.js'
export { i64be, i64le, u64be, u64le } from './fields/integer64.js'
export { type DepthOptions, lazy } from './fields/lazy.js'
export { type MatrixOptions, matrix } from './fields/matrix.js'
export type { NumberCodec } from './fields/number.js'
export { optional } from './fields/optional.js'
export { alignTo, type Padding, padding, reserved } from './fields/padding.js'
export { peek } from './fields/peek.js'
export { type RegionOptions, region } from './fields/region.js'
export { repeatUntil } from './fields/repeat-until.js'
export { ascii, latin1 } from './fields/single-byte.js'
export { type Fields, type LayoutRule, struct } from './fields/struct.js'
export type { TextCodecFactory, TextOptions } from './fields/text.js'
export { transform } from './fields/transform.js'
export { tuple } from './fields/tuple.js'
export { typedArray } from './fields/typed-array.js'
export { utf8, utf16be, utf16le } from './fields/unicode.js'
export { type Cases, union } from './fields/union.js'
export { validated } from './fields/validated.js'
export { varint64, varuint, varuint64, zigzag, zigzag64 } from './fields/varint.js'
export { when } from './fields/when.js'
export { type OnDemand, onDemand } from './files/on-demand.js'
export { readFrom } from './files/read-from.js'
export type { FileSource } from './files/source.js'
export { type FieldLayout, type Layout, layout } from './inspect/layout.js'
export type { Span } from './inspect/span.js'
export { trace } from './inspect/trace.js'
export { cLayout, pack } from './layouts/c.js'
export { cBitField, cBitPadding } from './layouts/c-bit-field.js'
export { cUnion } from './layouts/c-union.js'
export { bindingSize, std140, std430, wgslStorage, wgslUniform } from './layouts/gpu.js'
export { alias, offsets } from './layouts/offsets.js'
export { before } from './lengths/before.js'
export type { LengthRule, VariableLength } from './lengths/length.js'
export { type LengthOptions, lengthFrom } from './lengths/length-from.js'
export { allBut, toEnd } from './lengths/to-end.js'
export { until } from './lengths/until.js'
export { type FromEndOptions, fromEnd } from './pointers/from-end.js'
export { type PointerOptions, pointer } from './pointers/pointer.js'
export { type Gap, unclaimed } from './pointers/unclaimed.js'
export { type FrameStream, frameStream, readFrames } from './streams/adapters.js'
export {
  type FrameOptions,
  type Frames,
  frames,
  type ResyncingFrames,
  type Skipped,
} from './streams/frames.js'
export { type Attribute, attribute } from './vertices/attribute.js'
export {
  snorm8,
  snorm10_10_10_2,
  snorm16le,
  unorm8,
  unorm8x4_bgra,
  unorm10_10_10_2,
  unorm16le,
} from './vertices/normalized.js'
export { type VertexFormat, type VertexLayout, vertexLayout } from './vertices/vertex-layout.js'
export { type Cursor, cursor } from './views/cursor.js'
export { type ArrayView, type View, view } from './views/view.js'
