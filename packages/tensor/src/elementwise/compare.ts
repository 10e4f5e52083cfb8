// Comparisons, and the choice by their results. As in JavaScript, NaN is equal to nothing and in no order.
import { type AnyTensor, ArgumentError, type Shape, type Tensor, type TypedArray } from '@shapewise/dim'
import { masks } from '../core/modules.js'
import { checkedKind } from '../core/storage.js'
import type { Broadcast, Broadcasts, Ranked } from '../types/broadcast.js'
import type { Promoted } from '../types/elements.js'
import type { AsShape } from '../types/rules.js'
import { apply, type Elementwise, type Operand } from './apply.js'
import { type Binary, binary, type Second } from './signatures.js'

/**
 * A mask of bytes: 1 where the elements of two tensors are equal, and 0 elsewhere. The tensors broadcast.
 *
 * @throws {@link DimensionError} if they do not.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const right = tensor.equal(tensor.of([1, 0, 2, 2]), tensor.of([1, 1, 2, 2]))
 * console.log(tensor.item(tensor.mean(right))) // => 0.75
 * ```
 */
export const equal: Binary<'mask'> = /* @__PURE__ */ binary('tensor.equal', {
  gives: 'mask',
  simd: [masks, 'equal'],
  plain({ f64, u8 }, count, to, x, y) {
    for (let i = 0; i < count; i++) u8[to + i] = +(f64[x + i] === f64[y + i])
  },
  big: (x, y) => x === y,
})

/**
 * A mask that is 1 where the elements differ. See {@link equal}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.notEqual(tensor.of([1, 2, 3]), 2))) // => [ 1, 0, 1 ]
 * ```
 */
export const notEqual: Binary<'mask'> = /* @__PURE__ */ binary('tensor.notEqual', {
  gives: 'mask',
  simd: [masks, 'notEqual'],
  plain({ f64, u8 }, count, to, x, y) {
    for (let i = 0; i < count; i++) u8[to + i] = +(f64[x + i] !== f64[y + i])
  },
  big: (x, y) => x !== y,
})

/**
 * A mask that is 1 where `a < b`. See {@link equal}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.less(tensor.of([1, 2, 3]), 2))) // => [ 1, 0, 0 ]
 * ```
 */
export const less: Binary<'mask'> = /* @__PURE__ */ binary('tensor.less', {
  gives: 'mask',
  simd: [masks, 'less'],
  plain({ f64, u8 }, count, to, x, y) {
    for (let i = 0; i < count; i++) u8[to + i] = +(f64[x + i] < f64[y + i])
  },
  big: (x, y) => x < y,
})

/**
 * A mask that is 1 where `a <= b`. See {@link equal}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.lessOrEqual(tensor.of([1, 2, 3]), 2))) // => [ 1, 1, 0 ]
 * ```
 */
export const lessOrEqual: Binary<'mask'> = /* @__PURE__ */ binary('tensor.lessOrEqual', {
  gives: 'mask',
  simd: [masks, 'lessOrEqual'],
  plain({ f64, u8 }, count, to, x, y) {
    for (let i = 0; i < count; i++) u8[to + i] = +(f64[x + i] <= f64[y + i])
  },
  big: (x, y) => x <= y,
})

/**
 * A mask that is 1 where `a > b`. See {@link equal}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.greater(tensor.of([1, 2, 3]), 2))) // => [ 0, 0, 1 ]
 * ```
 */
export const greater: Binary<'mask'> = /* @__PURE__ */ binary('tensor.greater', {
  gives: 'mask',
  simd: [masks, 'greater'],
  plain({ f64, u8 }, count, to, x, y) {
    for (let i = 0; i < count; i++) u8[to + i] = +(f64[x + i] > f64[y + i])
  },
  big: (x, y) => x > y,
})

/**
 * A mask that is 1 where `a >= b`. See {@link equal}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.greaterOrEqual(tensor.of([1, 2, 3]), 2))) // => [ 0, 1, 1 ]
 * ```
 */
export const greaterOrEqual: Binary<'mask'> = /* @__PURE__ */ binary('tensor.greaterOrEqual', {
  gives: 'mask',
  simd: [masks, 'greaterOrEqual'],
  plain({ f64, u8 }, count, to, x, y) {
    for (let i = 0; i < count; i++) u8[to + i] = +(f64[x + i] >= f64[y + i])
  },
  big: (x, y) => x >= y,
})

const WHERE: Elementwise<'same'> = {
  gives: 'same',
  simd: [masks, 'where'],
  plain({ f64, u8 }, count, to, x, y, mask) {
    for (let i = 0; i < count; i++) f64[to + i] = f64[u8[mask + i] === 0 ? y + i : x + i]
  },
  big: (x, y, mask) => (mask === 0 ? y : x),
}

type Chosen<M, A, B, RankM, RankB> = AsShape<Broadcast<Broadcast<A, B, RankB>, M, RankM>>

/**
 * The element of `a` where the mask is not 0, and that of `b` elsewhere. All three broadcast, and `a` and `b` may
 * be numbers.
 *
 * @throws {@link DimensionError} if the shapes do not broadcast.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const x = tensor.of([-2, 3, -4])
 * const leaky = tensor.where(tensor.greater(x, 0), x, tensor.mul(x, 0.1))
 * console.log(leaky.data.join(' ')) // => -0.2 3 -0.4
 * ```
 */
export function where<
  M extends Shape,
  RankM extends number,
  A extends Shape = [],
  B extends Shape = [],
  RankB extends number = 0,
  Fallback extends TypedArray = Float64Array<ArrayBuffer>,
  DA extends TypedArray = Fallback,
  DB extends TypedArray = DA,
>(
  mask: NoInfer<Broadcasts<Broadcast<A, B, RankB>, M, RankM>> & Tensor<M, Uint8Array> & Ranked<RankM>,
  a: Tensor<A, DA> | number | bigint,
  b: (NoInfer<Broadcasts<A, B, RankB>> & Tensor<B, DB> & Second<RankB, Fallback>) | number | bigint,
  out?: NoInfer<Tensor<Chosen<M, A, B, RankM, RankB>, Promoted<DA, DB>>>,
): Tensor<Chosen<M, A, B, RankM, RankB>, Promoted<DA, DB>>
export function where(mask: AnyTensor, a: Operand, b: Operand, out?: AnyTensor): AnyTensor {
  if (checkedKind('tensor.where', mask) !== Uint8Array) {
    throw new ArgumentError('tensor.where', 'a mask in a Uint8Array, such as a comparison gives', mask.data)
  }
  return apply('tensor.where', WHERE, [a, b], out, mask)
}
