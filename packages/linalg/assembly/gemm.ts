// The matrix product, after Goto and van de Geijn. A block of A is packed into panels two vectors high, which
// stay in the L2 cache, while four columns of B at a time pass through L1 and a tile of C sits in registers.
import { addProduct, bytes, EDGE_TILE, PACKED_A, PACKED_B } from './memory'

/** The inner size of a block. */
const DEPTH: usize = 256
/** The height of a block, and of a tile, in bytes. */
const BLOCK_HEIGHT: usize = 2048
const TILE_HEIGHT: usize = 32

/** The padding keeps the panels from competing for one set of the cache while they are written. */
function panelBytes(depth: usize): usize {
  return (depth + 2) * TILE_HEIGHT
}

/** Copies a block of op(A), whose strides are `down` and `across`, into panels. Zeros fill up the last. */
function packPanels<T>(height: isize, depth: usize, a: usize, down: usize, across: usize): void {
  for (let p: usize = 0; p < depth; p++, a += across) {
    let to = PACKED_A + p * TILE_HEIGHT
    let from = a
    let left = height
    if (down === sizeof<T>()) {
      for (; left >= <isize>TILE_HEIGHT; left -= TILE_HEIGHT, from += TILE_HEIGHT, to += panelBytes(depth)) {
        v128.store(to, v128.load(from))
        v128.store(to, v128.load(from, 16), 16)
      }
    }
    for (; left > 0; left -= TILE_HEIGHT, to += panelBytes(depth)) {
      for (let i: isize = 0; i < <isize>TILE_HEIGHT; i += sizeof<T>(), from += down) {
        store<T>(to + i, i < left ? load<T>(from) : <T>0)
      }
    }
  }
}

/** Copies up to four columns of op(B) to a constant stride, which spares the tile all address arithmetic. */
function packStrip<T>(width: usize, depth: usize, b: usize, down: usize, across: usize): void {
  for (let j: usize = 0; j < width; j++, b += across) {
    let to = PACKED_B + bytes<T>(j * DEPTH)
    const end = to + bytes<T>(depth)
    if (down === sizeof<T>())
      for (let from = b; to < end; to += 16, from += 16) v128.store(to, v128.load(from))
    else for (let from = b; to < end; to += sizeof<T>(), from += down) store<T>(to, load<T>(from))
  }
}

function addColumn<T>(c: usize, alpha: v128, top: v128, bottom: v128): void {
  v128.store(c, addProduct<T>(v128.load(c), alpha, top))
  v128.store(c, addProduct<T>(v128.load(c, 16), alpha, bottom), 16)
}

/** Adds `alpha` times the product of a panel and the strip to a tile of C. */
function addTile<T>(depth: usize, alpha: T, a: usize, c: usize, ldc: usize): void {
  let top0 = i32x4.splat(0)
  let top1 = top0
  let top2 = top0
  let top3 = top0
  let bottom0 = top0
  let bottom1 = top0
  let bottom2 = top0
  let bottom3 = top0
  const end = a + depth * TILE_HEIGHT
  let b = PACKED_B
  do {
    const top = v128.load(a)
    const bottom = v128.load(a, 16)
    let factor = v128.load_splat<T>(b)
    top0 = addProduct<T>(top0, top, factor)
    bottom0 = addProduct<T>(bottom0, bottom, factor)
    factor = v128.load_splat<T>(b, DEPTH * sizeof<T>())
    top1 = addProduct<T>(top1, top, factor)
    bottom1 = addProduct<T>(bottom1, bottom, factor)
    factor = v128.load_splat<T>(b, 2 * DEPTH * sizeof<T>())
    top2 = addProduct<T>(top2, top, factor)
    bottom2 = addProduct<T>(bottom2, bottom, factor)
    factor = v128.load_splat<T>(b, 3 * DEPTH * sizeof<T>())
    top3 = addProduct<T>(top3, top, factor)
    bottom3 = addProduct<T>(bottom3, bottom, factor)
    a += TILE_HEIGHT
    b += sizeof<T>()
  } while (a < end)
  const scale = v128.splat<T>(alpha)
  addColumn<T>(c, scale, top0, bottom0)
  addColumn<T>(c + ldc, scale, top1, bottom1)
  addColumn<T>(c + 2 * ldc, scale, top2, bottom2)
  addColumn<T>(c + 3 * ldc, scale, top3, bottom3)
}

/** Moves the part of a tile that lies inside C out of the scratch tile, and leaves the scratch clear. */
function flushEdge<T>(height: usize, width: usize, c: usize, ldc: usize): void {
  for (let j: usize = 0; j < 4; j++, c += ldc) {
    const from = EDGE_TILE + j * TILE_HEIGHT
    for (let i: usize = 0; j < width && i < height; i += sizeof<T>()) {
      store<T>(c + i, load<T>(c + i) + load<T>(from + i))
    }
    v128.store(from, i32x4.splat(0))
    v128.store(from, i32x4.splat(0), 16)
  }
}

/** C += alpha · op(A) · op(B). */
export function addMatrixProduct<T>(
  transposeA: bool,
  transposeB: bool,
  m: usize,
  n: usize,
  k: usize,
  alpha: T,
  a: usize,
  lda: usize,
  b: usize,
  ldb: usize,
  c: usize,
  ldc: usize,
): void {
  const downA = bytes<T>(transposeA ? lda : 1)
  const acrossA = bytes<T>(transposeA ? 1 : lda)
  const downB = bytes<T>(transposeB ? ldb : 1)
  const acrossB = bytes<T>(transposeB ? 1 : ldb)
  for (let p: usize = 0; p < k; p += DEPTH) {
    const depth = min(DEPTH, k - p)
    for (let i: usize = 0; i < m; i += BLOCK_HEIGHT / sizeof<T>()) {
      const height = min(BLOCK_HEIGHT, bytes<T>(m - i))
      packPanels<T>(height, depth, bytes<T>(a) + i * downA + p * acrossA, downA, acrossA)
      for (let j: usize = 0; j < n; j += 4) {
        const width = min<usize>(4, n - j)
        packStrip<T>(width, depth, bytes<T>(b) + p * downB + j * acrossB, downB, acrossB)
        for (
          let top: usize = 0, panel = PACKED_A;
          top < height;
          top += TILE_HEIGHT, panel += panelBytes(depth)
        ) {
          const tile = bytes<T>(c + i + j * ldc) + top
          const whole = width === 4 && top + TILE_HEIGHT <= height
          addTile<T>(depth, alpha, panel, whole ? tile : EDGE_TILE, whole ? bytes<T>(ldc) : TILE_HEIGHT)
          if (!whole) flushEdge<T>(min(TILE_HEIGHT, height - top), width, tile, bytes<T>(ldc))
        }
      }
    }
  }
}
