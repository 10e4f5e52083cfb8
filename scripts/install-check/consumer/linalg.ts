import { type Mat, mat, solve, svd, type Vec } from '@shapewise/linalg'
import { cross } from '@shapewise/linalg/vec'

export const a = mat.of([
  [2, 1],
  [1, 3],
])
export const x: Vec<2> = solve(a, [4, 7])
console.log(x.map((value) => value.toFixed(9)).join()) // => 1.000000000,2.000000000
console.log(cross([1, 0, 0], [0, 1, 0]).join()) // => 0,0,1

// Large enough for WebAssembly. The square of a matrix of ones has one singular value, n².
const ones = mat.from(64, 64, new Float64Array(64 * 64).fill(1))
export const factors = svd(mat.mul(ones, ones))
console.log(factors.s[0].toFixed(6)) // => 4096.000000

export function rebuild<R extends number, C extends number>(m: Mat<R, C>): Mat<R, C> {
  const { u, s, vt } = svd(m)
  return mat.mul(mat.mul(u, mat.diag(s)), vt)
}

// @ts-expect-error the inner sizes differ
export const mistake = (): unknown => mat.mul(mat.zeros(2, 3), mat.zeros(2, 3))
