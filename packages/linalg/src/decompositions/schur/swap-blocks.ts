// Exchanges two neighboring diagonal blocks of a real Schur form, after Bai and Demmel. For [[A, C], [0, B]], the
// columns of [X; I] with A·X - X·B = -C span the subspace that belongs to B, and rotations bring it to the front.
import type { HessenbergMatrix } from './hessenberg-matrix.js'

/** Small row-major matrices of this width, which are reused so that a swap allocates nothing. */
const WIDTH = 5
const system = /* @__PURE__ */ new Float64Array(4 * WIDTH)
const subspace = /* @__PURE__ */ new Float64Array(4 * WIDTH)
const trial = /* @__PURE__ */ new Float64Array(4 * WIDTH)
/** The row, cosine and sine of each rotation. */
const rotations = /* @__PURE__ */ new Float64Array(3 * 5)

function rotate(
  a: Float64Array,
  x: number,
  y: number,
  step: number,
  count: number,
  c: number,
  s: number,
): void {
  for (; count > 0; count--, x += step, y += step) {
    const first = a[x]
    a[x] = c * first + s * a[y]
    a[y] = c * a[y] - s * first
  }
}

/** Fills `subspace` with [X; I]. Equal eigenvalues make X infinite or NaN, which the trial then rejects. */
function findSubspace(t: HessenbergMatrix, k: number, p: number, q: number): void {
  const size = p * q
  // Unknown i + j·p is element (i, j) of X, and the right side follows the last of them.
  system.fill(0)
  for (let j = 0, row = 0; j < q; j++) {
    for (let i = 0; i < p; i++, row += WIDTH) {
      for (let m = 0; m < p; m++) system[row + m + j * p] += t.get(k + i, k + m)
      for (let m = 0; m < q; m++) system[row + i + m * p] -= t.get(k + p + m, k + p + j)
      system[row + size] = -t.get(k + i, k + p + j)
    }
  }
  for (let j = 0; j < size; j++) {
    for (let i = j + 1; i < size; i++) {
      t.turn.aim(system[j * WIDTH + j], system[i * WIDTH + j])
      rotate(system, j * WIDTH + j, i * WIDTH + j, 1, size + 1 - j, t.turn.c, t.turn.s)
    }
  }
  subspace.fill(0)
  for (let i = size - 1; i >= 0; i--) {
    const x = system[i * WIDTH + size] / system[i * WIDTH + i]
    for (let above = 0; above < i; above++) system[above * WIDTH + size] -= x * system[above * WIDTH + i]
    subspace[(i % p) * WIDTH + Math.floor(i / p)] = x
  }
  for (let j = 0; j < q; j++) subspace[(p + j) * WIDTH + j] = 1
}

/** Lists the rotations that make `subspace` triangular, and says whether they leave only rounding below the blocks. */
function planRotations(t: HessenbergMatrix, k: number, p: number, q: number): boolean {
  const { turn } = t
  const size = p + q
  let largest = 0
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      trial[i * WIDTH + j] = t.get(k + i, k + j)
      largest = Math.max(largest, Math.abs(trial[i * WIDTH + j]))
    }
  }
  for (let j = 0, at = 0; j < q; j++) {
    for (let i = p + j - 1; i >= j; i--) {
      // Beyond this size the squares in a rotation would overflow.
      if (!(turn.aim(subspace[i * WIDTH + j], subspace[(i + 1) * WIDTH + j]) < 1e150)) return false
      rotate(subspace, i * WIDTH, (i + 1) * WIDTH, 1, q, turn.c, turn.s)
      rotate(trial, i * WIDTH, (i + 1) * WIDTH, 1, size, turn.c, turn.s)
      rotate(trial, i, i + 1, WIDTH, size, turn.c, turn.s)
      rotations[at++] = k + i
      rotations[at++] = turn.c
      rotations[at++] = turn.s
    }
  }
  for (let i = q; i < size; i++) {
    for (let j = 0; j < q; j++)
      if (!(Math.abs(trial[i * WIDTH + j]) <= 10 * Number.EPSILON * largest)) return false
  }
  return true
}

/**
 * Exchanges the block of size p at (k, k) with the block of size q after it. Where their eigenvalues are too close
 * for that to be accurate, it changes nothing and returns false. A pair may come out as two real eigenvalues.
 */
export function swapBlocks(t: HessenbergMatrix, k: number, p: number, q: number): boolean {
  findSubspace(t, k, p, q)
  if (!planRotations(t, k, p, q)) return false
  for (let at = 0; at < 3 * p * q; at += 3) {
    t.turn.c = rotations[at + 1]
    t.turn.s = rotations[at + 2]
    t.rotate(rotations[at] | 0, k, k + p + q - 1)
  }
  for (let i = q; i < p + q; i++) for (let j = 0; j < q; j++) t.set(k + i, k + j, 0)
  if (q === 2) t.standardizePair(k)
  if (p === 2) t.standardizePair(k + q)
  return true
}
