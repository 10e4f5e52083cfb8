import { array, f32le, f64le, matrix, struct } from '@shapewise/codec'
import type { Mat, Vec } from '@shapewise/dim'
import { mat } from '@shapewise/linalg'

export interface Received<R extends number, C extends number, K extends number> {
  readonly s: Vec<K>
  /** The approximation is `left · right`. */
  readonly left: Mat<R, K>
  readonly right: Mat<K, C>
  readonly byteCount: number
}

/** Sends the factors through bytes, with the vectors in float32, and gives what arrives. */
export function transmit<R extends number, C extends number, K extends number>(factors: {
  readonly u: Mat<R, K>
  readonly s: Vec<NoInfer<K>>
  readonly vt: Mat<NoInfer<K>, C>
}): Received<R, C, K> {
  const { u, s, vt } = factors
  // The schema has the sizes in its type: swap `u` and `vt` below and this no longer compiles.
  const Factors = struct({
    u: matrix(f32le, u.rows, u.cols),
    s: array(f64le, u.cols),
    vt: matrix(f32le, vt.rows, vt.cols),
  })
  const bytes = Factors.encode({ u, s, vt })
  const decoded = Factors.decode(bytes)
  const left = mat.scaleCols(mat.toFloat64(decoded.u), decoded.s)
  return { s: decoded.s, left, right: mat.toFloat64(decoded.vt), byteCount: bytes.length }
}
