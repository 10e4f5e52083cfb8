// Pieces from which the body of a kernel is written.
import { repeat } from './frame.js'

export function list<T>(count: number, element: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => element(index))
}

export function sum(count: number, term: (index: number) => string): string {
  return repeat(count, term, ' + ')
}

/** The elements of the cross product of the vectors `a0` to `a2` and `b0` to `b2`. */
export function crossOf(a: string, b: string): string[] {
  return list(3, (i) => `${a}${(i + 1) % 3} * ${b}${(i + 2) % 3} - ${a}${(i + 2) % 3} * ${b}${(i + 1) % 3}`)
}

/** The dot product of the vectors `a0` and on, and `b0` and on. */
export function dotOf(n: number, a: string, b: string): string {
  return sum(n, (i) => `${a}${i} * ${b}${i}`)
}

/** Declares `name0`, `name1` and so on. */
export function define(name: string, values: readonly string[], keyword = 'const'): string {
  return values.map((value, i) => `${keyword} ${name}${i} = ${value}`).join('\n')
}

/**
 * Reads a vector that stands for a direction or a rotation, and declares `nameSquares`. One of extreme length is
 * brought to length 1 first, and one that is zero or not finite is refused.
 */
export function readDirection(name: string, n: number): string {
  const elements = list(n, (i) => `${name}[${i}]`)
  return `${define(name, elements, 'let')}
    let ${name}Squares = ${dotOf(n, name, name)}
    if (!isModerate(${name}Squares)) {
      const direction = unit(operation, ${name})
      ${repeat(n, (i) => `${name}${i} = direction[${i}]`)}
      ${name}Squares = 1
    }`
}

/** Runs the full check of the arguments unless a quick test passes. */
export function guard(test: string): string {
  return `if (!(${test})) checkArguments()`
}

/** Returns these elements in `out` or in a new array. All are computed before any is written. */
export function returnVector(values: readonly string[]): string {
  const n = values.length
  const isSimple = values.every((value) => /^\w+$/.test(value))
  const names = isSimple ? values : [...'xyzw'.slice(0, n)]
  return `${isSimple ? '' : values.map((value, i) => `const ${names[i]} = ${value}`).join('\n')}
    if (out === undefined) return newVec${n}(${names.join(', ')})
    ${guard(`out.length === ${n} && isFloatArray(out)`)}
    ${names.map((name, i) => `out[${i}] = ${name}`).join('\n')}
    return out`
}

/** Writes these elements to the matrix `out`, column by column, and returns it. */
export function returnMatrix(values: readonly string[]): string {
  return `${values.map((value, k) => `outData[${k}] = ${value}`).join('\n')}\nreturn out`
}
