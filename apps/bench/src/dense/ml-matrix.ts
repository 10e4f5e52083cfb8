// ml-matrix as a peer. It keeps a matrix as an array of rows.
import type { AnyMat } from '@shapewise/linalg'
import { AbstractMatrix, Matrix } from 'ml-matrix'
import { type Entrant, entrant } from '../harness/index.js'
import { type Dense, fromRowMajor, transposed } from './matrices.js'

export function toMlMatrix(a: AnyMat): Matrix {
  return Matrix.from1DArray(a.rows, a.cols, transposed(a).data)
}

export function fromMlMatrix(a: AbstractMatrix): Dense {
  return fromRowMajor(a.rows, a.columns, a.to1DArray())
}

/** An entrant whose result is a matrix of ml-matrix, or a record that holds some. */
export function mlMatrix(work: (index: number) => object): Entrant {
  const read = (value: unknown): unknown => (value instanceof AbstractMatrix ? fromMlMatrix(value) : value)
  return entrant(work, {
    read: (result) =>
      result instanceof AbstractMatrix
        ? read(result)
        : Object.fromEntries(Object.entries(result).map(([name, value]) => [name, read(value)])),
  })
}
