import { type AnyMat, DimensionError } from '@shapewise/dim'

export function checkMat(operation: string, { rows, cols, data }: AnyMat): void {
  if (data.length !== rows * cols) throw new DimensionError(operation, rows * cols, data.length)
}

export function checkSquare(operation: string, a: AnyMat): void {
  checkMat(operation, a)
  if (a.rows !== a.cols) throw new DimensionError(operation, 'a square matrix', `${a.rows}x${a.cols}`)
}
