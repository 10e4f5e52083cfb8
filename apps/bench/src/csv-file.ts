// A large numeric CSV that takes little memory, as it repeats one block of rows.

export const COLS = 12

const FILE_BYTES = 100e6
const BLOCK_ROWS = 10_000
const CHUNK_BYTES = 1 << 16

export type Digits = '4 decimals' | 'full precision'

export interface CsvFile {
  readonly rows: number
  readonly lastRow: readonly number[]
  chunks(): Iterable<Buffer>
}

export function csvFile(digits: Digits): CsvFile {
  const rowAt = (i: number): string[] =>
    Array.from({ length: COLS }, (_, j) => {
      const value = 1000 * Math.sin((i * COLS + j + 1) ** 2)
      return digits === 'full precision' ? String(value) : value.toFixed(4)
    })
  const block = Buffer.from(Array.from({ length: BLOCK_ROWS }, (_, i) => `${rowAt(i).join()}\n`).join(''))
  const repeats = Math.ceil(FILE_BYTES / block.length)
  return {
    rows: repeats * BLOCK_ROWS,
    lastRow: rowAt(BLOCK_ROWS - 1).map(Number),
    *chunks() {
      for (let i = 0; i < repeats; i++) {
        for (let at = 0; at < block.length; at += CHUNK_BYTES)
          yield Buffer.from(block.subarray(at, at + CHUNK_BYTES))
      }
    },
  }
}
