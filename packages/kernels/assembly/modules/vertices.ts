// Transforms and bounds of a buffer of vertices. src/graphics/vertices.ts documents these kernels.
import { dot3, loadPair, reciprocal, storePair, unitFactor } from '../graphics/pairs'

/** The row that starts at `row` in a 4x4 matrix of 64-bit numbers, times (x, y, z, 1). */
function rowTimes(row: usize, x: v128, y: v128, z: v128): v128 {
  const linear = dot3(v128.load64_splat(row), x, v128.load64_splat(row, 32), y, v128.load64_splat(row, 64), z)
  return f64x2.add(linear, v128.load64_splat(row, 96))
}

export function transform(count: usize, m: usize, finish: i32, at: usize, stride: usize): void {
  // The compiler cannot tell that the stores leave the matrix alone, so most of it is put in registers here.
  const xx = v128.load64_splat(m)
  const xy = v128.load64_splat(m, 8)
  const xz = v128.load64_splat(m, 16)
  const yx = v128.load64_splat(m, 32)
  const yy = v128.load64_splat(m, 40)
  const yz = v128.load64_splat(m, 48)
  const zx = v128.load64_splat(m, 64)
  const zy = v128.load64_splat(m, 72)
  const zz = v128.load64_splat(m, 80)
  for (const end = at + count * stride; at < end; at += 2 * stride) {
    const first = f64x2.promote_low_f32x4(v128.load64_zero(at))
    const second = f64x2.promote_low_f32x4(v128.load64_zero(at + stride))
    const x = v128.shuffle<f64>(first, second, 0, 2)
    const y = v128.shuffle<f64>(first, second, 1, 3)
    const z = loadPair(at + 8, stride)
    let movedX = f64x2.add(dot3(xx, x, yx, y, zx, z), v128.load64_splat(m, 96))
    let movedY = f64x2.add(dot3(xy, x, yy, y, zy, z), v128.load64_splat(m, 104))
    let movedZ = f64x2.add(dot3(xz, x, yz, y, zz, z), v128.load64_splat(m, 112))
    if (finish !== 0) {
      const factor =
        finish === 1
          ? reciprocal(rowTimes(m + 24, x, y, z))
          : unitFactor(dot3(movedX, movedX, movedY, movedY, movedZ, movedZ))
      movedX = f64x2.mul(movedX, factor)
      movedY = f64x2.mul(movedY, factor)
      movedZ = f64x2.mul(movedZ, factor)
    }
    const both = v128.shuffle<f32>(
      f32x4.demote_f64x2_zero(movedX),
      f32x4.demote_f64x2_zero(movedY),
      0,
      4,
      1,
      5,
    )
    v128.store64_lane(at, both, 0)
    v128.store64_lane(at + stride, both, 1)
    storePair(at + 8, stride, movedZ)
  }
}

export function widenBox(count: usize, box: usize, at: usize, stride: usize): void {
  let least = v128.load(box)
  let greatest = v128.load(box, 16)
  let notNumbers = v128.load(box, 32)
  // The fourth lane holds whatever follows a point, and the host ignores it.
  for (const end = at + count * stride; at < end; at += stride) {
    const point = v128.load(at)
    least = f32x4.pmin(least, point)
    greatest = f32x4.pmax(greatest, point)
    notNumbers = v128.or(notNumbers, f32x4.ne(point, point))
  }
  v128.store(box, least)
  v128.store(box, greatest, 16)
  v128.store(box, notNumbers, 32)
}

export function cull(count: usize, planes: usize, visible: usize, at: usize, stride: usize): void {
  for (const end = visible + count; visible < end; visible += 2, at += 2 * stride) {
    const x = loadPair(at, stride)
    const y = loadPair(at + 4, stride)
    const z = loadPair(at + 8, stride)
    const reach = f64x2.neg(loadPair(at + 12, stride))
    let outside = f64x2.splat(0)
    for (let plane = planes; plane < planes + 192; plane += 32) {
      const along = dot3(
        v128.load64_splat(plane),
        x,
        v128.load64_splat(plane, 8),
        y,
        v128.load64_splat(plane, 16),
        z,
      )
      outside = v128.or(outside, f64x2.lt(f64x2.add(along, v128.load64_splat(plane, 24)), reach))
    }
    const inside = ~i64x2.bitmask(outside)
    store<u8>(visible, inside & 1)
    store<u8>(visible, (inside >> 1) & 1, 1)
  }
}
