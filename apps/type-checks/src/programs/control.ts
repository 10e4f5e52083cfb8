import { type Add, type Mul, size } from '@shapewise/dim'
import {
  expm,
  inverse,
  type Mat,
  mat,
  matrixPower,
  solve,
  type Vec,
  type VecLike,
  type VecOut,
  vec,
} from '@shapewise/linalg'

/** The system x' = A·x + B·u, with N states and M inputs. */
export interface System<N extends number, M extends number> {
  readonly a: Mat<N, N>
  readonly b: Mat<N, M>
}

/** The same system in steps of `dt`, with each input held for a step. */
export function discretize<N extends number, M extends number>(
  { a, b }: System<N, M>,
  dt: number,
): System<N, M> {
  const [n, m] = [b.rows, b.cols]
  const augmented = mat.vstack(mat.hstack(a, b), mat.zeros(m, size.add(n, m)))
  const step = expm(mat.scale(augmented, dt))
  return { a: mat.block(step, 0, 0, n, n), b: mat.block(step, 0, n, n, m) }
}

/** B, A·B, A²·B and so on, side by side. */
export function controllability<N extends number, M extends number>({
  a,
  b,
}: System<N, M>): Mat<N, Mul<N, M>> {
  const result = mat.zeros(a.rows, size.mul(a.rows, b.cols))
  for (let k = 0; k < a.rows; k++) mat.setBlock(result, 0, k * b.cols, mat.mul(matrixPower(a, k), b))
  return result
}

/** The gain of the discrete linear-quadratic regulator, by iterating the Riccati equation. */
export function regulatorGain<N extends number, M extends number>(
  { a, b }: System<N, M>,
  q: Mat<N, N>,
  r: Mat<M, M>,
): Mat<M, N> {
  let cost = q
  let gain = mat.zeros(b.cols, a.rows)
  for (let i = 0; i < 100; i++) {
    const weighted = mat.mul(mat.transpose(b), cost)
    gain = solve(mat.add(r, mat.mul(weighted, b)), mat.mul(weighted, a))
    cost = mat.add(q, mat.mul(mat.mul(mat.transpose(a), cost), mat.sub(a, mat.mul(b, gain))))
  }
  return gain
}

/** A Kalman filter's estimate after the measurement `z = H·x + noise`. */
export function kalmanUpdate<N extends number, Z extends number>(
  { x, p }: { x: Vec<N>; p: Mat<N, N> },
  h: Mat<Z, N>,
  noise: Mat<Z, Z>,
  z: VecLike<NoInfer<Z>>,
): { x: Vec<N>; p: Mat<N, N> } {
  const spread = mat.mul(p, mat.transpose(h))
  const gain = mat.mul(spread, inverse(mat.add(mat.mul(h, spread), noise)))
  return {
    x: vec.add(x, mat.apply(gain, vec.sub(z, mat.apply(h, x)))),
    p: mat.mul(mat.sub(mat.identity(x.length), mat.mul(gain, h)), p),
  }
}

/** Two systems with one input, and the states of the second first. The sizes are added in both orders. */
export function parallel<A extends number, B extends number, M extends number>(
  first: System<A, M>,
  second: System<B, M>,
): System<Add<A, B>, M> {
  const [m, n] = [first.a.rows, second.a.rows]
  const a = mat.vstack(mat.hstack(second.a, mat.zeros(n, m)), mat.hstack(mat.zeros(m, n), first.a))
  const total = size.add(m, n)
  return { a: mat.sized(a, total, total), b: mat.sized(mat.vstack(second.b, first.b), total, first.b.cols) }
}

/** One step of the classical Runge-Kutta method, into `out` if there is one. */
export function rungeKutta<N extends number>(
  f: (x: Vec<N>) => Vec<N>,
  x: Vec<N>,
  dt: number,
  out?: VecOut<N>,
): VecLike<N> {
  const k1 = f(x)
  const k2 = f(vec.addScaled(x, k1, dt / 2))
  const k3 = f(vec.addScaled(x, k2, dt / 2))
  const k4 = f(vec.addScaled(x, k3, dt))
  return vec.addScaled(x, vec.addScaled(vec.add(k1, k4), vec.add(k2, k3), 2), dt / 6, out)
}
