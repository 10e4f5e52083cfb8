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
 * Declares `nameSquares` for a vector that stands for a direction or a rotation. `again` has the kernel start
 * over with one of extreme length brought to length 1, and refuses one that is zero or not finite.
 */
export function measureDirection(name: string, n: number, squares = dotOf(n, name, name)): string {
  return `const ${name}Squares = ${squares}
    if (!isModerate(${name}Squares)) return again(${name})`
}

/** Gives up unless a quick test of the arguments passes. */
export function guard(test: string): string {
  return `if (!(${test})) throw misfit()`
}

/**
 * Spells out each `isFloatArray` for a copy that expects this kind of array. The first test costs nothing once the
 * engine has read the array's length, provided that it stands in line.
 */
export function expecting(kind: string, code: string): string {
  return code.replace(/isFloatArray\((\w+)\)/g, `($1.constructor === ${kind} || isStorage($1))`)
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

/** Writes these elements to the matrix `out`, column by column, and ends the kernel. */
export function returnMatrix(values: readonly string[]): string {
  return `${values.map((value, k) => `outData[${k}] = ${value}`).join('\n')}\nreturn outData`
}
