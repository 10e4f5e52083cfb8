// The matrix product, after Goto and van de Geijn. A block of A is packed into panels two vectors high, which
// stay in the L2 cache, while four columns of B at a time pass through L1 and a tile of C sits in registers.
// Positions, strides and heights are in bytes, so that both element types share all but the innermost loops.
// Packing reads whole vectors and pads nothing: the lanes past an edge hold anything, and are thrown away.
import {
  EDGE_TILE,
  MAX_DEPTH,
  MAX_HEIGHT,
  PACKED_A,
  PACKED_B,
  PANEL_PADDING,
  TILE_HEIGHT,
} from '../src/memory/scratch'
import { scratch } from './scratch'
import { addTile, STRIP_STRIDE } from './tile'

function panelBytes(depth: usize): usize {
  return (depth + PANEL_PADDING) * TILE_HEIGHT
}

function packPanels(height: usize, depth: usize, a: usize, lda: usize): void {
  for (let p: usize = 0; p < depth; p++, a += lda) {
    let to = scratch + PACKED_A + p * TILE_HEIGHT
    for (let from = a; from < a + height; from += TILE_HEIGHT, to += panelBytes(depth)) {
      v128.store(to, v128.load(from))
      v128.store(to, v128.load(from, 16), 16)
    }
  }
}

function packTransposedPanels<T>(height: usize, depth: usize, a: usize, lda: usize): void {
  for (let i: usize = 0; i < height; i += sizeof<T>(), a += lda) {
    let to = scratch + PACKED_A + (i / TILE_HEIGHT) * panelBytes(depth) + (i % TILE_HEIGHT)
    for (let from = a; from < a + sizeof<T>() * depth; from += sizeof<T>(), to += TILE_HEIGHT) {
      store<T>(to, load<T>(from))
    }
  }
}

/** Copies up to four columns of B to a constant stride, which spares the tile all address arithmetic. */
function packStrip(height: usize, width: usize, b: usize, ldb: usize): void {
  for (let j: usize = 0; j < width; j++, b += ldb) {
    let to = scratch + PACKED_B + j * STRIP_STRIDE
    for (let from = b; from < b + height; from += 32, to += 32) {
      v128.store(to, v128.load(from))
      v128.store(to, v128.load(from, 16), 16)
    }
  }
}

function packTransposedStrip<T>(height: usize, b: usize, ldb: usize): void {
  const strip = scratch + PACKED_B
  for (let to = strip; to < strip + height; to += sizeof<T>(), b += ldb) {
    store<T>(to, load<T>(b))
    store<T>(to, load<T>(b + sizeof<T>()), STRIP_STRIDE)
    store<T>(to, load<T>(b + 2 * sizeof<T>()), 2 * STRIP_STRIDE)
    store<T>(to, load<T>(b + 3 * sizeof<T>()), 3 * STRIP_STRIDE)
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
  for (let left: isize = height, a = scratch + PACKED_A; left > 0; left -= TILE_HEIGHT, c += TILE_HEIGHT) {
    const rows = min<usize>(TILE_HEIGHT, left)
    const whole = rows * width === 4 * TILE_HEIGHT
    const tile = whole ? c : scratch + EDGE_TILE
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
 * C = alpha · op(A) · op(B), added to what C held if `keep` is set. `size` is the bytes of an element.
 * Here alone, `m`, positions and strides count elements.
 */
export function gemm(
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
      if (!transposeA) packPanels(height, depth, size * (a + i + p * lda), size * lda)
      else if (size === 8) packTransposedPanels<f64>(height, depth, size * (a + p + i * lda), size * lda)
      else packTransposedPanels<f32>(height, depth, size * (a + p + i * lda), size * lda)
      for (let j: usize = 0; j < n; j += 4) {
        const width = min<usize>(4, n - j)
        if (!transposeB) packStrip(size * depth, width, size * (b + p + j * ldb), size * ldb)
        else if (size === 8) packTransposedStrip<f64>(size * depth, size * (b + j + p * ldb), size * ldb)
        else packTransposedStrip<f32>(size * depth, size * (b + j + p * ldb), size * ldb)
        addStrip(size, height, width, depth, alpha, keep, size * (c + i + j * ldc), size * ldc)
      }
    }
  }
}
