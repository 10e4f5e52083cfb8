import fc from 'fast-check'

export const TEN_MILLION = 10_000_000

/** For tests on large inputs. Quadratic work would need hours. */
export const LONG = { timeout: 600_000 }

/** Checks a property on the same cases in every run. */
export function forAll<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [I in keyof Values]: fc.Arbitrary<Values[I]> },
  check: (...values: Values) => void,
  numRuns = 100,
): void {
  const property = fc.property(fc.tuple<Values>(...arbitraries), (values) => void check(...values))
  fc.assert(property, { seed: 2024, numRuns })
}

export const bytes = fc.array(fc.nat(255), { maxLength: 100, size: 'max' })

/** Makes an array of one kind from a list of bytes. */
export const kinds = fc.constantFrom<(values: number[]) => number[] | Uint8Array | Float64Array>(
  (values) => [...values],
  (values) => Float64Array.from(values),
  (values) => Uint8Array.of(99, ...values, 99).subarray(1, -1),
)

/** 0, 1, 2 and so on. */
export function counting(length: number): Int32Array {
  const values = new Int32Array(length)
  for (let i = 0; i < length; i++) values[i] = i
  return values
}
