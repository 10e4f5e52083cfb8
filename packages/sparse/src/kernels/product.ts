// The product of two sparse matrices, by Gustavson's algorithm: each column is summed in a dense vector.
import type { AnySparse } from '@shapewise/dim'
import {
  type Arena,
  allocate,
  allocateZeros,
  startModule,
  type Workspace,
  withinLimit,
  withWorkspace,
} from '@shapewise/kernels/internal'
import { sortRange } from '../core/sort.js'
import { PRODUCT_MODULE } from '../modules/product.generated.js'

interface ProductKernels {
  /**
   * Adds to `sums` the `terms` columns of A that `picks` lists, times `factors`. It lists at `found` each row that
   * did not yet bear this stamp, and returns how many they are. `found` has room for four more.
   */
  accumulate(
    terms: number,
    starts: number,
    rows: number,
    values: number,
    picks: number,
    factors: number,
    stamp: number,
    stamps: number,
    sums: number,
    found: number,
  ): number
  /** Writes the found rows in ascending order, with their sums, which it sets to 0 again. */
  collect(count: number, isSorted: boolean, found: number, sums: number, rows: number, values: number): void
}

function productKernels(arena: Arena): ProductKernels {
  const { f64, i32 } = arena
  return (
    startModule(arena, PRODUCT_MODULE) ?? {
      accumulate(terms, starts, rows, values, picks, factors, stamp, stamps, sums, found) {
        let count = 0
        for (let q = 0; q < terms; q++) {
          const k = i32[picks + q]
          for (let p = i32[starts + k], end = i32[starts + k + 1]; p < end; p++) {
            const i = i32[rows + p]
            if (i32[stamps + i] !== stamp) i32[found + count++] = i
            i32[stamps + i] = stamp
            f64[sums + i] += f64[values + p] * f64[factors + q]
          }
        }
        return count
      },
      collect(count, isSorted, found, sums, rows, values) {
        if (!isSorted) sortRange(i32, found, found + count)
        for (let k = 0; k < count; k++) {
          const i = i32[found + k]
          i32[rows + k] = i
          f64[values + k] = f64[sums + i]
          f64[sums + i] = 0
        }
      },
    }
  )
}

/** The kernel's own sort takes quadratic time, and is the quicker one up to this length. */
const SHORT = 128

/** Up to this many multiplications, room is set aside for an entry from each, which saves counting the entries. */
const FEW = 2 ** 23

function load(w: Workspace<unknown>, array: Int32Array | Float64Array, type: 'i32' | 'f64'): number {
  const at = allocate(w, array.length, type)
  w.arena[type].set(array, at)
  return at
}

/** @throws {@link TooLargeError} as soon as the count of the entries shows that they cannot fit. */
export function sparseBySparse(operation: string, a: AnySparse, b: AnySparse): AnySparse {
  return withWorkspace(operation, productKernels, 0, (w) => {
    const { f64, i32 } = w.arena
    const [starts, rows, picks] = [a.colStarts, a.rowIndices, b.rowIndices].map((array) =>
      load(w, array, 'i32'),
    )
    const [values, factors] = [a.values, b.values].map((array) => load(w, array, 'f64'))
    const stamps = allocateZeros(w, a.rows, 'i32')
    const sums = allocateZeros(w, a.rows)
    const found = allocate(w, a.rows + 4, 'i32')
    const sumColumn = (j: number, stamp: number): number => {
      const from = b.colStarts[j]
      const terms = b.colStarts[j + 1] - from
      return w.kernels.accumulate(
        terms,
        starts,
        rows,
        values,
        picks + from,
        factors + from,
        stamp,
        stamps,
        sums,
        found,
      )
    }

    let room = 0
    for (let q = 0; q < b.rowIndices.length; q++)
      room += a.colStarts[b.rowIndices[q] + 1] - a.colStarts[b.rowIndices[q]]
    if (room > FEW) {
      room = 0
      for (let j = 0; j < b.cols && withinLimit(w, 1.5 * room); j++) room += sumColumn(j, b.cols + j + 1)
      f64.fill(0, sums, sums + a.rows)
    }
    // One allocation holds the values and then the rows, so that a restart comes once at most.
    const foundValues = allocate(w, room + Math.ceil(room / 2))
    const foundRows = 2 * (foundValues + room)

    const colStarts = new Int32Array(b.cols + 1)
    for (let j = 0; j < b.cols; j++) {
      const count = sumColumn(j, j + 1)
      if (count > SHORT) sortRange(i32, found, found + count)
      w.kernels.collect(
        count,
        count > SHORT,
        found,
        sums,
        foundRows + colStarts[j],
        foundValues + colStarts[j],
      )
      colStarts[j + 1] = colStarts[j] + count
    }
    return {
      rows: a.rows,
      cols: b.cols,
      colStarts,
      rowIndices: i32.slice(foundRows, foundRows + colStarts[b.cols]),
      values: f64.slice(foundValues, foundValues + colStarts[b.cols]),
    }
  })
}
