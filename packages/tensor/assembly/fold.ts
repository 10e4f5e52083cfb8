// Folds along the middle axis of a block. src/reduce/fold.ts describes the arguments. Totals are doubles for either
// precision, so elements are read two at a time. Positions here are in bytes.
import { larger, smaller } from './lanes'

export enum Op {
  Sum,
  Squares,
  Max,
  Min,
}

function loadPair<T>(x: usize): v128 {
  return sizeof<T>() === 4 ? f64x2.promote_low_f32x4(v128.load64_zero(x)) : v128.load(x)
}

function loadOne<T>(x: usize): v128 {
  return f64x2.splat(<f64>load<T>(x))
}

/** Joins two partial results, whose lanes are of type T. */
function merge<T>(op: Op, a: v128, b: v128): v128 {
  return op === Op.Max ? larger<T>(a, b) : op === Op.Min ? smaller<T>(a, b) : v128.add<T>(a, b)
}

function step(op: Op, total: v128, x: v128, given: v128): v128 {
  const deviation = f64x2.sub(x, given)
  return merge<f64>(op, total, op === Op.Squares ? f64x2.mul(deviation, deviation) : x)
}

/** The extreme of whole groups of eight singles. Unlike a sum it is exact in their own precision. */
function extremeOfSingles(op: Op, x: usize, end: usize): v128 {
  let first = v128.load(x)
  let second = v128.load(x, 16)
  for (x += 32; x < end; x += 32) {
    first = merge<f32>(op, first, v128.load(x))
    second = merge<f32>(op, second, v128.load(x, 16))
  }
  first = merge<f32>(op, first, second)
  return f64x2.promote_low_f32x4(merge<f32>(op, first, i64x2.shuffle(first, first, 1, 0)))
}

/** Folds whole groups of eight elements into two lanes. Four totals keep the processor's adders busy. */
function foldGroups<T>(op: Op, x: usize, end: usize, given: v128): v128 {
  const isExtreme = op === Op.Max || op === Op.Min
  if (isExtreme && sizeof<T>() === 4) return extremeOfSingles(op, x, end)
  const pair = 2 * sizeof<T>()
  let first = isExtreme ? loadPair<T>(x) : f64x2.splat(0)
  let second = first
  let third = first
  let fourth = first
  for (; x < end; x += 4 * pair) {
    first = step(op, first, loadPair<T>(x), given)
    second = step(op, second, loadPair<T>(x + pair), given)
    third = step(op, third, loadPair<T>(x + 2 * pair), given)
    fourth = step(op, fourth, loadPair<T>(x + 3 * pair), given)
  }
  return merge<f64>(op, merge<f64>(op, first, second), merge<f64>(op, third, fourth))
}

/** Folds a contiguous line into one total. */
function foldLine<T>(op: Op, depth: usize, x: usize, totals: usize, given: usize): void {
  const end = x + depth * sizeof<T>()
  const grouped = x + (depth & ~7) * sizeof<T>()
  const center = v128.load64_splat(given)
  let total = v128.load64_splat(totals)
  if (grouped > x) {
    const lanes = foldGroups<T>(op, x, grouped, center)
    total = merge<f64>(op, total, merge<f64>(op, lanes, i64x2.shuffle(lanes, lanes, 1, 0)))
  }
  for (x = grouped; x < end; x += sizeof<T>()) total = step(op, total, loadOne<T>(x), center)
  v128.store64_lane(totals, total, 0)
}

/** Folds one row into as many totals. */
function foldRow<T>(op: Op, width: usize, x: usize, totals: usize, given: usize): void {
  for (; width >= 2; width -= 2, x += 2 * sizeof<T>(), totals += 16, given += 16) {
    v128.store(totals, step(op, v128.load(totals), loadPair<T>(x), v128.load(given)))
  }
  if (width === 0) return
  v128.store64_lane(totals, step(op, v128.load64_splat(totals), loadOne<T>(x), v128.load64_splat(given)), 0)
}

function foldBlock<T>(
  op: Op,
  slabs: usize,
  depth: usize,
  width: usize,
  x: usize,
  totals: usize,
  given: usize,
): void {
  const row = width * sizeof<T>()
  for (; slabs > 0; slabs--, x += depth * row, totals += 8 * width, given += 8 * width) {
    if (width === 1) foldLine<T>(op, depth, x, totals, given)
    else for (let k: usize = 0; k < depth; k++) foldRow<T>(op, width, x + k * row, totals, given)
  }
}

/** Each export inlines this with a constant `op`, which leaves loops with no branch on it. */
export function fold(
  op: Op,
  size: usize,
  slabs: usize,
  depth: usize,
  width: usize,
  x: usize,
  totals: usize,
  given: usize,
): void {
  if (size === 4) foldBlock<f32>(op, slabs, depth, width, 4 * x, 8 * totals, 8 * given)
  else foldBlock<f64>(op, slabs, depth, width, 8 * x, 8 * totals, 8 * given)
}
