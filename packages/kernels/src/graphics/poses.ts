// Operations on buffers of quaternions. The caller first checks them with `firstNonRotation`.
import { POSES_MODULE } from '../modules/poses.generated.js'
import { type Attribute, FEW, moduleFactory, packed, place, ranOnSimd, stream } from './stream.js'

/** Addresses and strides are in bytes. */
interface PoseKernels {
  /** 0 if a quaternion is zero or not finite, and otherwise 1. */
  areRotations(count: number, at: number, stride: number): number
  /** Writes 16 floats for each translation, rotation and scale. */
  compose(
    count: number,
    out: number,
    translation: number,
    translationStride: number,
    rotation: number,
    rotationStride: number,
    scale: number,
    scaleStride: number,
  ): void
  /** Moves each of `a` toward its `b`, by the floats at `ts`, or by `t` where `ts` is 0. */
  slerp(count: number, series: number, seriesEnd: number, a: number, b: number, t: number, ts: number): void
}

const poseKernels = /* @__PURE__ */ moduleFactory<PoseKernels>(POSES_MODULE)

type Floats = Attribute<Float32Array>

/** The index of the first quaternion that is zero or not finite, or -1. */
export function firstNonRotation(operation: string, rotations: Floats): number {
  const { data, stride, offset } = rotations
  const count = data.length / stride
  let areAll = 1
  const done = ranOnSimd(operation, poseKernels, count >= 8 * FEW, (w) =>
    stream(w, count, [rotations], undefined, (n, [at]) => {
      areAll &= w.kernels.areRotations(n, at, 4 * stride)
    }),
  )
  if (done && areAll) return -1
  for (let i = 0, at = offset; i < count; i++, at += stride) {
    const size = Math.abs(data[at]) + Math.abs(data[at + 1]) + Math.abs(data[at + 2]) + Math.abs(data[at + 3])
    if (!(size > 0 && size < Infinity)) return i
  }
  return -1
}

function composePlain(translations: Floats, rotations: Floats, scales: Floats, out: Float32Array): void {
  const [moves, turns, factors] = [translations.data, rotations.data, scales.data]
  for (
    let at = 0, t = translations.offset, r = rotations.offset, s = scales.offset;
    at < out.length;
    at += 16
  ) {
    const x = turns[r]
    const y = turns[r + 1]
    const z = turns[r + 2]
    const w = turns[r + 3]
    const twice = 2 / (x * x + y * y + z * z + w * w)
    out[at] = factors[s] * (1 - twice * (y * y + z * z))
    out[at + 1] = factors[s] * (twice * (x * y + w * z))
    out[at + 2] = factors[s] * (twice * (x * z - w * y))
    out[at + 3] = 0
    out[at + 4] = factors[s + 1] * (twice * (x * y - w * z))
    out[at + 5] = factors[s + 1] * (1 - twice * (x * x + z * z))
    out[at + 6] = factors[s + 1] * (twice * (y * z + w * x))
    out[at + 7] = 0
    out[at + 8] = factors[s + 2] * (twice * (x * z + w * y))
    out[at + 9] = factors[s + 2] * (twice * (y * z - w * x))
    out[at + 10] = factors[s + 2] * (1 - twice * (x * x + y * y))
    out[at + 11] = 0
    out[at + 12] = moves[t]
    out[at + 13] = moves[t + 1]
    out[at + 14] = moves[t + 2]
    out[at + 15] = 1
    t += translations.stride
    r += rotations.stride
    s += scales.stride
  }
}

/** Writes a packed 4x4 matrix for each translation, rotation and scale. `out` must share no memory with them. */
export function composeEach(
  operation: string,
  translations: Floats,
  rotations: Floats,
  scales: Floats,
  out: Float32Array,
): void {
  const count = out.length / 16
  const done = ranOnSimd(operation, poseKernels, count >= FEW, (w) => {
    const channels = [{ ...packed(out, 16), isBlank: true }, translations, rotations, scales]
    stream(w, count, channels, out, (n, [to, t, r, s]) =>
      w.kernels.compose(n, to, t, 4 * translations.stride, r, 4 * rotations.stride, s, 4 * scales.stride),
    )
  })
  if (!done) composePlain(translations, rotations, scales, out)
}

// SIMD has no sine, so the weight sin(t·θ) / sin θ comes from a series: that of Eberly's "A fast and accurate
// algorithm for computing SLERP", taken at half the arc, where it converges sooner. With c = cos(θ/2), the
// weight is a sum divided by c. Its first term is t, and term i is the one before times
// (t² - i²/4) · 4 / (i·(2i + 1)) · (c - 1).

/**
 * The two constants of each term. The shorter way around has c ≥ 0.707, where the terms left out are below
 * 1e-10.
 */
const SERIES = /* @__PURE__ */ Float64Array.from({ length: 22 }, (_, k) => {
  const i = 1 + (k >> 1)
  return k % 2 === 0 ? (i * i) / 4 : 4 / (i * (2 * i + 1))
})

function slerpPlain(a: Float32Array, b: Float32Array, t: number | Float32Array, out: Float32Array): void {
  for (let at = 0; at < out.length; at += 4) {
    let aSquares = 0
    let bSquares = 0
    let dot = 0
    for (let i = at; i < at + 4; i++) {
      aSquares += a[i] * a[i]
      bSquares += b[i] * b[i]
      dot += a[i] * b[i]
    }
    const aScale = 1 / Math.sqrt(aSquares)
    const bScale = 1 / Math.sqrt(bSquares)
    const halfCos = Math.sqrt((1 + Math.abs(dot) * aScale * bScale) * 0.5)
    const fraction = Number(typeof t === 'number' ? t : t[at / 4])
    const rest = 1 - fraction
    let kept = rest
    let added = fraction
    for (let k = 0, keptTerm = kept, addedTerm = added; k < SERIES.length; k += 2) {
      const ratio = (halfCos - 1) * SERIES[k + 1]
      keptTerm *= (rest * rest - SERIES[k]) * ratio
      addedTerm *= (fraction * fraction - SERIES[k]) * ratio
      kept += keptTerm
      added += addedTerm
    }
    kept *= aScale / halfCos
    added *= (dot < 0 ? -bScale : bScale) / halfCos
    for (let i = at; i < at + 4; i++) out[i] = a[i] * kept + b[i] * added
  }
}

/** Interpolates packed quaternions pair by pair, by fractions from 0 to 1. `out` may be `a` or `b`. */
export function slerpEach(
  operation: string,
  a: Float32Array,
  b: Float32Array,
  t: number | Float32Array,
  out: Float32Array,
): void {
  const count = out.length / 4
  const done = ranOnSimd(operation, poseKernels, count >= FEW, (w) => {
    const series = place(w, SERIES)
    const channels = [packed(a, 4), packed(b, 4), ...(typeof t === 'number' ? [] : [packed(t, 1)])]
    stream(w, count, channels, out, (n, [from, to, ts = 0]) =>
      w.kernels.slerp(n, series, series + SERIES.byteLength, from, to, typeof t === 'number' ? t : 0, ts),
    )
  })
  if (!done) slerpPlain(a, b, t, out)
}
