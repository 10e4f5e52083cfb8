// Functions of one element that give floats. Integers give doubles.
import { type AnyTensor, ArgumentError, type Shape, type Tensor, type TypedArray } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import type { Kernel } from '../core/kernel.js'
import { arithmetic, exponential, hyperbolic, logarithm } from '../core/modules.js'
import type { Floating } from '../types/elements.js'
import { apply } from './apply.js'
import { type Unary, unary } from './signatures.js'

/**
 * The square root of each element.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.sqrt(tensor.of([4, 9])))) // => [ 2, 3 ]
 * ```
 */
export const sqrt: Unary<'floats'> = /* @__PURE__ */ unary('tensor.sqrt', {
  gives: 'floats',
  simd: [arithmetic, 'sqrt'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.sqrt(f64[x + i])
  },
})

/**
 * e to the power of each element. Like the other functions that give floats, it gives doubles for integers.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.zeros([2, 3], Float32Array)
 * tensor.exp(a, a) // in place
 * console.log(a.data.join(' ')) // => 1 1 1 1 1 1
 * ```
 */
export const exp: Unary<'floats'> = /* @__PURE__ */ unary('tensor.exp', {
  gives: 'floats',
  simd: [exponential, 'exp'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.exp(f64[x + i])
  },
})

/** `exp(x) - 1` for each element, accurate near 0. */
export const expm1: Unary<'floats'> = /* @__PURE__ */ unary('tensor.expm1', {
  gives: 'floats',
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.expm1(f64[x + i])
  },
})

/**
 * The natural logarithm of each element.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.log(tensor.of([1, 0])))) // => [ 0, -Infinity ]
 * ```
 */
export const log: Unary<'floats'> = /* @__PURE__ */ unary('tensor.log', {
  gives: 'floats',
  simd: [logarithm, 'log'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.log(f64[x + i])
  },
})

/** `log(1 + x)` for each element, accurate near 0. */
export const log1p: Unary<'floats'> = /* @__PURE__ */ unary('tensor.log1p', {
  gives: 'floats',
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.log1p(f64[x + i])
  },
})

/** The tangent of each element, which is in radians. */
export const tan: Unary<'floats'> = /* @__PURE__ */ unary('tensor.tan', {
  gives: 'floats',
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.tan(f64[x + i])
  },
})

/**
 * The hyperbolic tangent of each element.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.tanh(tensor.of([-100, 0, 100])))) // => [ -1, 0, 1 ]
 * ```
 */
export const tanh: Unary<'floats'> = /* @__PURE__ */ unary('tensor.tanh', {
  gives: 'floats',
  simd: [hyperbolic, 'tanh'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = Math.tanh(f64[x + i])
  },
})

/**
 * The logistic function, `1 / (1 + exp(-x))`, of each element.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.sigmoid(tensor.of([-Infinity, 0, Infinity])))) // => [ 0, 0.5, 1 ]
 * ```
 */
export const sigmoid: Unary<'floats'> = /* @__PURE__ */ unary('tensor.sigmoid', {
  gives: 'floats',
  simd: [exponential, 'sigmoid'],
  plain({ f64 }, count, to, x) {
    for (let i = 0; i < count; i++) f64[to + i] = 1 / (1 + Math.exp(-f64[x + i]))
  },
})

/**
 * What `f` returns for each element, in row-major order. Use it for a function that has no name here.
 *
 * @throws {@link ArgumentError} if `f` returns something other than a number.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.map(tensor.of([1, 8, 27]), Math.cbrt).data.join(' ')) // => 1 2 3
 * ```
 */
export function map<S extends Shape, D extends TypedArray>(
  a: Tensor<S, D>,
  f: (value: number) => number,
): Tensor<S, Floating<D>>
export function map(a: AnyTensor, f: (value: number) => number): AnyTensor {
  checkFunction('tensor.map', f)
  const plain: Kernel['plain'] = ({ f64 }, count, to, x) => {
    for (let i = 0; i < count; i++) {
      const value = f(f64[x + i])
      if (typeof value !== 'number')
        throw new ArgumentError('tensor.map', 'a number from the function', value)
      f64[to + i] = value
    }
  }
  return apply('tensor.map', { gives: 'floats', plain }, [a], undefined)
}
