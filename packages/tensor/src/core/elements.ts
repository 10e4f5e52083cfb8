// Which typed array a result is kept in. types/elements.ts has the same rules for the compiler.
import { ArgumentError, type Floats, type TypedArray } from '@shapewise/dim'
import { fitsSingle, isBig, type Kind, tagOf, tryStore, tryStoreAll } from '@shapewise/dim/internal'

export function isFloat(kind: Kind): kind is Kind<Floats> {
  return kind === Float32Array || kind === Float64Array
}

export function floating(kind: Kind): Kind<Floats> {
  return isFloat(kind) ? kind : Float64Array
}

export function widened(kind: Kind): Kind {
  return isBig(kind) ? kind : floating(kind)
}

export function promoted(a: Kind, b: Kind): Kind {
  if (a === b) return a
  return (a === Float32Array || b === Float32Array) && fitsSingle(a) && fitsSingle(b)
    ? Float32Array
    : Float64Array
}

/** Writes a value to an array of one element, and says whether it is there. Only a float may be rounded. */
export function holds(data: TypedArray, value: unknown): boolean {
  return tryStore(data, 0, value) && (tagOf(data) !== 'Uint8ClampedArray' || data[0] === Number(value))
}

/** An array of one element. Throws where the language would wrap, truncate or clamp the value. */
export function single(operation: string, kind: Kind, value: unknown): TypedArray {
  const data = new kind(1)
  if (!holds(data, value)) throw new ArgumentError(operation, `a value that fits ${kind.name}`, value)
  return data
}

/** Writes values from `offset` on. Throws where the language would wrap or truncate one. */
export function storeAll(operation: string, values: ArrayLike<unknown>, data: TypedArray, offset = 0): void {
  const index = tryStoreAll(operation, values, data.subarray(offset, offset + values.length))
  if (index < 0) return
  throw new ArgumentError(
    operation,
    `a value that fits ${tagOf(data)} at index ${offset + index}`,
    values[index],
  )
}

/**
 * Gives a function that stores the next element of `data` at each call. It gathers them in blocks, since a line of
 * code that writes to every kind of array is slow.
 */
export function writerTo(operation: string, data: TypedArray): (value: unknown) => void {
  let pending: unknown[] = []
  let stored = 0
  return (value) => {
    pending.push(value)
    if (pending.length < 4096 && stored + pending.length < data.length) return
    storeAll(operation, pending, data, stored)
    stored += pending.length
    pending = []
  }
}
