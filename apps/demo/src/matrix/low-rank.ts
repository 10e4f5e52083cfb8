import { autoDomain } from '@shapewise/color'
import { dim, type Mat } from '@shapewise/dim'
import { mat, svd, vec } from '@shapewise/linalg'
import { type Domains, findDomains, type Picture } from './coloring.js'
import { spread } from './spread.js'
import type { Cols, Rows } from './table.js'

/** A picture has no more pixels on a side than this. A larger matrix is shown by a sample of its rows and columns. */
const MAX_SIDE = 1000

export interface LowRank {
  readonly picture: Picture
  readonly missingCount: number
  /** What the SVD alone took. */
  readonly milliseconds: number
  readonly domains: Domains
  readonly singularValues: number[]
  /** The relative Frobenius error of the best approximation of each rank, from 0 up. */
  readonly errors: number[]
}

/** An SVD needs every cell, so a missing one takes the mean of its column. */
function fillMissing(a: Mat<Rows, Cols>): Mat<Rows, Cols> {
  const means = mat.reduceCols(a, (column) => vec.mean(column.filter(Number.isFinite)) || 0)
  return mat.map(a, (value, _, j) => (Number.isFinite(value) ? value : means[j]))
}

function findErrors(singularValues: readonly number[]): number[] {
  const tails = [0]
  for (const value of singularValues.toReversed()) tails.push(Math.hypot(tails[tails.length - 1], value))
  return tails.toReversed().map((tail) => tail / (tails[tails.length - 1] || 1))
}

/** Takes the SVD once. `approximate` then gives the picture at any rank. */
export function factor(a: Mat<Rows, Cols>): { summary: LowRank; approximate(rank: number): Picture } {
  if (a.data.length === 0) throw new Error('It holds no numbers.')
  const missingCount = a.data.length - Float64Array.from(a.data).filter(Number.isFinite).length
  const filled = missingCount > 0 ? fillMissing(a) : a
  const start = performance.now()
  const { u, s, vt } = svd(filled)
  const milliseconds = performance.now() - start

  const [rows, cols] = [spread(a.rows, MAX_SIDE), spread(a.cols, MAX_SIDE)]
  const [height, width] = [dim('height', rows.length), dim('width', cols.length)]
  const picture = mat.init(height, width, (i, j) => mat.get(a, rows[i], cols[j]))
  const left = mat.scaleCols(
    mat.init(height, u.cols, (i, k) => mat.get(u, rows[i], k)),
    s,
  )
  const right = mat.init(vt.rows, width, (k, j) => mat.get(vt, k, cols[j]))

  return {
    summary: {
      picture,
      missingCount,
      milliseconds,
      domains: findDomains(picture, autoDomain(a)),
      singularValues: s,
      errors: findErrors(s),
    },
    approximate(rank) {
      const k = dim('rank', rank)
      return mat.mul(mat.block(left, 0, 0, height, k), mat.block(right, 0, 0, k, width))
    },
  }
}
