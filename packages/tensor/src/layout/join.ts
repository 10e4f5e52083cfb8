// Several tensors into one, and one into several.
import {
  type Add,
  type AnyTensor,
  ArgumentError,
  checkSize,
  type Div,
  type Mul,
  type Shape,
  type Tensor,
  type Tuple,
  type TypedArray,
} from '@shapewise/dim'
import { checkSameShape, checkTensor, mismatch } from '@shapewise/dim/internal'
import { axisOf, stridesOf } from '../core/axes.js'
import { packed } from '../core/packed.js'
import { apartFrom, commonKind, resultOf, storedAs } from '../core/storage.js'
import { copyStrided, layoutOf } from '../core/strided.js'
import type { HasAxis, HasRoom, Insert, Replace, SizeAt } from '../types/axes.js'
import type { PromotedAll } from '../types/elements.js'
import type { AsShape, AsSize, EqualShapes, MayCompare, ShapeOf } from '../types/rules.js'
import { withNewAxis } from './reshape.js'

type Tensors = readonly AnyTensor[] | readonly [AnyTensor]

/** The sum of a list of sizes. */
type Total<Sizes> = Sizes extends readonly [infer Only extends number]
  ? Only
  : Sizes extends readonly [...infer Front, infer Last extends number]
    ? Add<Total<Front>, Last>
    : number

type Concatenated<List extends Tensors, I extends number> = AsShape<
  Replace<ShapeOf<List[0]>, I, [Total<{ [K in keyof List]: SizeAt<ShapeOf<List[K]>, I> }>]>
>

function checkList(operation: string, tensors: readonly AnyTensor[]): void {
  if (!Array.isArray(tensors) || tensors.length === 0) {
    throw new ArgumentError(operation, 'an array of one or more tensors', tensors)
  }
  for (const a of tensors) checkTensor(operation, a)
}

function joined(operation: string, tensors: Tensors, along: number, out?: AnyTensor): AnyTensor {
  const shape = tensors[0].shape.slice()
  const axis = axisOf(operation, along, shape.length)
  let total = 0
  for (const a of tensors) {
    shape[axis] = a.shape[axis] ?? shape[axis]
    checkSameShape(operation, shape, a.shape)
    total += shape[axis]
  }
  shape[axis] = total
  const kind = commonKind(operation, tensors)
  const result = resultOf(operation, shape, kind, out)
  const strides = stridesOf(shape)
  let offset = 0
  for (const a of tensors.map((a) => apartFrom(operation, a, out))) {
    copyStrided(a.shape, layoutOf(storedAs(operation, a, kind)), { data: result.data, offset, strides })
    offset += a.shape[axis] * strides[axis]
  }
  return result
}

/**
 * Joins tensors along an axis that they have. Their other sizes must be the same.
 *
 * @throws {@link DimensionError} if they are not.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const both = tensor.concat([tensor.zeros([8, 3]), tensor.ones([8, 2])], 1) // Tensor<[8, 5]>
 * ```
 */
export function concat<List extends Tensors, I extends number>(
  tensors: List,
  axis: NoInfer<
    HasAxis<ShapeOf<List[0]>, I> & EqualShapes<{ [K in keyof List]: Replace<ShapeOf<List[K]>, I, [0]> }>
  > &
    I,
  out?: NoInfer<Tensor<Concatenated<List, I>, PromotedAll<List>>>,
): Tensor<Concatenated<List, I>, PromotedAll<List>>
export function concat(tensors: Tensors, axis: number, out?: AnyTensor): AnyTensor {
  checkList('tensor.concat', tensors)
  return joined('tensor.concat', tensors, axis, out)
}

type Stacked<List extends Tensors, I extends number> = AsShape<Insert<ShapeOf<List[0]>, I, List['length']>>

/**
 * Joins tensors of one shape along a new axis. `axis` is its place in the result.
 *
 * @throws {@link DimensionError} if the shapes differ.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const plane = tensor.zeros([48, 64])
 * const rgb = tensor.stack([plane, plane, plane], -1) // Tensor<[48, 64, 3]>
 * ```
 */
export function stack<List extends Tensors, I extends number>(
  tensors: List,
  axis: NoInfer<HasRoom<ShapeOf<List[0]>, I> & EqualShapes<{ [K in keyof List]: ShapeOf<List[K]> }>> & I,
  out?: NoInfer<Tensor<Stacked<List, I>, PromotedAll<List>>>,
): Tensor<Stacked<List, I>, PromotedAll<List>>
export function stack(tensors: Tensors, axis: number, out?: AnyTensor): AnyTensor {
  const operation = 'tensor.stack'
  checkList(operation, tensors)
  for (const a of tensors) checkSameShape(operation, tensors[0].shape, a.shape)
  const widened = tensors.map((a) => withNewAxis(operation, a, axis))
  return joined(operation, widened, axis, out)
}

type Part<S, D extends TypedArray, I extends number, N> = Tensor<AsShape<Replace<S, I, [N]>>, D>

type Parts<S, D extends TypedArray, I extends number, How> = How extends readonly number[]
  ? { -readonly [K in keyof How]: Part<S, D, I, How[K]> }
  : Tuple<Part<S, D, I, Div<SizeAt<S, I>, AsSize<How>>>, AsSize<How>>

type Covered<N extends number, How> = How extends number ? Mul<Div<N, How>, How> : Total<How>

/** More parts than this would take gigabytes, even if each were empty. */
const MAX_PARTS = 2 ** 22

/**
 * Cuts a tensor along an axis, into a number of equal parts or into parts of the listed sizes. They are copies.
 *
 * @throws {@link DimensionError} unless the parts cover the axis exactly.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const [q, k, v] = tensor.split(tensor.zeros([8, 192]), 3, -1) // each a Tensor<[8, 64]>
 * const [train, test] = tensor.split(tensor.zeros([150, 4]), [120, 30], 0)
 * ```
 */
export function split<
  S extends Shape,
  D extends TypedArray,
  const How extends number | readonly number[],
  I extends number,
>(
  a: Tensor<S, D>,
  parts: How,
  axis: NoInfer<
    HasAxis<S, I> &
      MayCompare<`the parts do not cover axis ${I}`, SizeAt<S, I>, AsSize<Covered<SizeAt<S, I>, How>>, 0>
  > &
    I,
): Parts<S, D, I, How>
export function split(a: AnyTensor, parts: number | readonly number[], along: number): unknown {
  const operation = 'tensor.split'
  checkTensor(operation, a)
  const axis = axisOf(operation, along, a.shape.length)
  const size = a.shape[axis]
  if (!Array.isArray(parts) && !(Number.isInteger(parts) && +parts >= 1 && +parts <= MAX_PARTS)) {
    throw new ArgumentError(operation, `a list of sizes, or a number of parts from 1 to ${MAX_PARTS}`, parts)
  }
  const sizes: readonly number[] =
    typeof parts === 'number' ? Array(parts).fill(Math.floor(size / parts)) : parts
  for (const part of sizes) checkSize(operation, part)
  const covered = sizes.reduce((total, part) => total + part, 0)
  if (covered !== size) throw mismatch(operation, `the parts do not cover axis ${along}`, size, covered)
  const strides = stridesOf(a.shape)
  let start = 0
  return sizes.map((part) => {
    const offset = start * strides[axis]
    start += part
    return packed(operation, a.shape.with(axis, part), { data: a.data, offset, strides })
  })
}
