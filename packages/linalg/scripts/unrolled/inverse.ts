// The inverse and the determinant by cofactors, with a test that says when they can be trusted.
//
// Take the matrix with each column scaled to a sum of magnitudes of 1, which changes no rounding error. Every
// cofactor then has an error of a few ε, so the result is as good as that of elimination if the largest cofactor
// is not small. The test looks at those of the last column, which do not depend on a transform's translation.
// The determinant itself may cancel, as a camera's does: that only shows the matrix to be ill conditioned.
// Whatever fails the test goes to src/cofactors/pivoting.ts, which alone decides what is singular.
import { cofactor, expand, indicesWithout, minors } from './cofactors.js'
import { repeat, SIZES, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { kernel } from './kernel.js'
import { matrix, matrixOut } from './parameters.js'
import { list, returnMatrix, sum } from './statements.js'

/** How far below 1 the scaled cofactors may be. The tests show that this keeps errors under 30·n·ε. */
const MAX_CANCELLATION = 256

/** The same for an affine 4x4 matrix, in which the last column has a single cofactor that is not zero. */
const MAX_AFFINE_CANCELLATION = 1024

/** A scaled determinant above the reciprocal of this is far from the rule for singularity. */
const MAX_CONDITION = '1e12'

function product(count: number, factor: (index: number) => string): string {
  return repeat(count, factor, ' * ')
}

/** Declares `sum0`, `sum1` and so on: the sums of magnitudes in the first `rows` rows of each column. */
function columnSums(n: number, rows: number): string {
  return repeat(n, (j) => `const sum${j} = ${sum(rows, (i) => `Math.abs(a${i + j * n})`)}`)
}

/** Rules out overflow and underflow on the way, and in a result of 32 bits. NaN fails it too. */
function isInRange(n: number): string {
  return `${product(n - 1, () => 'size')} < 1e36 * Math.abs(det)`
}

/** Declares `det`, `trusted`, and the cofactors of the last column as `c0`, `c1` and so on. */
export function judgedDeterminant(n: number): string {
  const independent = `leading < ${MAX_CANCELLATION} * (${sum(n, (i) => `Math.abs(c${i})`)})`
  return `${repeat(n, (i) => `const c${i} = ${cofactor(n, i, n - 1)}`)}
    const det = ${sum(n, (i) => `a${i + (n - 1) * n} * c${i}`)}
    ${columnSums(n, n)}
    const size = ${sum(n, (j) => `sum${j}`)}
    const leading = ${product(n - 1, (j) => `sum${j}`)}
    const trusted = ${n > 2 ? `${independent} &&` : ''}
      leading * sum${n - 1} < ${MAX_CONDITION} * Math.abs(det) && ${isInRange(n)}`
}

/** The elements of the inverse, column by column, after {@link judgedDeterminant} and `scale = 1 / det`. */
export function inverseElements(n: number): string[] {
  return list(n * n, (k) => {
    const [row, col] = [k % n, Math.floor(k / n)]
    return `(${row === n - 1 ? `c${col}` : cofactor(n, col, row)}) * scale`
  })
}

/** A scale of zero leaves a column of zeros, which needs no second opinion. */
export function hasZeroColumn(count: number): string {
  return repeat(count, (j) => `sum${j} === 0`, ' || ')
}

function giveUp(n: number, columns = n): string {
  return `return ${hasZeroColumn(columns)} ? undefined : tryInverseByPivoting(${n}, aData, outData)`
}

/** The code, after the 2x2 minors that it uses. */
function withMinors(n: number, code: string): string {
  const declarations = `${minors(n, 'top')}\n${minors(n, 'bottom')}`.split('\n')
  return [...declarations.filter((line) => code.includes(line.split(' ')[1])), code].join('\n')
}

function reads(indices: number[]): string {
  return indices.map((k) => `const a${k} = aData[${k}]`).join('\n')
}

/** For a last row of 0, 0, 0, 1, which models and views have. Half of the terms drop out. */
function affineInverse(): string {
  const linear = (i: number, j: number): string =>
    expand(4, indicesWithout(3, i), indicesWithout(3, j), (i + j) % 2 === 1)
  const elements = list(16, (k) => {
    const [row, col] = [k % 4, k >> 2]
    if (row === 3) return col === 3 ? '1' : '0'
    return col === 0 ? `c${row} * scale` : `(${col === 3 ? cofactor(4, 3, row) : linear(col, row)}) * scale`
  })
  // The same test holds for scaled rows, which suits an orthographic camera: its rows differ greatly in size.
  const rowSums = product(3, (i) => `(${sum(3, (j) => `Math.abs(a${i + 4 * j})`)})`)
  // Its own reads keep the engine from sharing work with the general case, and spilling that to the stack.
  return `if (aData[15] === 1 && aData[11] === 0 && aData[7] === 0 && aData[3] === 0) {
      ${reads(indicesWithout(16, 3, 7, 11, 15))}
      ${repeat(3, (j) => `const c${j} = ${linear(0, j)}`)}
      const det = a0 * c0 + a4 * c1 + a8 * c2
      ${columnSums(4, 3)}
      const size = sum0 + sum1 + sum2 + sum3 + 1
      const limit = ${MAX_AFFINE_CANCELLATION} * Math.abs(det)
      const trusted = (sum0 * sum1 * sum2 < limit || ${rowSums} < limit) && ${isInRange(4)}
      if (!trusted) ${giveUp(4, 3)}
      const scale = 1 / det
      ${withMinors(4, returnMatrix(elements))}
    }`
}

function inverse(n: number): string {
  const general = `${judgedDeterminant(n)}
    if (!trusted) ${giveUp(n)}
    const scale = 1 / det
    ${returnMatrix(inverseElements(n))}`
  return kernel({
    name: `tryInverse${n}`,
    parameters: { a: matrix(n), out: matrixOut(n) },
    returns: 'AnyMat | undefined',
    body: `${n === 4 ? `${affineInverse()}\n${reads(indicesWithout(16))}` : ''}
      ${withMinors(n, general)}`,
  })
}

/** Whole numbers whose products fit in 53 bits are exact, however much they cancel. */
function determinant(n: number): string {
  const code = `${judgedDeterminant(n)}
    if (trusted) return det
    if (size < Number.POSITIVE_INFINITY && (${hasZeroColumn(n)})) return 0
    return hasExactCofactors(${n}, aData) ? det + 0 : +detByPivoting(operation, ${n}, aData)`
  return kernel({
    name: `det${n}`,
    parameters: { a: matrix(n) },
    returns: 'number',
    body: withMinors(n, code),
  })
}

export const inverses: Template = fileOf(
  'src/cofactors/inverse.generated.ts',
  SIZES.flatMap((n) => [inverse(n), determinant(n)]),
  { 'cofactors/pivoting': ['detByPivoting', 'hasExactCofactors', 'tryInverseByPivoting'] },
)
