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

/** What two elements bring to their totals. */
function term(op: Op, x: v128, given: v128): v128 {
  const deviation = f64x2.sub(x, given)
  return op === Op.Squares ? f64x2.mul(deviation, deviation) : x
}

function step(op: Op, total: v128, x: v128, given: v128): v128 {
  return inline.always(merge<f64>(op, total, term(op, x, given)))
}

/** The extreme of whole groups of eight singles. Unlike a sum it is exact in their own precision. */
function extremeOfSingles(op: Op, x: usize, end: usize): v128 {
  let first = v128.load(x)
  let second = v128.load(x, 16)
  for (x += 32; x < end; x += 32) {
    first = inline.always(merge<f32>(op, first, v128.load(x)))
    second = inline.always(merge<f32>(op, second, v128.load(x, 16)))
  }
  first = inline.always(merge<f32>(op, first, second))
  return f64x2.promote_low_f32x4(inline.always(merge<f32>(op, first, i64x2.shuffle(first, first, 1, 0))))
}

/** Folds whole groups of eight elements into two lanes. Four totals keep the processor's adders busy. */
function foldGroups<T>(op: Op, x: usize, end: usize, given: v128): v128 {
  const isExtreme = op === Op.Max || op === Op.Min
  if (isExtreme && sizeof<T>() === 4) return inline.always(extremeOfSingles(op, x, end))
  const pair = 2 * sizeof<T>()
  let first = isExtreme ? loadPair<T>(x) : f64x2.splat(0)
  let second = first
  let third = first
  let fourth = first
  for (; x < end; x += 4 * pair) {
    first = inline.always(step(op, first, loadPair<T>(x), given))
    second = inline.always(step(op, second, loadPair<T>(x + pair), given))
    third = inline.always(step(op, third, loadPair<T>(x + 2 * pair), given))
    fourth = inline.always(step(op, fourth, loadPair<T>(x + 3 * pair), given))
  }
  return inline.always(merge<f64>(op, merge<f64>(op, first, second), merge<f64>(op, third, fourth)))
}

/** Folds a contiguous line into one total. */
function foldLine<T>(op: Op, depth: usize, x: usize, totals: usize, given: usize): void {
  const end = x + depth * sizeof<T>()
  const grouped = x + (depth & ~7) * sizeof<T>()
  const center = v128.load64_splat(given)
  let total = v128.load64_splat(totals)
  if (grouped > x) {
    const lanes = inline.always(foldGroups<T>(op, x, grouped, center))
    total = inline.always(merge<f64>(op, total, merge<f64>(op, lanes, i64x2.shuffle(lanes, lanes, 1, 0))))
  }
  for (x = grouped; x < end; x += sizeof<T>()) total = inline.always(step(op, total, loadOne<T>(x), center))
  v128.store64_lane(totals, total, 0)
}

/** Folds `rows` rows, which are 1 or 4, into a total for each column. Four at once touch and round the totals less often. */
function foldRows<T>(op: Op, rows: usize, width: usize, x: usize, totals: usize, given: usize): void {
  const gap = width * sizeof<T>()
  // The last pair of an odd width reads one element too many, and stores only its first lane.
  for (let left: isize = width; left > 0; left -= 2, x += 2 * sizeof<T>(), totals += 16, given += 16) {
    const center = v128.load(given)
    let part = inline.always(term(op, loadPair<T>(x), center))
    if (rows === 4) {
      part = inline.always(step(op, part, loadPair<T>(x + gap), center))
      part = inline.always(step(op, part, loadPair<T>(x + 2 * gap), center))
      part = inline.always(step(op, part, loadPair<T>(x + 3 * gap), center))
    }
    const total = inline.always(merge<f64>(op, v128.load(totals), part))
    if (left > 1) v128.store(totals, total)
    else v128.store64_lane(totals, total, 0)
  }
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
    if (width === 1) {
      inline.always(foldLine<T>(op, depth, x, totals, given))
      continue
    }
    let k: usize = 0
    for (; k + 4 <= depth; k += 4) inline.always(foldRows<T>(op, 4, width, x + k * row, totals, given))
    for (; k < depth; k++) inline.always(foldRows<T>(op, 1, width, x + k * row, totals, given))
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
  if (size === 4) inline.always(foldBlock<f32>(op, slabs, depth, width, 4 * x, 8 * totals, 8 * given))
  else inline.always(foldBlock<f64>(op, slabs, depth, width, 8 * x, 8 * totals, 8 * given))
}
