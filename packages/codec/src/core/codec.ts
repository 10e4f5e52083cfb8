import type { ByteSource } from './bytes.js'
import type { FieldReference } from './field-reference.js'

/** Stops a call on a codec that still needs a field from a struct around it. */
type Runnable<R extends FieldReference> = [R] extends [never]
  ? unknown
  : { error: `there is no field '${R['path']}' in a struct around this codec` }

/**
 * A binary schema. It decodes to a `Value`, encodes from an `Input` (the value, less what encoding fills in),
 * and takes `Size` bytes. `References` are the fields that it still needs from a struct around it.
 */
export interface Codec<
  Value,
  Input = Value,
  Size extends number | undefined = number | undefined,
  References extends FieldReference = never,
> {
  /** The number of bytes, or `undefined` if it varies. */
  readonly size: Size
  /**
   * Decodes the whole input.
   *
   * @throws {@link DecodeError} if the bytes do not fit the schema, or some are left over.
   */
  decode(this: Runnable<References>, bytes: ByteSource): Value
  /**
   * Encodes a value into new bytes.
   *
   * @throws {@link EncodeError} if the value does not fit the schema.
   */
  encode(this: Runnable<References>, value: Input): Uint8Array<ArrayBuffer>
  /**
   * Decodes one value at `offset`, and tells where it ends.
   *
   * @throws {@link DecodeError} if the bytes do not fit the schema.
   */
  read(this: Runnable<References>, bytes: ByteSource, offset?: number): { value: Value; end: number }
  /**
   * Encodes a value into `bytes` at `offset`, and returns where it ends.
   *
   * @throws {@link EncodeError} if the value does not fit the schema or the room. No byte has then changed.
   */
  write(this: Runnable<References>, value: Input, bytes: ByteSource, offset?: number): number
  /** For the compiler only. */
  readonly '~references': readonly References[]
}

/** A codec whose field may be left out of a struct's input, such as a constant or a checksum. */
export interface OptionalCodec<
  Value,
  Input = Value,
  Size extends number | undefined = number | undefined,
  References extends FieldReference = never,
> extends Codec<Value, Input | undefined, Size, References> {
  /** For the compiler only. */
  readonly '~optional': true
}

/** Any codec at all, as a constraint for generic code. */
export type AnyCodec = Codec<unknown, never, number | undefined, FieldReference>

/** The type that a codec decodes to. */
export type Infer<C extends AnyCodec> = ReturnType<C['decode']>

/** The type that a codec encodes from: it does not ask for counts, lengths, constants and checksums. */
export type InferInput<C extends AnyCodec> = Parameters<C['encode']>[0]

export type ReferencesOf<C extends AnyCodec> = C['~references'][number]
