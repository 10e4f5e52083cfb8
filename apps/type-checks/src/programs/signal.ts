import { chunk, flatten, map, reverse, windows, zip } from '@shapewise/collections'
import {
  type Add,
  type Div,
  type Mul,
  type ReadonlyVec,
  type Sized,
  type Sub,
  size,
  sized,
} from '@shapewise/dim'
import { type Mat, mat, solve, type Vec, type VecLike, vec } from '@shapewise/linalg'
import * as sparse from '@shapewise/sparse'

/** The full convolution of two signals. */
export function convolve<N extends number, M extends number>(
  a: VecLike<N>,
  b: VecLike<M>,
): Vec<Sub<Add<N, M>, 1>> {
  const result = vec.zeros(size.sub(size.add(a.length, b.length), 1))
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) result[i + j] += a[i] * b[j]
  return result
}

/** A finite impulse response filter, wherever all of its taps lie on the signal. */
export function filterValid<N extends number, K extends number>(
  signal: Vec<N>,
  taps: Vec<K>,
): Vec<Sub<N, Sub<K, 1>>> {
  const flipped = reverse(taps)
  return map(windows(signal, taps.length), (window) => vec.dot(window, flipped))
}

/** One level of the Haar transform: the means and the half differences of neighbors. */
export function haar<N extends number>(signal: Vec<N>): [means: Vec<Div<N, 2>>, details: Vec<Div<N, 2>>] {
  const couples = chunk(signal, 2)
  return [map(couples, ([a, b]) => (a + b) / 2), map(couples, ([a, b]) => (a - b) / 2)]
}

/** Two channels as one stereo buffer. */
export function interleave<N extends number>(
  left: ReadonlyVec<N>,
  right: ReadonlyVec<NoInfer<N>>,
): Sized<Float32Array<ArrayBuffer>, Mul<N, 2>> {
  return vec.toFloat32(flatten(zip(left, right)))
}

/** The magnitudes of a real signal's discrete Fourier transform, up to the Nyquist frequency. */
export function spectrum<N extends number>(signal: VecLike<N>): Vec<Add<Div<N, 2>, 1>> {
  const n = signal.length
  const bins = size.add(size.div(n, 2), 1)
  const basis = (wave: (angle: number) => number): Mat<typeof bins, N> =>
    mat.init(bins, n, (k, i) => wave((2 * Math.PI * k * i) / n))
  const parts = zip(mat.apply(basis(Math.cos), signal), mat.apply(basis(Math.sin), signal))
  return map(parts, (part) => Math.hypot(...part))
}

/** The coefficients of an autoregressive model from P + 1 autocorrelations, by the Yule-Walker equations. */
export function autoregression<P extends number>(order: P, lags: NoInfer<VecLike<Add<P, 1>>>): Vec<P> {
  const toeplitz = mat.init(order, order, (i, j) => lags[Math.abs(i - j)])
  return solve(toeplitz, sized(Array.from(lags).slice(1), order))
}

/** The signal nearest to a noisy one, where each squared step between samples costs `stiffness`. */
export function smooth<N extends number>(noisy: VecLike<N>, stiffness: number): Vec<N> {
  const n = noisy.length
  const steps = sparse.fromDiagonals(size.sub(n, 1), n, { 0: -1, 1: 1 })
  const roughness = sparse.mul(sparse.transpose(steps), steps)
  return sparse.solve(sparse.addScaled(sparse.identity(n), roughness, stiffness), noisy)
}
