import type { AnyMat } from '@shapewise/dim'
import fc from 'fast-check'
import recorded from './numpy-files.json' with { type: 'json' }

export const seeded = { seed: 20160101, numRuns: 200 }

export function rowsOf({ rows, cols, data }: AnyMat): number[][] {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => data[i + j * rows]))
}

export function matrixOf(rows: number[][]) {
  const cols = rows[0].length
  const data = Float64Array.from(rows[0].flatMap((_, j) => rows.map((row) => row[j])))
  return { rows: rows.length, cols, data }
}

export const ascii = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0))

export const fromBase64 = (text: string) => ascii(atob(text))

/** A file as NumPy wrote it. Its matrix is [[1, 2, 3], [4, 5, 100]], the middle column negated if signed. */
export const numpyFile = (name: string) => fromBase64((recorded.base64 as Record<string, string>)[name])

/** Small matrices of every kind of double, and of the short decimals that could pass for thousands. */
export const anyMatrix = fc
  .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 4 }))
  .chain(([rows, cols]) => {
    const element = fc.oneof(
      fc.double(),
      fc.integer({ min: -99999, max: 99999 }).map((n) => n / 1000),
    )
    return fc.array(fc.array(element, { minLength: cols, maxLength: cols }), {
      minLength: rows,
      maxLength: rows,
    })
  })
  .map(matrixOf)

export function thrownBy(action: () => unknown): unknown {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('nothing was thrown')
}

/** A matrix on one line, such as `1 2|3 4`. */
export function spell(matrix: AnyMat): string {
  return rowsOf(matrix)
    .map((row) => row.join(' '))
    .join('|')
}
