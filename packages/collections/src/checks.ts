import { ArgumentError, checkSize, DimensionError, type TypedArray } from '@shapewise/dim'

export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && 'length' in value
}

export function checkArray(operation: string, value: unknown): void {
  if (!Array.isArray(value) && !isTypedArray(value)) {
    throw new ArgumentError(operation, 'an array or a typed array', value)
  }
}

export function checkFunction(operation: string, value: unknown): void {
  if (typeof value !== 'function') throw new ArgumentError(operation, 'a function', value)
}

export function checkInteger(operation: string, value: unknown): void {
  if (!Number.isSafeInteger(value)) throw new ArgumentError(operation, 'an integer', value)
}

export function checkIterable(operation: string, value: unknown): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    throw new ArgumentError(operation, 'an iterable', value)
  }
}

export function checkPositive(operation: string, size: number): void {
  checkSize(operation, size)
  if (size === 0) throw new DimensionError(operation, 'a size of 1 or more', size)
}

/** A value in the place of the options would otherwise be ignored. */
export function checkOptions(operation: string, options: unknown): void {
  if (options === undefined) return
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new ArgumentError(operation, 'an object of options', options)
  }
}
