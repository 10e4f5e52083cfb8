import { ArgumentError, DimensionError, describe } from './errors.js'
import type { IsSize, Require } from './size.js'

/** An integer modulo N, as plain data. Make one with `mod.of`. Two moduli do not mix. */
export interface Mod<in out N extends number> {
  /** From 0 to `modulus - 1`. */
  readonly value: number
  readonly modulus: N
}

type IsModulus<N extends number> = N extends 0 ? false : IsSize<N>

function checkModulus(operation: string, modulus: number): void {
  if (!Number.isSafeInteger(modulus) || modulus < 1) {
    throw new DimensionError(operation, 'a modulus (a whole number, 1 or more)', describe(modulus))
  }
}

function checkOperand<N extends number>(operation: string, a: Mod<N>): void {
  if (typeof a !== 'object' || a === null) throw new ArgumentError(operation, 'a value from mod.of', a)
  checkModulus(operation, a.modulus)
  if (!Number.isInteger(a.value) || a.value < 0 || a.value >= a.modulus) {
    throw new ArgumentError(operation, `a value from 0 to ${a.modulus - 1}`, a.value)
  }
}

function checkOperands<N extends number>(operation: string, a: Mod<N>, b: Mod<N>): void {
  checkOperand(operation, a)
  checkOperand(operation, b)
  if (a.modulus !== b.modulus) {
    throw new DimensionError(operation, a.modulus, b.modulus, `moduli ${a.modulus} and ${b.modulus} differ`)
  }
}

/** For an integer between `-modulus` and `modulus`. Adding 0 turns -0 into 0. */
function lift<N extends number>(value: number, modulus: N): Mod<N> {
  return { value: value + (value < 0 ? modulus : 0), modulus }
}

function product(a: number, b: number, modulus: number): number {
  return Number.isSafeInteger(a * b) ? (a * b) % modulus : Number((BigInt(a) * BigInt(b)) % BigInt(modulus))
}

/** Euclid's extended algorithm. Its coefficients never pass the modulus, so doubles hold them exactly. */
function reciprocal(operation: string, value: number, modulus: number): number {
  let [remainder, next] = [modulus, value]
  let [coefficient, nextCoefficient] = [0, 1]
  while (next !== 0) {
    const rest = remainder % next
    const quotient = (remainder - rest) / next
    ;[remainder, next] = [next, rest]
    ;[coefficient, nextCoefficient] = [nextCoefficient, coefficient - quotient * nextCoefficient]
  }
  if (remainder !== 1)
    throw new ArgumentError(operation, `a value with no factor in common with ${modulus}`, value)
  return lift(coefficient, modulus).value
}

/**
 * An integer reduced modulo `modulus`. Every operation is exact for any safe-integer modulus.
 *
 * @throws {@link DimensionError} unless the modulus is a whole number, 1 or more.
 * @throws {@link ArgumentError} unless the value is a safe integer or a bigint.
 * @example
 * ```ts
 * import { mod } from '@shapewise/dim'
 *
 * mod.add(mod.of(3, 5), mod.of(-1, 5)) // { value: 2, modulus: 5 }
 * ```
 */
export function of<N extends number>(
  value: number | bigint,
  modulus: N & Require<IsModulus<N>, 'a modulus is a whole number, 1 or more'>,
): Mod<N> {
  checkModulus('mod.of', modulus)
  if (typeof value === 'bigint') return lift<N>(Number(value % BigInt(modulus)), modulus)
  if (!Number.isSafeInteger(value)) throw new ArgumentError('mod.of', 'a safe integer or a bigint', value)
  return lift<N>(value % modulus, modulus)
}

/**
 * Adds two integers with the same modulus.
 *
 * @example
 * ```ts
 * import { mod } from '@shapewise/dim'
 *
 * console.log(mod.add(mod.of(5, 7), mod.of(4, 7)).value) // => 2
 * ```
 */
export function add<N extends number>(a: Mod<N>, b: Mod<NoInfer<N>>): Mod<N> {
  checkOperands('mod.add', a, b)
  // The plain sum could pass 2^53.
  return lift(a.value - (a.modulus - b.value), a.modulus)
}

/**
 * Subtracts `b` from `a`, which have the same modulus.
 *
 * @example
 * ```ts
 * import { mod } from '@shapewise/dim'
 *
 * console.log(mod.sub(mod.of(2, 7), mod.of(4, 7)).value) // => 5
 * ```
 */
export function sub<N extends number>(a: Mod<N>, b: Mod<NoInfer<N>>): Mod<N> {
  checkOperands('mod.sub', a, b)
  return lift(a.value - b.value, a.modulus)
}

/**
 * Multiplies two integers with the same modulus.
 *
 * @example
 * ```ts
 * import { mod } from '@shapewise/dim'
 *
 * console.log(mod.mul(mod.of(5, 7), mod.of(4, 7)).value) // => 6
 * ```
 */
export function mul<N extends number>(a: Mod<N>, b: Mod<NoInfer<N>>): Mod<N> {
  checkOperands('mod.mul', a, b)
  return lift(product(a.value, b.value, a.modulus), a.modulus)
}

/**
 * An integer power. A negative one is a power of the inverse.
 *
 * @throws {@link ArgumentError} if the exponent is not a safe integer, or is negative and there is no inverse.
 * @example
 * ```ts
 * import { mod } from '@shapewise/dim'
 *
 * console.log(mod.pow(mod.of(2, 1000), 10).value) // => 24
 * ```
 */
export function pow<N extends number>(a: Mod<N>, exponent: number): Mod<N> {
  checkOperand('mod.pow', a)
  if (!Number.isSafeInteger(exponent)) throw new ArgumentError('mod.pow', 'a safe integer exponent', exponent)
  const { modulus } = a
  let square = exponent < 0 ? reciprocal('mod.pow', a.value, modulus) : a.value
  let value = 1 % modulus
  for (let bits = Math.abs(exponent); bits > 0; bits = Math.floor(bits / 2)) {
    if (bits % 2 === 1) value = product(value, square, modulus)
    square = product(square, square, modulus)
  }
  return { value, modulus }
}

/**
 * The modular inverse: the integer whose product with `a` is 1.
 *
 * @throws {@link ArgumentError} if there is none, because `a` shares a factor with the modulus.
 * @example
 * ```ts
 * import { mod } from '@shapewise/dim'
 *
 * console.log(mod.inverse(mod.of(3, 7)).value) // => 5
 * ```
 */
export function inverse<N extends number>(a: Mod<N>): Mod<N> {
  checkOperand('mod.inverse', a)
  return { value: reciprocal('mod.inverse', a.value, a.modulus), modulus: a.modulus }
}
