// Compares a stored row with what other rows add up to.
import type { RowStore } from './row-store.js'

/** One column of some rows, without its missing cells. */
export interface Summary {
  count: number
  nonzero: number
  sum: number
  min: number
  max: number
}

export type Agreement = (value: number, summary: Summary) => boolean

/** How far a total may be from the sum of the rounded numbers that a file shows. */
const ROUNDING = 0.005

const isNear = (value: number, other: number, tolerance: number): boolean =>
  Math.abs(value - other) <= tolerance * Math.abs(value)

export const isSum: Agreement = (value, { sum }) => isNear(value, sum, ROUNDING)
export const isExactSum: Agreement = (value, { sum }) => isNear(value, sum, 1e-9)
export const isAverage: Agreement = (value, { sum, count }) =>
  count > 1 && isNear(value, sum / count, ROUNDING)
export const isInRange: Agreement = (value, { min, max }) => value >= min && value <= max

export class Sums {
  readonly #store: RowStore
  readonly #missing: unknown

  /** @param missing What the store has for a missing cell, if not NaN. */
  constructor(store: RowStore, missing: unknown) {
    this.#store = store
    this.#missing = missing
  }

  /** Each column of the rows from `from` up to `to`. */
  summarize(from: number, to: number, except: readonly { readonly at: number }[] = []): Summary[] {
    const excepted = new Set(except.map(({ at }) => at))
    const group = Array.from({ length: this.#store.cols }, () => ({
      count: 0,
      nonzero: 0,
      sum: 0,
      min: Infinity,
      max: -Infinity,
    }))
    for (let i = from; i < to; i++) {
      if (excepted.has(i)) continue
      for (let j = 0; j < group.length; j++) {
        const value = this.#valueAt(i, j)
        if (Number.isNaN(value)) continue
        const summary = group[j]
        summary.count++
        if (value !== 0) summary.nonzero++
        summary.sum += value
        summary.min = Math.min(summary.min, value)
        summary.max = Math.max(summary.max, value)
      }
    }
    return group
  }

  /** The share of a row's numbers, zeros aside, that agree with the summary of their column. */
  share(at: number, group: readonly Summary[], agrees: Agreement): number {
    const compared = [...group.keys()].filter((j) => this.#valueAt(at, j))
    return compared.filter((j) => agrees(this.#valueAt(at, j), group[j])).length / (compared.length || 1)
  }

  #valueAt(i: number, j: number): number {
    const value = this.#store.get(i, j)
    return value === this.#missing && value !== 0 ? Number.NaN : value
  }
}
