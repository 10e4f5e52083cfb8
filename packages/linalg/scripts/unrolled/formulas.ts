// The arithmetic that the general functions and the one-size functions are both generated from.
import { repeat } from './frame.js'
import { sum } from './statements.js'

export interface Elementwise {
  readonly doc: string
  /** The element of the result, from the elements `a` and perhaps `b`, and perhaps the scalar. */
  formula(a: string, b: string): string
  readonly operands: readonly string[]
  readonly scalar?: string
}

const ONE = ['a']
const TWO = ['a', 'b']

export const ELEMENTWISE: Readonly<Record<string, Elementwise>> = {
  add: { doc: 'Adds `a` and `b`.', operands: TWO, formula: (a, b) => `${a} + ${b}` },
  sub: { doc: 'Subtracts `b` from `a`.', operands: TWO, formula: (a, b) => `${a} - ${b}` },
  mul: { doc: 'Multiplies `a` by `b`, element by element.', operands: TWO, formula: (a, b) => `${a} * ${b}` },
  div: { doc: 'Divides `a` by `b`, element by element.', operands: TWO, formula: (a, b) => `${a} / ${b}` },
  min: {
    doc: 'The smaller of each pair of elements.',
    operands: TWO,
    formula: (a, b) => `Math.min(${a}, ${b})`,
  },
  max: {
    doc: 'The larger of each pair of elements.',
    operands: TWO,
    formula: (a, b) => `Math.max(${a}, ${b})`,
  },
  copy: { doc: 'Copies `a` to new storage, or to `out`.', operands: ONE, formula: (a) => a },
  negate: {
    doc: 'Negates each element. Zeros stay positive.',
    operands: ONE,
    formula: (a) => `0 - ${a}`,
  },
  scale: {
    doc: 'Multiplies each element by a number.',
    operands: ONE,
    scalar: 'factor',
    formula: (a) => `${a} * factor`,
  },
  addScaled: {
    doc: 'Adds a multiple of `b` to `a`: `a + b * factor`.',
    operands: TWO,
    scalar: 'factor',
    formula: (a, b) => `${a} + ${b} * factor`,
  },
  lerp: {
    doc: 'Interpolates linearly from `a` to `b`: exactly `a` where `t` is 0, and exactly `b` where it is 1.',
    operands: TWO,
    scalar: 't',
    formula: (a, b) => `${a} * (1 - t) + ${b} * t`,
  },
}

/** The terms of the sums over two vectors. */
export const TERMS = {
  dot: (a: string, b: string): string => `${a} * ${b}`,
  distanceSquared: (a: string, b: string): string => `(${a} - ${b}) * (${a} - ${b})`,
}

/**
 * Row `i` of the n by n matrix in `a0`, `a1` and so on, times the column in `column0`, `column1` and so on. The
 * matrix does not fit in the registers, and only the right operand of a product can come straight from the stack.
 */
export function rowTimesColumn(n: number, i: number, column: string): string {
  return sum(n, (p) => `${column}${p} * a${i + p * n}`)
}

/** Reads column `j` of a matrix of `n` rows into `b0`, `b1` and so on, as far as row `rows`. */
function readColumn(b: string, n: number, j: number, rows = n): string {
  return repeat(rows, (p) => `${j ? '' : 'let '}b${p} = ${b}[${p + j * n}]`)
}

/** For two last rows of 0, 0, 0, 1, which a scene's nodes have. Adding 0 stands for the terms that drop out. */
function affineProductOf(a: string, b: string, out: string): string {
  const isAffine = (m: string): string => `${m}[15] === 1 && ${m}[11] === 0 && ${m}[7] === 0 && ${m}[3] === 0`
  const column = (j: number): string => `${readColumn(b, 4, j, 3)}
    ${repeat(3, (i) => `${out}[${i + 4 * j}] = ${sum(3, (p) => `b${p} * a${i + 4 * p}`)} + ${j === 3 ? `a${12 + i}` : 0}`)}
    ${out}[${3 + 4 * j}] = ${j === 3 ? 1 : 0}`
  return `if (${isAffine(b)} && ${isAffine(a)}) {
    ${repeat(4, (j) => repeat(3, (i) => `const a${i + 4 * j} = ${a}[${i + 4 * j}]`))}
    ${repeat(4, column)}
    return ${out}
  }`
}

/**
 * Writes the product of the arrays `a` and `b` to the array `out`, which may be either, and returns it.
 * Each column of `b` is read just before its own is written.
 */
export function productOf(n: number, a: string, b: string, out: string): string {
  const column = (j: number): string => `${readColumn(b, n, j)}
    ${repeat(n, (i) => `${out}[${i + j * n}] = ${rowTimesColumn(n, i, 'b')}`)}`
  return `${n === 4 ? affineProductOf(a, b, out) : ''}
    ${repeat(n * n, (k) => `const a${k} = ${a}[${k}]`)}
    ${repeat(n, column)}
    return ${out}`
}

/** Where element `k` of the transpose of an n by n matrix comes from. */
export function transposed(n: number, k: number): number {
  return Math.floor(k / n) + (k % n) * n
}
