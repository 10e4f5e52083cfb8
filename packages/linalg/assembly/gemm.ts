// The matrix product, after Goto and van de Geijn. A block of A is packed into panels two vectors high, which
// stay in the L2 cache, while four columns of B at a time pass through L1 and a tile of C sits in registers.
// Positions, strides and heights are in bytes, so that all but the tile is shared by both precisions.
// Packing reads whole vectors and pads nothing: the lanes past an edge hold anything, and are thrown away.
import { EDGE_TILE, PACKED_A, PACKED_B } from './memory'
import { addTile, MAX_DEPTH, STRIP_STRIDE, TILE_HEIGHT } from './tile'

const MAX_HEIGHT: usize = 2048

/** The padding keeps the panels from competing for one set of the cache while they are written. */
function panelBytes(depth: usize): usize {
  return (depth + 2) * TILE_HEIGHT
}

function packPanels(height: usize, depth: usize, a: usize, lda: usize): void {
  for (let p: usize = 0; p < depth; p++, a += lda) {
    let to = PACKED_A + p * TILE_HEIGHT
    for (let from = a; from < a + height; from += TILE_HEIGHT, to += panelBytes(depth)) {
      v128.store(to, v128.load(from))
      v128.store(to, v128.load(from, 16), 16)
    }
  }
}

function packTransposedPanels(height: usize, depth: usize, a: usize, lda: usize): void {
  for (let i: usize = 0; i < height; i += 8, a += lda) {
    let to = PACKED_A + (i / TILE_HEIGHT) * panelBytes(depth) + (i % TILE_HEIGHT)
    for (let from = a; from < a + 8 * depth; from += 8, to += TILE_HEIGHT) store<f64>(to, load<f64>(from))
  }
}

/** Copies up to four columns of B to a constant stride, which spares the tile all address arithmetic. */
function packStrip(height: usize, width: usize, b: usize, ldb: usize): void {
  for (let j: usize = 0; j < width; j++, b += ldb) {
    let to = PACKED_B + j * STRIP_STRIDE
    for (let from = b; from < b + height; from += 32, to += 32) {
      v128.store(to, v128.load(from))
      v128.store(to, v128.load(from, 16), 16)
    }
  }
}

function packTransposedStrip(height: usize, b: usize, ldb: usize): void {
  for (let to = PACKED_B; to < PACKED_B + height; to += 8, b += ldb) {
    store<f64>(to, load<f64>(b))
    store<f64>(to, load<f64>(b, 8), STRIP_STRIDE)
    store<f64>(to, load<f64>(b, 16), 2 * STRIP_STRIDE)
    store<f64>(to, load<f64>(b, 24), 3 * STRIP_STRIDE)
  }
}

function copyEdge(height: usize, width: usize, from: usize, ldFrom: usize, to: usize, ldTo: usize): void {
  for (; width > 0; width--, from += ldFrom, to += ldTo) {
    for (let i: usize = 0; i < height; i += 4) store<u32>(to + i, load<u32>(from + i))
  }
}

/** Multiplies the packed block by the packed strip. A tile that overhangs C is worked on in a copy. */
function addStrip(
  size: usize,
  height: usize,
  width: usize,
  depth: usize,
  alpha: f64,
  keep: bool,
  c: usize,
  ldc: usize,
): void {
  for (let left: isize = height, a = PACKED_A; left > 0; left -= TILE_HEIGHT, c += TILE_HEIGHT) {
    const rows = min<usize>(TILE_HEIGHT, left)
    const whole = rows * width === 4 * TILE_HEIGHT
    const tile = whole ? c : EDGE_TILE
    const ld = whole ? ldc : TILE_HEIGHT
    if (!whole) copyEdge(rows, width, c, ldc, tile, ld)
    if (size === 8) addTile<f64>(depth, alpha, keep, a, tile, ld)
    else addTile<f32>(depth, <f32>alpha, keep, a, tile, ld)
    if (!whole) copyEdge(rows, width, tile, ld, c, ldc)
    a += panelBytes(depth)
  }
}

/** The size of the next of the fewest blocks that cover `left`. They are about equal, so none is a sliver. */
function nextBlock(left: usize, most: usize, multiple: usize): usize {
  return min(left, (left / ((left + most - 1) / most) + multiple - 1) & ~(multiple - 1))
}

/**
 * C = alpha · op(A) · op(B), added to what C held if `keep` is set. `size` is that of an element: 8, or 4
 * where nothing is transposed. Here alone, `m`, positions and strides count elements.
 */
export function multiplyBlocks(
  size: usize,
  keep: bool,
  transposeA: bool,
  transposeB: bool,
  m: usize,
  n: usize,
  k: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  b: usize,
  ldb: usize,
  c: usize,
  ldc: usize,
): void {
  for (let p: usize = 0, depth: usize = 0; p < k; p += depth, keep = true) {
    depth = nextBlock(k - p, MAX_DEPTH, 8)
    for (let i: usize = 0, height: usize = 0; i < m; i += height / size) {
      height = nextBlock(size * (m - i), MAX_HEIGHT, TILE_HEIGHT)
      if (transposeA) packTransposedPanels(height, depth, size * (a + p + i * lda), size * lda)
      else packPanels(height, depth, size * (a + i + p * lda), size * lda)
      for (let j: usize = 0; j < n; j += 4) {
        const width = min<usize>(4, n - j)
        if (transposeB) packTransposedStrip(size * depth, size * (b + j + p * ldb), size * ldb)
        else packStrip(size * depth, width, size * (b + p + j * ldb), size * ldb)
        addStrip(size, height, width, depth, alpha, keep, size * (c + i + j * ldc), size * ldc)
      }
    }
  }
}
