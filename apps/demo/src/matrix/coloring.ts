import { init } from '@shapewise/collections'
import { autoDomain } from '@shapewise/color'
import type { Dim, Mat, Vec } from '@shapewise/dim'
import { mat } from '@shapewise/linalg'

export type Picture = Mat<Dim<'height'>, Dim<'width'>>

export const ranges = ['1–99%', 'full', 'by column'] as const
export type Range = (typeof ranges)[number]

/** The ends of the color scale, for each way to choose them. */
export interface Domains {
  readonly full: Vec<2>
  /** From the 1st to the 99th percentile, so that a few peaks do not darken the rest. */
  readonly core: Vec<2>
  readonly columns: readonly Vec<2>[]
  readonly suggested: Range
}

export function findDomains(picture: Picture, full: Vec<2>): Domains {
  const sorted = Float64Array.from(picture.data).filter(Number.isFinite).sort()
  const cut = Math.floor(sorted.length / 100)
  const [low, high] = [sorted[cut], sorted[sorted.length - 1 - cut]]
  const core: Vec<2> = low < high ? [low, high] : full
  const columns = init(picture.cols, (j) => autoDomain(mat.col(picture, j)))
  // Columns in different units would each come out as one flat color on a common scale.
  const flat = columns.filter(([least, most]) => least < most && most - least < (core[1] - core[0]) / 10)
  return { full, core, columns, suggested: 2 * flat.length >= columns.length ? 'by column' : '1–99%' }
}

/** Each column with its domain stretched from 0 to 1. A constant one lies at 0.5. */
export function stretchColumns(picture: Picture, columns: Domains['columns']): Picture {
  return mat.map(picture, (value, _, j) => {
    const [low, high] = columns[j]
    return Number.isNaN(value) || low < high ? (value - low) / (high - low) : 0.5
  })
}

/**
 * How far one picture is from another as they are drawn: the relative Frobenius error of their positions on the color
 * scale, from 0 to 1. A value past an end of the domain has that end's color, and a missing cell does not count.
 */
export function pictureError(original: Picture, approximation: Picture, [low, high]: Vec<2>): number {
  const position = (value: number): number =>
    low < high ? Math.min(Math.max((value - low) / (high - low), 0), 1) : 0.5
  let [difference, size] = [0, 0]
  for (let i = 0; i < original.data.length; i++) {
    if (!Number.isFinite(original.data[i])) continue
    const shown = position(original.data[i])
    difference += (position(approximation.data[i]) - shown) ** 2
    size += shown ** 2
  }
  return Math.sqrt(difference / (size || 1))
}
