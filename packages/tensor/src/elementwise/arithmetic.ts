// Arithmetic on pairs of elements. Integers wrap around, as they do in NumPy and in typed arrays.
import type { AnyTensor, Shape, Tensor, TypedArray } from '@shapewise/dim'
import { ArgumentError } from '@shapewise/dim'
import type { Scalar } from '@shapewise/dim/internal'
import { single } from '../core/elements.js'
import { arithmetic } from '../core/modules.js'
import { checkedKind } from '../core/storage.js'
import { apply, type Elementwise } from './apply.js'
import { type Binary, binary } from './signatures.js'

/**
 * Adds two tensors, element by element, with broadcasting. Either may be a number, here and in every function
 * of two operands.
 *
 * @throws {@link DimensionError} if the shapes do not broadcast.
 * @throws {@link ArgumentError} if a number does not fit the tensor's type of element, as 0.5 does not fit bytes.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const table = tensor.add(tensor.of([[10], [20]]), tensor.of([1, 2, 3])) // Tensor<[2, 3]>
 * console.log(tensor.toArray(table)) // => [ [ 11, 12, 13 ], [ 21, 22, 23 ] ]
 * ```
 */
export const add: Binary<'same'> = /* @__PURE__ */ binary('tensor.add', {
  gives: 'same',
  simd: [arithmetic, 'add'],
  plain({ f64 }, count, to, x, y) {
    for (let i = 0; i < count; i++) f64[to + i] = f64[x + i] + f64[y + i]
  },
  big: (x, y) => x + y,
})

/**
 * Subtracts `b` from `a`, element by element. See {@link add}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.sub(tensor.of([5, 7]), tensor.of([1, 2])))) // => [ 4, 5 ]
 * ```
 */
export const sub: Binary<'same'> = /* @__PURE__ */ binary('tensor.sub', {
  gives: 'same',
  simd: [arithmetic, 'sub'],
  plain({ f64 }, count, to, x, y) {
    for (let i = 0; i < count; i++) f64[to + i] = f64[x + i] - f64[y + i]
  },
  big: (x, y) => x - y,
})

export const MUL: Elementwise<'same'> = {
  gives: 'same',
  simd: [arithmetic, 'mul'],
  plain({ f64 }, count, to, x, y) {
    for (let i = 0; i < count; i++) f64[to + i] = f64[x + i] * f64[y + i]
  },
  big: (x, y) => x * y,
  integers: {
    plain({ f64 }, count, to, x, y) {
      for (let i = 0; i < count; i++) f64[to + i] = Math.imul(f64[x + i], f64[y + i])
    },
  },
}

/**
 * Multiplies two tensors, element by element. See {@link add}, and {@link matmul} for the matrix product.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.mul(tensor.of([[1], [10]]), tensor.of([2, 3])))) // => [ [ 2, 3 ], [ 20, 30 ] ]
 * ```
 */
export const mul: Binary<'same'> = /* @__PURE__ */ binary('tensor.mul', MUL)

/**
 * Divides `a` by `b`, element by element. Integers give doubles. See {@link add}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.div(tensor.of([1, 6]), tensor.of([2, 3])))) // => [ 0.5, 2 ]
 * ```
 */
export const div: Binary<'floats'> = /* @__PURE__ */ binary('tensor.div', {
  gives: 'floats',
  simd: [arithmetic, 'div'],
  plain({ f64 }, count, to, x, y) {
    for (let i = 0; i < count; i++) f64[to + i] = f64[x + i] / f64[y + i]
  },
})

/** As in C and NumPy, and unlike JavaScript, 1 to any power is 1, and so is -1 to an infinite one. */
function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base
  return base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY) ? 1 : base ** exponent
}

/**
 * Each element of `a` to the power of that of `b`. Integers give doubles. See {@link add}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.pow(tensor.of([2, 3]), 2))) // => [ 4, 9 ]
 * ```
 */
export const pow: Binary<'floats'> = /* @__PURE__ */ binary('tensor.pow', {
  gives: 'floats',
  plain({ f64 }, count, to, x, y) {
    for (let i = 0; i < count; i++) f64[to + i] = power(f64[x + i], f64[y + i])
  },
})

const MINIMUM: Elementwise<'same'> = {
  gives: 'same',
  simd: [arithmetic, 'minimum'],
  plain({ f64 }, count, to, x, y) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.min(f64[x + i], f64[y + i])
  },
  big: (x, y) => (x - y < 0n ? x : y),
}

/**
 * The smaller of each pair of elements, or NaN where either is. See {@link add}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.minimum(tensor.of([1, 5]), tensor.of([3, 2])))) // => [ 1, 2 ]
 * ```
 */
export const minimum: Binary<'same'> = /* @__PURE__ */ binary('tensor.minimum', MINIMUM)

const MAXIMUM: Elementwise<'same'> = {
  gives: 'same',
  simd: [arithmetic, 'maximum'],
  plain({ f64 }, count, to, x, y) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.max(f64[x + i], f64[y + i])
  },
  big: (x, y) => (x - y > 0n ? x : y),
}

/**
 * The larger of each pair of elements, or NaN where either is. See {@link add}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.maximum(tensor.of([1, 5]), tensor.of([3, 2])))) // => [ 3, 5 ]
 * ```
 */
export const maximum: Binary<'same'> = /* @__PURE__ */ binary('tensor.maximum', MAXIMUM)

/**
 * Clamps each element to the range from `min` to `max`. NaN stays NaN.
 *
 * @throws {@link ArgumentError} if the bounds are out of order, or one does not fit the type of element.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.clip(tensor.of([-5, 0.5, 5]), 0, 1))) // => [ 0, 0.5, 1 ]
 * ```
 */
export function clip<S extends Shape, D extends TypedArray>(
  a: Tensor<S, D>,
  min: number | bigint,
  max: number | bigint,
  out?: NoInfer<Tensor<S, D>>,
): Tensor<S, D>
export function clip(a: AnyTensor, min: Scalar, max: Scalar, out?: AnyTensor): AnyTensor {
  const operation = 'tensor.clip'
  const kind = checkedKind(operation, a)
  const [low, high] = [min, max].map((bound) => ({ shape: [], data: single(operation, kind, bound) }))
  if (!(min <= max)) throw new ArgumentError(operation, 'two bounds, the lower first', [min, max])
  const raised = apply(operation, MAXIMUM, [a, low], out)
  return apply(operation, MINIMUM, [raised, high], raised)
}
