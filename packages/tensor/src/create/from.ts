// Tensors from values that the caller already has.
import { type AnyTensor, ArgumentError, type Shape, type Tensor, type TypedArray } from '@shapewise/dim'
import {
  askedKind,
  checkArray,
  checkCount,
  checkSameShape,
  checkSizes,
  checkTensor,
  type Elements,
  isArray,
  isTypedArray,
  type Kind,
  kindOf,
  MAX_RANK,
  type MadeBy,
  mismatch,
  type Scalar,
} from '@shapewise/dim/internal'
import { storeAll, writerTo } from '../core/elements.js'
import { checkedKind, newData, newTensor, resultOf } from '../core/storage.js'
import type { Stored } from '../types/elements.js'
import type { AsShape, Count, Given, MayCompare, Sizes } from '../types/rules.js'

/** A new array of these values. Throws where the language would wrap or truncate one. */
export function converted(operation: string, values: ArrayLike<unknown>, kind: Kind): TypedArray {
  const data = newData(operation, kind, values.length)
  storeAll(operation, values, data)
  return data
}

/** A tensor over `data` itself where that is of the right kind, and else over a copy. */
export function wrapped(
  operation: string,
  shape: readonly number[],
  data: ArrayLike<unknown>,
  kind?: Kind,
): AnyTensor {
  checkSizes(operation, shape)
  checkArray(operation, data)
  checkCount(operation, shape, data.length)
  const given = isTypedArray(data) ? kindOf(operation, data) : undefined
  const wanted = askedKind(operation, kind ?? given)
  return {
    shape: shape.slice(),
    data: wanted === given ? (data as TypedArray) : converted(operation, data, wanted),
  }
}

/**
 * A tensor from its elements in row-major order. A typed array is wrapped, with no copy. A plain array is copied
 * to doubles, or to the `kind` of typed array that you name.
 *
 * @throws {@link DimensionError} unless there is exactly one value for each element.
 * @throws {@link ArgumentError} if a value does not fit the kind.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const batch = tensor.from([2, 28, 28], new Float32Array(1568)) // Tensor<[2, 28, 28], Float32Array>
 * const labels = tensor.from([2], [7, 1], Int32Array)
 * ```
 */
export function from<
  const S extends readonly number[],
  Data extends TypedArray | readonly Scalar[] | [],
  K extends [kind?: Kind] = [],
>(
  shape: Sizes<S>,
  data: NoInfer<MayCompare<'element counts differ', Count<Given<S>>, Data['length'], 0>> & Data,
  ...kind: K
): Tensor<Given<S>, MadeBy<K[0], Stored<Data>>>
export function from(shape: readonly number[], data: TypedArray | readonly Scalar[], kind?: Kind): AnyTensor {
  return wrapped('tensor.from', shape, data, kind)
}

/** A number, or arrays of them to any depth. */
type Nested = Scalar | TypedArray | readonly Nested[]

/** The shape of nested arrays, going by the first of each. */
type NestedShape<T, Done extends Shape = []> = T extends readonly []
  ? [...Done, 0]
  : T extends ArrayLike<unknown>
    ? Nested extends T[0]
      ? number[]
      : NestedShape<T[0], [...Done, T['length']]>
    : Done

/** Nested arrays that all have the shape S. */
type Regular<S> = S extends [infer N, ...infer Rest]
  ? { readonly length: N; readonly [index: number]: Regular<Rest> }
  : unknown

/**
 * A tensor from nested arrays, or one with no axes from a number. It holds doubles unless you name a `kind`.
 *
 * @throws {@link DimensionError} if the arrays of one level differ in length.
 * @throws {@link ArgumentError} if a value does not fit the kind.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.of([[1, 2, 3], [4, 5, 6]], Float32Array)
 * console.log(a.shape) // => [ 2, 3 ]
 * ```
 */
export function of<const T extends Nested, K extends [kind?: Kind] = []>(
  values: T & NoInfer<Regular<NestedShape<T>>>,
  ...kind: K
): Tensor<AsShape<NestedShape<T>>, MadeBy<K[0]>>
export function of(values: Nested, kind?: Kind): AnyTensor {
  const operation = 'tensor.of'
  const shape: number[] = []
  // An array that holds itself passes the limit, and is refused with the rest that do.
  for (let first: unknown = values; isArray(first) && shape.length <= MAX_RANK; first = first[0]) {
    shape.push(first.length)
  }
  const result = newTensor(operation, shape, askedKind(operation, kind))
  const write = writerTo(operation, result.data)
  function visit(level: unknown, axis: number): void {
    if (axis === shape.length) write(level)
    else if (!isArray(level)) throw new ArgumentError(operation, `an array on axis ${axis}`, level)
    else if (level.length === shape[axis]) for (const item of level) visit(item, axis + 1)
    else throw mismatch(operation, `sizes differ on axis ${axis}`, shape[axis], level.length)
  }
  visit(values, 0)
  return result
}

/**
 * Checks a tensor's shape and returns the same object with that shape in its type. This is the way from one kind
 * of size (literal, named or unknown) to another.
 *
 * @throws {@link DimensionError} if the shape differs.
 * @example
 * ```ts
 * import { dim } from '@shapewise/dim'
 * import * as tensor from '@shapewise/tensor'
 *
 * const table = tensor.of(JSON.parse('[[1, 2], [3, 4], [5, 6]]') as number[][]) // Tensor<[number, number]>
 * const x = tensor.sized(table, [dim('samples', table.shape[0]), 2]) // Tensor<[Dim<'samples'>, 2]>
 * ```
 */
export function sized<D extends TypedArray, const S extends readonly number[]>(
  a: AnyTensor<D>,
  shape: Sizes<S>,
): Tensor<Given<S>, D>
export function sized(a: AnyTensor, shape: readonly number[]): AnyTensor {
  checkTensor('tensor.sized', a)
  checkSizes('tensor.sized', shape)
  checkSameShape('tensor.sized', shape, a.shape)
  return a
}

/**
 * A copy that shares no memory with `a`.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.of([1, 2])
 * const before = tensor.copy(a)
 * tensor.set(a, [0], 9)
 * console.log(tensor.toArray(before)) // => [ 1, 2 ]
 * ```
 */
export function copy<S extends Shape, D extends TypedArray>(
  a: Tensor<S, D>,
  out?: NoInfer<Tensor<S, D>>,
): Tensor<S, D>
export function copy(a: AnyTensor, out?: AnyTensor): AnyTensor {
  const kind = checkedKind('tensor.copy', a)
  const result = resultOf('tensor.copy', a.shape, kind, out)
  ;(result.data as Elements).set(a.data)
  return result
}

/**
 * A copy with another type of element. Floats are rounded, and a `Uint8ClampedArray` rounds and clamps.
 *
 * @throws {@link ArgumentError} if a value would be truncated, wrap around or overflow. Round or clip it first.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.cast(tensor.of([-4, 99.7, 300]), Uint8ClampedArray).data.join()) // => 0,100,255
 * ```
 */
export function cast<S extends Shape, K extends Kind>(a: Tensor<S, TypedArray>, kind: K): Tensor<S, MadeBy<K>>
export function cast(a: AnyTensor, kind: Kind): AnyTensor {
  checkTensor('tensor.cast', a)
  if (kind === undefined) throw new ArgumentError('tensor.cast', 'a kind of typed array to cast to', kind)
  return { shape: a.shape.slice(), data: converted('tensor.cast', a.data, askedKind('tensor.cast', kind)) }
}
