// What the readers and writers of tensors share: the caller's expectation, and elements as bytes.
import * as codec from '@shapewise/codec'
import { type AnyTensor, ArgumentError, checkSize, type Tensor, type TypedArray } from '@shapewise/dim'
import {
  askedKind,
  checkSameShape,
  checkTensor,
  countOf,
  type Kind,
  kindOf,
  MAX_RANK,
  type MadeBy,
  mismatch,
  spellShape,
  tryStoreAll,
} from '@shapewise/dim/internal'
import { FormatError } from './errors.js'
import { elementLimit, expectationOf, type LimitOptions, limitError } from './shape.js'
import type { SizeOf } from './stated.js'

/** What the caller expects of a tensor. */
export interface TensorOptions extends LimitOptions {
  /** One entry for each axis. A number is checked; a string names the size that the file has. */
  readonly shape?: readonly (number | string)[] | undefined
  /**
   * The typed array to read into, such as `Float32Array`. A float may be rounded, and any other value that does not
   * fit is refused. The default is the one for the file's own type of element.
   */
  readonly kind?: Kind | undefined
}

type OptionOf<Options, Key> = Options extends unknown
  ? Key extends keyof Options
    ? Options[Key]
    : undefined
  : never

type StatedShape<Stated> = [Stated] extends [readonly unknown[]]
  ? { -readonly [Axis in keyof Stated]: SizeOf<Stated[Axis]> }
  : number[]

/** The tensor that a reader's options promise. */
export type StatedTensor<Options> = { shape: StatedShape<OptionOf<Options, 'shape'>> } extends {
  shape: infer S extends number[]
}
  ? Tensor<S, MadeBy<OptionOf<Options, 'kind'>, TypedArray>>
  : never

/** A reader's options, checked. */
export function tensorOptionsOf(operation: string, given: TensorOptions | undefined): TensorOptions {
  const { shape, kind, maxElements }: TensorOptions = expectationOf(operation, given)
  if (shape !== undefined && !Array.isArray(shape)) {
    throw new ArgumentError(operation, 'an array of sizes and names for shape', shape)
  }
  for (const size of shape ?? []) if (typeof size !== 'string') checkSize(operation, size)
  return { shape, kind: kind === undefined ? kind : askedKind(operation, kind), maxElements }
}

/** Checks the shape that a file declares against the caller's expectation and limit, before any data is read. */
export function checkDeclared(operation: string, shape: readonly number[], options: TensorOptions): void {
  if (shape.length > MAX_RANK) throw new FormatError(operation, `at most ${MAX_RANK} axes`, `${shape.length}`)
  const { shape: stated = shape } = options
  checkSameShape(operation, stated, shape)
  stated.forEach((name, axis) => {
    const first = shape[stated.indexOf(name)]
    if (first !== shape[axis])
      throw mismatch(operation, `sizes differ for the name ${name}`, first, shape[axis])
  })
  const limit = elementLimit(options)
  // An empty tensor with an axis of 2^50 holds nothing, but would stall any loop over it.
  const largest = Math.max(countOf(shape), ...shape)
  if (largest > limit || !Number.isSafeInteger(largest)) throw limitError(operation, limit, spellShape(shape))
}

/** A tensor of a file's values, in an array of its own and of the kind that the caller asked for. */
export function tensorOf(
  operation: string,
  shape: readonly number[],
  values: TypedArray,
  options: TensorOptions,
): AnyTensor {
  const { kind = kindOf(operation, values) } = options
  let data: TypedArray
  try {
    data = new kind(values.length)
  } catch (cause) {
    throw new FormatError(operation, 'a tensor that fits in memory', spellShape(shape), { cause })
  }
  const index = tryStoreAll(operation, values, data)
  if (index < 0) return { shape: shape.slice(), data }
  throw new FormatError(operation, `values that fit ${kind.name}`, `${values[index]} at index ${index}`, {
    option: 'kind',
  })
}

/** How one type of element is stored. */
export type Element = codec.NumberCodec<number | bigint, number, TypedArray>

/** `count` elements from `offset` on. The result may share the file's memory. */
export function readElements(element: Element, file: Uint8Array, offset: number, count: number): TypedArray {
  return codec.typedArray(element, count).read(file, offset).value
}

/** Booleans as 0 and 1. Any byte but zero is true. */
export function asBooleans(bytes: TypedArray): Uint8Array {
  return (bytes as Uint8Array).map(Math.sign)
}

/** A type of element as NumPy and safetensors both spell it: a letter for the family, and a size. */
export interface Stored {
  readonly family: 'f' | 'i' | 'u'
  readonly size: number
  /** The elements, little-endian. */
  readonly bytes: Uint8Array
}

/** A tensor's elements as they are written. */
export function storedOf(operation: string, tensor: AnyTensor): Stored {
  checkTensor(operation, tensor)
  const { data } = tensor
  const { name, BYTES_PER_ELEMENT: size } = kindOf(operation, data)
  const family = name.startsWith('Float') ? 'f' : name.includes('Uint') ? 'u' : 'i'
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1
  return { family, size, bytes: isLittleEndian ? bytes : bytes.map((_, i) => bytes[i ^ (size - 1)]) }
}
