// Kernels on buffers of quaternions. src/graphics/poses.ts documents them.
import { dot3, loadPair, reciprocal, storePair } from '../graphics/pairs'

/** `a * x + b * y` */
function sumOfProducts(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y))
}

/** `a * x - b * y` */
function differenceOfProducts(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.sub(f64x2.mul(a, x), f64x2.mul(b, y))
}

/** Writes one column of two adjacent matrices. */
function storeColumn(at: usize, x: v128, y: v128, z: v128, w: v128): void {
  const xy = v128.shuffle<f32>(f32x4.demote_f64x2_zero(x), f32x4.demote_f64x2_zero(y), 0, 4, 1, 5)
  const zw = v128.shuffle<f32>(f32x4.demote_f64x2_zero(z), f32x4.demote_f64x2_zero(w), 0, 4, 1, 5)
  v128.store(at, v128.shuffle<f64>(xy, zw, 0, 2))
  v128.store(at, v128.shuffle<f64>(xy, zw, 1, 3), 64)
}

export function areRotations(count: usize, at: usize, stride: usize): bool {
  for (const end = at + count * stride; at < end; at += stride) {
    const sizes = f32x4.abs(v128.load(at))
    if (!v128.any_true(sizes) || !i32x4.all_true(f32x4.lt(sizes, f32x4.splat(Infinity)))) return false
  }
  return true
}

export function compose(
  count: usize,
  out: usize,
  translation: usize,
  translationStride: usize,
  rotation: usize,
  rotationStride: usize,
  scale: usize,
  scaleStride: usize,
): void {
  const zero = f64x2.splat(0)
  const one = f64x2.splat(1)
  for (const end = out + 64 * count; out < end; out += 128) {
    const x = loadPair(rotation, rotationStride)
    const y = loadPair(rotation + 4, rotationStride)
    const z = loadPair(rotation + 8, rotationStride)
    const w = loadPair(rotation + 12, rotationStride)
    const twice = f64x2.div(f64x2.splat(2), f64x2.add(dot3(x, x, y, y, z, z), f64x2.mul(w, w)))
    let factor = loadPair(scale, scaleStride)
    storeColumn(
      out,
      f64x2.mul(factor, f64x2.sub(one, f64x2.mul(twice, sumOfProducts(y, y, z, z)))),
      f64x2.mul(factor, f64x2.mul(twice, sumOfProducts(x, y, w, z))),
      f64x2.mul(factor, f64x2.mul(twice, differenceOfProducts(x, z, w, y))),
      zero,
    )
    factor = loadPair(scale + 4, scaleStride)
    storeColumn(
      out + 16,
      f64x2.mul(factor, f64x2.mul(twice, differenceOfProducts(x, y, w, z))),
      f64x2.mul(factor, f64x2.sub(one, f64x2.mul(twice, sumOfProducts(x, x, z, z)))),
      f64x2.mul(factor, f64x2.mul(twice, sumOfProducts(y, z, w, x))),
      zero,
    )
    factor = loadPair(scale + 8, scaleStride)
    storeColumn(
      out + 32,
      f64x2.mul(factor, f64x2.mul(twice, sumOfProducts(x, z, w, y))),
      f64x2.mul(factor, f64x2.mul(twice, differenceOfProducts(y, z, w, x))),
      f64x2.mul(factor, f64x2.sub(one, f64x2.mul(twice, sumOfProducts(x, x, y, y)))),
      zero,
    )
    v128.store(out + 48, f32x4.replace_lane(v128.load(translation), 3, 1))
    v128.store(out + 112, f32x4.replace_lane(v128.load(translation + translationStride), 3, 1))
    translation += 2 * translationStride
    rotation += 2 * rotationStride
    scale += 2 * scaleStride
  }
}

export function slerp(
  count: usize,
  series: usize,
  seriesEnd: usize,
  a: usize,
  b: usize,
  t: f64,
  ts: usize,
): void {
  const one = f64x2.splat(1)
  for (let done: usize = 0; done < count; done += 2, a += 32, b += 32) {
    let aSquares = f64x2.splat(0)
    let bSquares = aSquares
    let dot = aSquares
    for (let i: usize = 0; i < 16; i += 4) {
      const from = loadPair(a + i, 16)
      const to = loadPair(b + i, 16)
      aSquares = f64x2.add(aSquares, f64x2.mul(from, from))
      bSquares = f64x2.add(bSquares, f64x2.mul(to, to))
      dot = f64x2.add(dot, f64x2.mul(from, to))
    }
    const aScale = reciprocal(f64x2.sqrt(aSquares))
    const bScale = reciprocal(f64x2.sqrt(bSquares))
    const cos = f64x2.mul(f64x2.mul(f64x2.abs(dot), aScale), bScale)
    const halfCos = f64x2.sqrt(f64x2.mul(f64x2.add(one, cos), f64x2.splat(0.5)))
    const gap = f64x2.sub(halfCos, one)
    let addedTerm = ts === 0 ? f64x2.splat(t) : loadPair(ts + 4 * done, 4)
    let keptTerm = f64x2.sub(one, addedTerm)
    const keptSquare = f64x2.mul(keptTerm, keptTerm)
    const addedSquare = f64x2.mul(addedTerm, addedTerm)
    let kept = keptTerm
    let added = addedTerm
    for (let at = series; at < seriesEnd; at += 16) {
      const root = v128.load64_splat(at)
      const ratio = f64x2.mul(gap, v128.load64_splat(at, 8))
      keptTerm = f64x2.mul(keptTerm, f64x2.mul(f64x2.sub(keptSquare, root), ratio))
      addedTerm = f64x2.mul(addedTerm, f64x2.mul(f64x2.sub(addedSquare, root), ratio))
      kept = f64x2.add(kept, keptTerm)
      added = f64x2.add(added, addedTerm)
    }
    const signedScale = v128.bitselect(f64x2.neg(bScale), bScale, f64x2.lt(dot, f64x2.splat(0)))
    kept = f64x2.mul(kept, f64x2.div(aScale, halfCos))
    added = f64x2.mul(added, f64x2.div(signedScale, halfCos))
    for (let i: usize = 0; i < 16; i += 4) {
      storePair(a + i, 16, sumOfProducts(loadPair(a + i, 16), kept, loadPair(b + i, 16), added))
    }
  }
}
