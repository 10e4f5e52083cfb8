import { ArgumentError, checkSize, DimensionError } from '@shapewise/dim'

export function checkInteger(operation: string, value: unknown): void {
  if (!Number.isSafeInteger(value)) throw new ArgumentError(operation, 'an integer', value)
}

export function checkPositive(operation: string, size: number): void {
  checkSize(operation, size)
  if (size === 0) throw new DimensionError(operation, 'a size of 1 or more', size)
}
