// Inverse, determinant and solve by cofactors. src/cofactors/small.ts says when their results are accepted.
import { readAll, repeat, SIZES, STORAGES, type Template } from './frame.js'

/**
 * How far `bound` may exceed the determinant, for each size. The tests show it to keep errors under 30·n·ε.
 * Size 2 has one subtraction to lose digits in, and at size 4 the bound itself overshoots more.
 */
const MAX_CANCELLATION: Record<number, number> = { 2: 1024, 3: 256, 4: 1024 }

export function indicesWithout(n: number, ...skipped: number[]): number[] {
  return Array.from({ length: n }, (_, i) => i).filter((i) => !skipped.includes(i))
}

function element(n: number, i: number, j: number): string {
  return `a${i + j * n}`
}

/** Terms with alternating signs. A positive one leads, which saves a negation and keeps zeros positive. */
function alternating(terms: string[], negate: boolean): string {
  const added = terms.filter((_, k) => k % 2 === Number(negate))
  const subtracted = terms.filter((_, k) => k % 2 !== Number(negate))
  return [added.join(' + ') || '0', ...subtracted].join(' - ')
}

/** The determinant of these rows and columns, expanded along the first of `rows`. */
export function expand(n: number, rows: number[], cols: number[], negate = false): string {
  const [row, ...rest] = rows
  const terms = cols.map((col) => {
    const others = cols.filter((other) => other !== col)
    if (rest.length === 0) return element(n, row, col)
    if (rest.length === 1) return `${element(n, row, col)} * ${element(n, rest[0], others[0])}`
    return `${element(n, row, col)} * ${rest[0] === 0 ? 'top' : 'bottom'}${others.join('')}`
  })
  return alternating(terms, negate)
}

/** The 2x2 minors of one half of a 4x4 matrix, which all the cofactors of the other half share. */
export function minors(n: number, half: 'top' | 'bottom'): string {
  if (n < 4) return ''
  const pairs = indicesWithout(4).flatMap((j) =>
    indicesWithout(4)
      .slice(j + 1)
      .map((k) => [j, k]),
  )
  const rows = half === 'top' ? [0, 1] : [2, 3]
  return pairs.map((cols) => `const ${half}${cols.join('')} = ${expand(4, rows, cols)}`).join('\n')
}

export function cofactor(n: number, i: number, j: number): string {
  const rows = indicesWithout(n, i)
  // Moving the last of three rows to the front leaves the sign as it is.
  const ordered = n === 4 && i >= 2 ? [rows[2], rows[0], rows[1]] : rows
  return expand(n, ordered, indicesWithout(n, j), (i + j) % 2 === 1)
}

/** Declares `trusted`, from `det` and the sums of magnitudes in each column. */
function judge(n: number, bound: string, size: string): string {
  return `${repeat(n, (j) => `const sum${j} = ${repeat(n - 1, (i) => `Math.abs(${element(n, i, j)})`, ' + ')}`)}
    const bound = ${bound}
    const size = ${size}
    const magnitude = Math.abs(det)
    const trusted = bound < ${MAX_CANCELLATION[n]} * magnitude && ${repeat(n - 1, () => 'size', ' * ')} < 1e36 * magnitude`
}

/** Declares the first row's cofactors, `det` and `trusted`. */
function determinant(n: number): string {
  const bound =
    n === 4
      ? '(last0 * sum1 + last1 * sum0) * (sum2 * sum3) + (last2 * sum3 + last3 * sum2) * (sum0 * sum1)'
      : repeat(n, (j) => [`last${j}`, ...indicesWithout(n, j).map((k) => `sum${k}`)].join(' * '), ' + ')
  const size = repeat(n, (j) => `sum${j} + last${j}`, ' + ')
  return `${minors(n, 'bottom')}
    ${repeat(n, (j) => `const c${j} = ${cofactor(n, 0, j)}`)}
    const det = ${repeat(n, (j) => `${element(n, 0, j)} * c${j}`, ' + ')}
    ${repeat(n, (j) => `const last${j} = Math.abs(${element(n, n - 1, j)})`)}
    ${judge(n, bound, size)}`
}

/** The same sums for a last row of 0, 0, 0, 1, which models and views have. Half of the terms drop out. */
function affineBranch(): string {
  const linear = (i: number, j: number): string =>
    expand(4, indicesWithout(3, i), indicesWithout(3, j), (i + j) % 2 === 1)
  const entry = (row: number, col: number): string => {
    if (row === 3) return col === 3 ? '1' : '0'
    if (col === 0) return `c${row} * scale`
    return `(${col === 3 ? cofactor(4, 3, row) : linear(col, row)}) * scale`
  }
  // Its own reads keep the engine from sharing work with the general case, and spilling that to the stack.
  return `if (a[15] === 1 && a[11] === 0 && a[7] === 0 && a[3] === 0) {
      ${indicesWithout(16, 3, 7, 11, 15)
        .map((k) => `const a${k} = a[${k}]`)
        .join('\n')}
      ${repeat(3, (j) => `const c${j} = ${linear(0, j)}`)}
      const det = a0 * c0 + a4 * c1 + a8 * c2
      ${judge(4, 'sum0 * sum1 * sum2', 'sum0 + sum1 + sum2 + sum3 + 1')}
      if (!trusted) return false
      const scale = 1 / det
      ${minors(4, 'top')}
      ${repeat(16, (k) => `out[${k}] = ${entry(k % 4, k >> 2)}`)}
      return true
    }`
}

function inverter(n: number, { suffix, type }: (typeof STORAGES)[number]): string {
  const entry = (k: number): string => (k < n ? `c${k}` : `(${cofactor(n, Math.floor(k / n), k % n)})`)
  return `
    export function invert${n}${suffix}(a: ${type}, out: ${type}): boolean {
      if (a.length !== ${n * n} || out.length !== ${n * n}) return false
      ${n === 4 ? affineBranch() : ''}
      ${readAll('a', n * n)}
      ${determinant(n)}
      if (!trusted) return false
      const scale = 1 / det
      ${minors(n, 'top')}
      ${repeat(n * n, (k) => `out[${k}] = ${entry(k)} * scale`)}
      return true
    }
  `
}

function det(n: number): string {
  return `
    export function det${n}(a: number[]): number {
      ${readAll('a', n * n)}
      ${determinant(n)}
      return trusted || (bound < 2 ** 53 && a.every(Number.isInteger)) ? det + 0 : Number.NaN
    }
  `
}

/**
 * Cramer's rule, and one step of refinement, which makes it as stable as elimination. Dividing last keeps a
 * solution in whole numbers exact. It declines where the numerators underflow or the solution overflows.
 */
function solver(n: number): string {
  const offset = (i: number): string => (i === 0 ? 'at' : `at + ${i}`)
  const row = (matrix: string, i: number, vector: string): string =>
    repeat(n, (j) => `${matrix}${i + j * n} * ${vector}${j}`, ' + ')
  return `
    export function solve${n}(a: number[], b: number[], x: number[]): boolean {
      ${readAll('a', n * n)}
      ${determinant(n)}
      if (!trusted) return false
      ${minors(n, 'top')}
      ${repeat(n * n - n, (k) => `const c${n + k} = ${cofactor(n, 1 + Math.floor(k / n), k % n)}`)}
      for (let at = 0; at < b.length; at += ${n}) {
        ${repeat(n, (i) => `const b${i} = b[${offset(i)}]`)}
        ${repeat(n, (i) => `const x${i} = (${row('c', i, 'b')}) / det`)}
        const numerators = magnitude * (${repeat(n, (i) => `Math.abs(x${i})`, ' + ')})
        ${repeat(n, (i) => `const r${i} = b${i} - (${row('a', i, 'x')})`)}
        ${repeat(n, (i) => `x[${offset(i)}] = x${i} + (${row('c', i, 'r')}) / det + 0`)}
        if (!(numerators > 1e-250 && Number.isFinite(${repeat(n, (i) => `x[${offset(i)}]`, ' + ')}))) return false
      }
      return true
    }
  `
}

export const cofactors: Template = {
  path: 'src/cofactors/cofactors.generated.ts',
  source: SIZES.flatMap((n) => [...STORAGES.map((storage) => inverter(n, storage)), det(n), solver(n)]).join(
    '',
  ),
}
