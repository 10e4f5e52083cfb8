import * as math from 'mathjs'
import { type Entrant, python } from '../harness/index.js'
import type { Matrix } from './problems.js'

/** SuperLU's best setting for a symmetric pattern. Its default ordering fills about twice as much. */
export const SPLU = "splu(A, permc_spec='MMD_AT_PLUS_A', options={'SymmetricMode': True})"

/** An expression in scipy, where `A` is the matrix in compressed columns. */
export function scipy(
  expression: string,
  a: Matrix,
  inputs: object = {},
  more: { setup?: string; read?: string } = {},
): Entrant {
  const setup = [
    'from scipy.sparse.linalg import *',
    "A = scipy.sparse.csc_array((a['values'], a['rowIndices'], a['colStarts']), (a['rows'], a['cols']))",
    more.setup ?? '',
  ].join('\n')
  return python(expression, { a, ...inputs }, { ...more, setup })
}

/** mathjs declares this as a function that returns the reviver, but it is the reviver itself. */
const reviver = math.reviver as unknown as (key: string, value: unknown) => unknown

export function toMathjs({ rows, cols, colStarts, rowIndices, values }: Matrix): math.Matrix {
  const [ptr, index, numbers] = [colStarts, rowIndices, values].map((array) => Array.from(array))
  const stored = {
    mathjs: 'SparseMatrix',
    values: numbers,
    index,
    ptr,
    size: [rows, cols],
    datatype: 'number',
  }
  return reviver('', stored) as math.Matrix
}
