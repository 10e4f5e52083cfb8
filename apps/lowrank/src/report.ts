import type { AnyMat, AnySparse } from '@shapewise/dim'
import { activeBackend } from '@shapewise/kernels'

/** A list is cut after this many items. */
const SHOWN = 5

export interface Outcome {
  readonly singularValues: readonly number[]
  /** Relative, in the Frobenius norm. */
  readonly error: number
  /** What the matrix itself takes, with its values in float32. */
  readonly originalBytes: number
  readonly byteCount: number
  readonly milliseconds: number
}

/** One line of the report. Text from a file loses its control characters, which a terminal would obey. */
export function printField(label: string, value: string | readonly string[]): void {
  const items = typeof value === 'string' ? [value] : value
  const text = `${items.slice(0, SHOWN).join(', ')}${items.length > SHOWN ? ', …' : ''}`
  console.log(`${label.padEnd(17)}${text.replace(/\p{Cc}/gu, ' ')}`)
}

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`

function describeSaving(original: number, encoded: number): string {
  const sizes = `the factors take ${encoded}, and the matrix in float32 ${original}`
  return encoded < original
    ? `${original - encoded} (${percent(1 - encoded / original)}): ${sizes}`
    : `none: ${sizes}`
}

function describeBackend(): string {
  const { name, threads } = activeBackend()
  if (name === 'plain') return 'plain JavaScript'
  return name === 'threads' ? `WebAssembly SIMD, on ${threads} threads` : 'WebAssembly SIMD'
}

export function report(
  { rows, cols }: AnyMat | AnySparse,
  { singularValues, error, originalBytes, byteCount, milliseconds }: Outcome,
): void {
  printField('Matrix', `${rows}x${cols}, kept to rank ${singularValues.length}`)
  printField(
    'Singular values',
    singularValues.map((value) => `${Number(value.toPrecision(8))}`),
  )
  printField('Relative error', `${percent(error)} (Frobenius)`)
  printField('Bytes saved', describeSaving(originalBytes, byteCount))
  printField('Time', `${milliseconds.toFixed(1)} ms`)
  printField('Kernels', describeBackend())
}
