// The signatures that the element-wise functions share, and the functions that have them.
import type { AnyTensor, Shape, Tensor, TypedArray } from '@shapewise/dim'
import type { Broadcast, Broadcasts, Ranked } from '../types/broadcast.js'
import type { Floating, Mask, Promoted } from '../types/elements.js'
import type { AsShape, Learns } from '../types/rules.js'
import { apply, type Elementwise, type Operand, type Outcome } from './apply.js'

/** What a result holds, for each way of choosing it from the operands' type of element D. */
interface Results<D extends TypedArray> {
  same: D
  floats: Floating<D>
  mask: Mask
}

/** A function of each element of a tensor. `out` may be the operand. */
export type Unary<Gives extends Outcome> = <S extends Shape, D extends TypedArray>(
  a: Tensor<S, D>,
  out?: NoInfer<Tensor<S, Results<D>[Gives]>>,
) => Tensor<S, Results<D>[Gives]>

/** Joined to the second operand. Its type of element is learnt twice, so that a number before it can take it. */
export type Second<Rank extends number, D extends TypedArray> = Ranked<Rank> &
  Learns<Rank, { readonly data: D }>

/** A function of each pair of elements of two tensors, which broadcast. Either may be a number, or be `out`. */
export type Binary<Gives extends Outcome> = <
  A extends Shape = [],
  B extends Shape = [],
  RankB extends number = 0,
  Fallback extends TypedArray = Float64Array<ArrayBuffer>,
  DA extends TypedArray = Fallback,
  DB extends TypedArray = DA,
>(
  a: Tensor<A, DA> | number | bigint,
  b: (NoInfer<Broadcasts<A, B, RankB>> & Tensor<B, DB> & Second<RankB, Fallback>) | number | bigint,
  out?: NoInfer<Tensor<AsShape<Broadcast<A, B, RankB>>, Results<Promoted<DA, DB>>[Gives]>>,
) => Tensor<AsShape<Broadcast<A, B, RankB>>, Results<Promoted<DA, DB>>[Gives]>

export function unary<Gives extends Outcome>(operation: string, how: Elementwise<Gives>): Unary<Gives> {
  return ((a: AnyTensor, out?: AnyTensor) => apply(operation, how, [a], out)) as never
}

export function binary<Gives extends Outcome>(operation: string, how: Elementwise<Gives>): Binary<Gives> {
  return ((a: Operand, b: Operand, out?: AnyTensor) => apply(operation, how, [a, b], out)) as never
}
