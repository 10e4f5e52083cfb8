// Which typed array a result is kept in. types/elements.ts has the same rules for the compiler.
import { ArgumentError, type Floats, type TypedArray } from '@shapewise/dim'
import { type Elements, fitsSingle, isBig, type Kind, tagOf, tryStore } from '@shapewise/dim/internal'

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

/** The error for a value that the language would wrap or truncate. */
export function misfit(operation: string, data: Elements, index: number, value: unknown): ArgumentError {
  return new ArgumentError(operation, `a value that fits ${tagOf(data)} at index ${index}`, value)
}

/** Writes one value, unless the language would wrap or truncate it. */
export function storeOne(operation: string, data: Elements, index: number, value: unknown): void {
  if (!tryStore(data, index, value)) throw misfit(operation, data, index, value)
}
