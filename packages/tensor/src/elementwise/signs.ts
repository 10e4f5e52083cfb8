// Functions of one element that keep its type.
import { arithmetic } from '../core/modules.js'
import { type Unary, unary } from './signatures.js'

/**
 * Negates each element.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.negate(tensor.of([-2, 3])))) // => [ 2, -3 ]
 * ```
 */
export const negate: Unary<'same'> = /* @__PURE__ */ unary('tensor.negate', {
  gives: 'same',
  simd: [arithmetic, 'neg'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = -f64[x + i]
  },
  big: (x) => -x,
})

/**
 * The absolute value of each element.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.abs(tensor.of([-2, 3])))) // => [ 2, 3 ]
 * ```
 */
export const abs: Unary<'same'> = /* @__PURE__ */ unary('tensor.abs', {
  gives: 'same',
  simd: [arithmetic, 'abs'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.abs(f64[x + i])
  },
  big: (x) => (x < 0n ? -x : x),
})

/**
 * The sign of each element: -1, 0 or 1. NaN stays NaN.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.sign(tensor.of([-2, 0, 3])))) // => [ -1, 0, 1 ]
 * ```
 */
export const sign: Unary<'same'> = /* @__PURE__ */ unary('tensor.sign', {
  gives: 'same',
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.sign(f64[x + i])
  },
  big: (x) => (x < 0n ? -1n : x > 0n ? 1n : 0n),
})

/**
 * The rectified linear unit (ReLU): each element, or 0 where it is negative.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.relu(tensor.of([-2, 3])))) // => [ 0, 3 ]
 * ```
 */
export const relu: Unary<'same'> = /* @__PURE__ */ unary('tensor.relu', {
  gives: 'same',
  simd: [arithmetic, 'relu'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.max(f64[x + i], 0)
  },
  big: (x) => (x < 0n ? 0n : x),
})

/**
 * Each element, rounded down.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.floor(tensor.of([-1.5, 1.5])))) // => [ -2, 1 ]
 * ```
 */
export const floor: Unary<'same'> = /* @__PURE__ */ unary('tensor.floor', {
  gives: 'same',
  simd: [arithmetic, 'floor'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.floor(f64[x + i])
  },
  big: (x) => x,
})

/**
 * Each element, rounded up.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.ceil(tensor.of([-1.5, 1.5])))) // => [ -1, 2 ]
 * ```
 */
export const ceil: Unary<'same'> = /* @__PURE__ */ unary('tensor.ceil', {
  gives: 'same',
  simd: [arithmetic, 'ceil'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.ceil(f64[x + i])
  },
  big: (x) => x,
})

function roundToEven(x: number): number {
  const rounded = Math.round(x)
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded
}

/**
 * Each element, rounded to the nearest whole number. As in NumPy, a half goes to the even one.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.round(tensor.of([1.5, 2.5, 2.6])))) // => [ 2, 2, 3 ]
 * ```
 */
export const round: Unary<'same'> = /* @__PURE__ */ unary('tensor.round', {
  gives: 'same',
  simd: [arithmetic, 'round'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = roundToEven(f64[x + i])
  },
  big: (x) => x,
})
