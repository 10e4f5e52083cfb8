import type { AnyTensor } from '@shapewise/dim'
import {
  checkDisplayCount,
  ELLIPSIS,
  formatNumber,
  holdsData,
  optionsOf,
  shownIndices,
  spellShape,
} from '@shapewise/dim/internal'
import { stridesOf } from '../core/axes.js'
import { checkedKind } from '../core/storage.js'

/** How {@link format} prints. */
export interface FormatOptions {
  /** Significant digits, from 1 to 17. The default is 6. Integers are shown exactly. */
  readonly digits?: number | undefined
  /**
   * Past this many entries on an axis, the middle ones are left out. The default is 12, or less where that would
   * show over 1,000 elements.
   */
  readonly maxEntries?: number | undefined
}

/** An element as text, or the shown entries of an axis. A gap is `undefined`. */
type Shown = string | (Shown | undefined)[]

const SCREENFUL = 1000

function defaultEntries(shape: readonly number[]): number {
  const shown = (most: number): number => shape.reduce((count, size) => count * Math.min(size, most), 1)
  return [12, 6, 4, 2].find((most) => shown(most) <= SCREENFUL) ?? 1
}

/**
 * Text for people to read: the type of element and the shape, then the elements as NumPy lays them out.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.format(tensor.of([[1, -2.5], [30, 1 / 3]], Float32Array), { digits: 3 }))
 * // => Float32 [2, 2]
 * // => [[    1  -2.5]
 * // =>  [   30 0.333]]
 * ```
 */
export function format(a: AnyTensor, options?: FormatOptions): string {
  const operation = 'tensor.format'
  const title = `${checkedKind(operation, a).name.replace('Array', '')} ${spellShape(a.shape)}`
  const { shape, data } = a
  const { digits = 6, maxEntries = defaultEntries(shape) } = optionsOf(operation, options, holdsData)
  checkDisplayCount(operation, 'digits', digits, 17)
  checkDisplayCount(operation, 'maxEntries', maxEntries)
  if (data.length === 0) return `${title}\n[]`
  const strides = stridesOf(shape)
  let width = 0

  function choose(axis: number, position: number): Shown {
    if (axis < shape.length) {
      const indices = shownIndices(shape[axis], maxEntries)
      return indices.map((i) => (i === undefined ? i : choose(axis + 1, position + i * strides[axis])))
    }
    const value = data[position]
    const text = typeof value === 'bigint' ? String(value) : formatNumber(value, digits)
    width = Math.max(width, text.length)
    return text
  }

  function layOut(shown: Shown | undefined, axis: number): string {
    if (shown === undefined) return ELLIPSIS
    if (typeof shown === 'string') return shown.padStart(width)
    const breaks = shape.length - 1 - axis
    const separator = breaks === 0 ? ' ' : '\n'.repeat(breaks) + ' '.repeat(axis + 1)
    return `[${shown.map((entry) => layOut(entry, axis + 1)).join(separator)}]`
  }

  return `${title}\n${layOut(choose(0, 0), 0)}`
}
