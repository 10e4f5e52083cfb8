import type { AnyTensor, Floats, Shape, Tensor, TypedArray } from '@shapewise/dim'
import { mismatch } from '@shapewise/dim/internal'
import { broadcastShapes, shapesNote } from '../core/axes.js'
import { floating, promoted } from '../core/elements.js'
import { apartFrom, checkedKind, resultOf, storedAs } from '../core/storage.js'
import type { Broadcast, Broadcasts, Ranked } from '../types/broadcast.js'
import type { Floating, Promoted } from '../types/elements.js'
import type { AsShape, Box, Equal, Mismatch } from '../types/rules.js'
import { multiplyStacks, type Stack } from './stacks.js'

interface Outcome<S, Rule> {
  readonly shape: S
  readonly rule: Rule
}

type Inner<K, L, Axis extends string> = Equal<`inner sizes differ on axes -1 and ${Axis}`, K, L>

/** The shape of a product, and its rule. One matrix on the right takes any leading axes on the left, generic too. */
type Multiplied<A extends unknown[], B extends unknown[], RankB> =
  Box<A> extends Box<[...infer Front, infer K]>
    ? Box<B> extends Box<[...infer BatchB, infer L, infer N]>
      ? RankB extends 2
        ? Outcome<[...Front, N], Inner<K, L, '-2'>>
        : Box<Front> extends Box<[...infer BatchA, infer M]>
          ? Outcome<
              [...AsShape<Broadcast<BatchA, BatchB, RankB>>, M, N],
              Inner<K, L, '-2'> & Broadcasts<BatchA, BatchB, RankB, [0, 0, 0]>
            >
          : Outcome<[...BatchB, N], Inner<K, L, '-2'>>
      : B extends [infer L]
        ? Outcome<Front, Inner<K, L, '-1'>>
        : Unranked<A, B, B>
    : Unranked<A, B, A>

/** One operand has no last axis to read. That is a mistake, unless its rank is unknown. */
type Unranked<A extends unknown[], B extends unknown[], Which> = Outcome<
  number[],
  Which extends []
    ? Mismatch<'each operand needs an axis, and their numbers of axes are', A['length'], B['length']>
    : unknown
>

/**
 * Multiplies matrices over the last two axes, as NumPy's `@` does. The axes before them broadcast, and an
 * operand with one axis is a vector. It runs on the same kernels, threads and BLAS as `mat.mul`. Integers
 * give doubles.
 *
 * @throws {@link DimensionError} if the inner sizes differ, or the leading axes do not broadcast.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const tokens = tensor.zeros([8, 100, 64])
 * const projected = tensor.matmul(tokens, tensor.zeros([64, 32])) // Tensor<[8, 100, 32]>
 * ```
 */
export function matmul<
  A extends Shape,
  B extends Shape,
  RankB extends number,
  DA extends TypedArray,
  DB extends TypedArray,
>(
  a: Tensor<A, DA>,
  b: NoInfer<Multiplied<A, B, RankB>['rule']> & Tensor<B, DB> & Ranked<RankB>,
  out?: NoInfer<Tensor<AsShape<Multiplied<A, B, RankB>['shape']>, Floating<Promoted<DA, DB>>>>,
): Tensor<AsShape<Multiplied<A, B, RankB>['shape']>, Floating<Promoted<DA, DB>>>
export function matmul(a: AnyTensor, b: AnyTensor, out?: AnyTensor): AnyTensor {
  const operation = 'tensor.matmul'
  const kind = floating(promoted(checkedKind(operation, a), checkedKind(operation, b)))
  const [rankA, rankB] = [a.shape.length, b.shape.length]
  if (rankA === 0 || rankB === 0) {
    throw mismatch(operation, 'each operand needs an axis, and their numbers of axes are', rankA, rankB)
  }
  const k = a.shape[rankA - 1]
  const axis = Math.min(rankB, 2)
  if (k !== b.shape[rankB - axis]) {
    const problem = `inner sizes differ on axes -1 and -${axis}`
    throw mismatch(operation, problem, k, b.shape[rankB - axis], shapesNote(a.shape, b.shape))
  }
  const batch = broadcastShapes(operation, a.shape, b.shape, 2)
  const shape = batch.slice()
  const [m, n] = [rankA > 1 ? a.shape[rankA - 2] : 1, rankB > 1 ? b.shape[rankB - 1] : 1]
  if (rankA > 1) shape.push(m)
  if (rankB > 1) shape.push(n)
  const target = out === undefined ? undefined : (resultOf(operation, shape, kind, out).data as Floats)
  const stackOf = (operand: AnyTensor): Stack => ({
    data: apartFrom(operation, storedAs(operation, operand, kind), out).data as Floats,
    batch: operand.shape.slice(0, -2),
    transposed: false,
  })
  const data = multiplyStacks(operation, stackOf(a), stackOf(b), { batch, m, k, n }, target)
  return out ?? { shape, data }
}
