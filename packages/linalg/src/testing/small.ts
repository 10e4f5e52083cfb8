// Arbitrary vectors and matrices in every kind of storage, and ways to compare results.
import fc from 'fast-check'
import { expect } from 'vitest'

export const STORAGES = {
  plain: (values) => [...values],
  float32: (values) => Float32Array.from(values),
  float64: (values) => Float64Array.from(values),
} satisfies Record<string, (values: number[]) => unknown>

export const storage = fc.constantFrom(...Object.values(STORAGES))

/** Eighths from -8 to 8: their sums and products are exact, in 32 bits too. */
export const eighth = fc.integer({ min: -64, max: 64 }).map((n) => n / 8)

export const numbers = (length: number, element = eighth) =>
  fc.array(element, { minLength: length, maxLength: length })

/** Half the time the operands of a call share one kind of storage, since that has code of its own. */
export const storages = fc.oneof(
  storage.map((one) => [one, one, one]),
  fc.tuple(storage, storage, storage),
)

/** Runs a property on seeded inputs. */
export function forAll<T>(inputs: fc.Arbitrary<T>, property: (input: T) => void, numRuns = 150): void {
  fc.assert(
    fc.property(inputs, (input) => void property(input)),
    { seed: 20, numRuns },
  )
}

type Elements = ArrayLike<number> | { data: ArrayLike<number> }

/** The elements of a vector or a matrix, with -0 as 0. */
export function elementsOf(a: Elements): number[] {
  return Array.from('data' in a ? a.data : a, (x) => x + 0)
}

export function expectClose(received: Elements, expected: Elements, tolerance = 1e-13): void {
  const [got, wanted] = [elementsOf(received), elementsOf(expected)]
  const close = (x: number, i: number) =>
    Math.abs(x - wanted[i]) <= tolerance * Math.max(1, Math.abs(wanted[i]))
  if (got.length !== wanted.length || !got.every(close)) expect(got).toEqual(wanted)
}
