// Elements that are picked by their indices.
import type { AnyTensor, Shape, Tensor, TypedArray } from '@shapewise/dim'
import { checkSameShape, checkTensor, isArray } from '@shapewise/dim/internal'
import { around, axisOf, indexOf } from '../core/axes.js'
import { apartFrom, checkedKind, newData, resultOf } from '../core/storage.js'
import { lineCopier } from '../core/strided.js'
import type { HasAxis, Replace, SizeAt } from '../types/axes.js'
import type { AsShape, EqualShapes } from '../types/rules.js'

/** The indices, checked and counted from the start, so that a wrong one is found before anything is written. */
function checkedIndices(
  operation: string,
  indices: ArrayLike<unknown>,
  size: number,
  axis: number,
): Uint32Array {
  const checked = newData(operation, Uint32Array, indices.length)
  for (let i = 0; i < checked.length; i++) {
    const index = indices[i]
    checked[i] = indexOf(operation, typeof index === 'bigint' ? Number(index) : (index as number), size, axis)
  }
  return checked
}

type Indices = AnyTensor | readonly number[] | [] | TypedArray

type Gathered<S, I extends number, Picks> = AsShape<
  Replace<
    S,
    I,
    Picks extends { readonly shape: infer T extends Shape }
      ? T
      : Picks extends { readonly length: infer N }
        ? [N]
        : number[]
  >
>

/**
 * Picks entries of an axis by their indices, as NumPy's `take` does. The axes of `indices`, a tensor or a list,
 * take the place of that axis.
 *
 * @throws {@link DimensionError} if an index is out of range. A negative one counts from the end.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const embeddings = tensor.zeros([1000, 64])
 * const tokens = tensor.of([[5, 17, 2], [9, 9, 0]], Int32Array)
 * const vectors = tensor.gather(embeddings, tokens, 0) // Tensor<[2, 3, 64]>
 * ```
 */
export function gather<S extends Shape, D extends TypedArray, Picks extends Indices, I extends number>(
  a: Tensor<S, D>,
  indices: Picks,
  axis: NoInfer<HasAxis<S, I>> & I,
  out?: NoInfer<Tensor<Gathered<S, I, Picks>, D>>,
): Tensor<Gathered<S, I, Picks>, D>
export function gather(a: AnyTensor, indices: Indices, along: number, out?: AnyTensor): AnyTensor {
  const operation = 'tensor.gather'
  const kind = checkedKind(operation, a)
  const axis = axisOf(operation, along, a.shape.length)
  if (!isArray(indices)) checkTensor(operation, indices as AnyTensor)
  const { shape, data } = isArray(indices)
    ? { shape: [indices.length], data: indices }
    : (indices as AnyTensor)
  const { outer, length, inner } = around(a.shape, axis)
  const picks = checkedIndices(operation, data, length, axis)
  const result = resultOf(operation, a.shape.toSpliced(axis, 1, ...shape), kind, out)
  if (result.data.length === 0) return result
  const from = apartFrom(operation, a, out).data
  const copyLine = lineCopier(from, inner)
  for (let slab = 0, to = 0; slab < outer; slab++) {
    for (let k = 0; k < picks.length; k++, to += inner) {
      copyLine(from, (slab * length + picks[k]) * inner, 1, result.data, to, 1, inner)
    }
  }
  return result
}

/**
 * Picks from each line along an axis by that line's own indices, as NumPy's `take_along_axis` does. `indices` has
 * the sizes of `a` on all other axes.
 *
 * @throws {@link DimensionError} if it has not, or if an index is out of range.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const chances = tensor.of([[0.1, 0.9], [0.7, 0.3]])
 * console.log(tensor.toArray(tensor.gatherAlong(chances, tensor.of([[1], [0]]), 1))) // => [ [ 0.9 ], [ 0.7 ] ]
 * ```
 */
export function gatherAlong<S extends Shape, D extends TypedArray, T extends Shape, I extends number>(
  a: Tensor<S, D>,
  indices: Tensor<T, TypedArray>,
  axis: NoInfer<HasAxis<S, I> & EqualShapes<[Replace<S, I, [SizeAt<T, I>]>, T]>> & I,
  out?: NoInfer<Tensor<T, D>>,
): Tensor<T, D>
export function gatherAlong(a: AnyTensor, indices: AnyTensor, along: number, out?: AnyTensor): AnyTensor {
  const operation = 'tensor.gatherAlong'
  const kind = checkedKind(operation, a)
  checkTensor(operation, indices)
  const axis = axisOf(operation, along, a.shape.length)
  const count = indices.shape[axis] ?? a.shape[axis]
  checkSameShape(operation, a.shape.with(axis, count), indices.shape)
  const { length, inner } = around(a.shape, axis)
  const picks = checkedIndices(operation, indices.data, length, axis)
  const result = resultOf(operation, indices.shape, kind, out)
  const from = apartFrom(operation, a, out).data
  const copyLine = lineCopier(from, 1)
  for (let to = 0; to < picks.length; to++) {
    const slab = Math.floor(to / (count * inner))
    copyLine(from, (slab * length + picks[to]) * inner + (to % inner), 1, result.data, to, 1, 1)
  }
  return result
}
