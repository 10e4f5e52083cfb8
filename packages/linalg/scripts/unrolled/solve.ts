// Systems of sizes 2 to 4, by Cramer's rule.
//
// Each kernel computes `bound`, which is at least the sum of the magnitudes of the determinant's terms, and
// declines unless the determinant is a fair share of it. The last row is kept apart in that bound, so that no
// translation is too long. `size` rules out overflow and underflow, and NaN fails both tests.
import { cofactor, indicesWithout, minors } from './cofactors.js'
import { readAll, repeat, SIZES, type Template } from './frame.js'

/**
 * How far `bound` may exceed the determinant, for each size. The tests show it to keep errors under 30·n·ε.
 * Size 2 has one subtraction to lose digits in, and at size 4 the bound itself overshoots more.
 */
const MAX_CANCELLATION: Record<number, number> = { 2: 1024, 3: 256, 4: 1024 }

/** Declares the first row's cofactors, `det`, its `magnitude` and `trusted`. */
function determinant(n: number): string {
  const bound =
    n === 4
      ? '(last0 * sum1 + last1 * sum0) * (sum2 * sum3) + (last2 * sum3 + last3 * sum2) * (sum0 * sum1)'
      : repeat(n, (j) => [`last${j}`, ...indicesWithout(n, j).map((k) => `sum${k}`)].join(' * '), ' + ')
  return `${minors(n, 'bottom')}
    ${repeat(n, (j) => `const c${j} = ${cofactor(n, 0, j)}`)}
    const det = ${repeat(n, (j) => `a${j * n} * c${j}`, ' + ')}
    ${repeat(n, (j) => `const last${j} = Math.abs(a${n - 1 + j * n})`)}
    ${repeat(n, (j) => `const sum${j} = ${repeat(n - 1, (i) => `Math.abs(a${i + j * n})`, ' + ')}`)}
    const bound = ${bound}
    const size = ${repeat(n, (j) => `sum${j} + last${j}`, ' + ')}
    const magnitude = Math.abs(det)
    const trusted = bound < ${MAX_CANCELLATION[n]} * magnitude && ${repeat(n - 1, () => 'size', ' * ')} < 1e36 * magnitude`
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

export const solvers: Template = {
  path: 'src/cofactors/solve.generated.ts',
  source: SIZES.map(solver).join(''),
}
