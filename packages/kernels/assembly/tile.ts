// The innermost loop of the matrix product: two vectors by four columns of C, held in eight registers.
import { MAX_DEPTH, PACKED_B, TILE_HEIGHT } from '../src/memory/scratch'
import { addProduct, bytes } from './memory'
import { scratch } from './scratch'

/** The bytes from one column of the packed strip to the next. */
export const STRIP_STRIDE: usize = 8 * MAX_DEPTH

/** `kept` masks what C held. A product by zero would let a NaN through. */
function addColumn<T>(c: usize, kept: v128, alpha: v128, top: v128, bottom: v128): void {
  v128.store(c, addProduct<T>(v128.and(v128.load(c), kept), alpha, top))
  v128.store(c, addProduct<T>(v128.and(v128.load(c, 16), kept), alpha, bottom), 16)
}

/** Writes `alpha` times the product of the panel at `a` and the packed strip to C, or with `keep` adds it. */
export function addTile<T>(depth: usize, alpha: T, keep: bool, a: usize, c: usize, ldc: usize): void {
  let top0 = i32x4.splat(0)
  let top1 = top0
  let top2 = top0
  let top3 = top0
  let bottom0 = top0
  let bottom1 = top0
  let bottom2 = top0
  let bottom3 = top0
  let b = scratch + PACKED_B
  const end = b + bytes<T>(depth)
  // Two steps a turn. The exit between them also stops V8 from loading for both at once, which spills the sums.
  do {
    let top = v128.load(a)
    let bottom = v128.load(a, 16)
    let factor = v128.load_splat<T>(b)
    top0 = addProduct<T>(top0, top, factor)
    bottom0 = addProduct<T>(bottom0, bottom, factor)
    factor = v128.load_splat<T>(b, STRIP_STRIDE)
    top1 = addProduct<T>(top1, top, factor)
    bottom1 = addProduct<T>(bottom1, bottom, factor)
    factor = v128.load_splat<T>(b, 2 * STRIP_STRIDE)
    top2 = addProduct<T>(top2, top, factor)
    bottom2 = addProduct<T>(bottom2, bottom, factor)
    factor = v128.load_splat<T>(b, 3 * STRIP_STRIDE)
    top3 = addProduct<T>(top3, top, factor)
    bottom3 = addProduct<T>(bottom3, bottom, factor)
    b += sizeof<T>()
    if (b >= end) break

    top = v128.load(a, TILE_HEIGHT)
    bottom = v128.load(a, TILE_HEIGHT + 16)
    factor = v128.load_splat<T>(b)
    top0 = addProduct<T>(top0, top, factor)
    bottom0 = addProduct<T>(bottom0, bottom, factor)
    factor = v128.load_splat<T>(b, STRIP_STRIDE)
    top1 = addProduct<T>(top1, top, factor)
    bottom1 = addProduct<T>(bottom1, bottom, factor)
    factor = v128.load_splat<T>(b, 2 * STRIP_STRIDE)
    top2 = addProduct<T>(top2, top, factor)
    bottom2 = addProduct<T>(bottom2, bottom, factor)
    factor = v128.load_splat<T>(b, 3 * STRIP_STRIDE)
    top3 = addProduct<T>(top3, top, factor)
    bottom3 = addProduct<T>(bottom3, bottom, factor)
    b += sizeof<T>()
    a += 2 * TILE_HEIGHT
  } while (b < end)
  const kept = i32x4.splat(keep ? -1 : 0)
  const scale = v128.splat<T>(alpha)
  addColumn<T>(c, kept, scale, top0, bottom0)
  addColumn<T>(c + ldc, kept, scale, top1, bottom1)
  addColumn<T>(c + 2 * ldc, kept, scale, top2, bottom2)
  addColumn<T>(c + 3 * ldc, kept, scale, top3, bottom3)
}
