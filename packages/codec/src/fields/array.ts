import {
  DimensionError,
  type Require,
  type Size,
  type Tuple,
  type TypedArray,
  type Vec,
} from '@shapewise/dim'
import type { AnyCodec, Codec } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import type { FieldReference } from '../core/field-reference.js'
import type { ByteSize, Times } from '../core/size.js'
import type { LengthReferences, Measured, VariableLength } from '../lengths/length.js'
import { extentOf } from '../lengths/length.js'
import { numberNodeOf } from './bulk.js'
import type { NumberCodec } from './number.js'
import { sequence, vectorNode } from './sequence.js'

/** N elements to encode: an array, a tuple or a typed array. */
export type Elements<T, N extends number = number> = { readonly [index: number]: T } & {
  readonly length: N
  /** Makes the compiler read an array literal as a tuple. */
  readonly 0?: T
}

/**
 * A fixed number of elements, with that number in the type: `array(f32le, 3)` decodes to a `Vec<3>`.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 */
export function array<Value, Input, S extends ByteSize, N extends number, R extends FieldReference = never>(
  element: Codec<Value, Input, S, R>,
  length: Size<N>,
): Codec<Tuple<Value, N>, Elements<Input, N>, Times<S, N>, R>
/**
 * As many elements as the bytes say: by a prefix, an earlier field, {@link until} or {@link toEnd}.
 *
 * @example
 * ```ts
 * import { array, f32le, u16be } from '@shapewise/codec'
 *
 * const Path = array(array(f32le, 2), u16be) // a count, then that many points
 * ```
 */
export function array<Value, Input, L extends VariableLength, R extends FieldReference = never>(
  element: Codec<Value, Input, ByteSize, R>,
  length: L,
): Codec<Value[], Elements<Input>, undefined, R | LengthReferences<L>>
export function array(element: AnyCodec, length: unknown): unknown {
  const node = nodeOf('array', element)
  const field: Measured = {
    operation: 'array',
    counts: 'elements',
    encodeSentinel: (sentinel) => (element as Codec<unknown>).encode(sentinel),
  }
  const extent = extentOf(length, field)
  return define(extent.arrayOf?.(node) ?? sequence(node, extent))
}

/**
 * A GPU vector of 2, 3 or 4 numbers. It differs from an {@link array} only under a GPU layout, which aligns a
 * `vec3f` and an `array<f32, 3>` differently.
 *
 * @throws {@link DimensionError} for any other length.
 */
export function vector<S extends number, N extends number>(
  element: NumberCodec<number, S, TypedArray>,
  length: N &
    Require<N extends 2 | 3 | 4 ? true : number extends N ? true : false, 'a vector has 2, 3 or 4 elements'>,
): Codec<Vec<N>, Elements<number, N>, Times<S, N>> {
  if (![2, 3, 4].includes(length)) throw new DimensionError('vector', 'a length of 2, 3 or 4', length)
  const extent = extentOf(length, { operation: 'vector', counts: 'elements' })
  return define(vectorNode(numberNodeOf('vector', element), extent))
}
