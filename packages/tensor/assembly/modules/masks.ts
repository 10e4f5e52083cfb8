// Comparisons, and the choice by their results. A mask has one byte for each element.
// src/elementwise/blocks.ts describes the arguments, and the room past each block.

enum Op {
  Equal,
  NotEqual,
  Less,
  LessOrEqual,
}

function compareLanes<T>(op: Op, a: v128, b: v128): v128 {
  if (op === Op.Equal) return v128.eq<T>(a, b)
  if (op === Op.NotEqual) return v128.ne<T>(a, b)
  return op === Op.Less ? v128.lt<T>(a, b) : v128.le<T>(a, b)
}

/** Compares four elements, and gives 32 equal bits for each. */
function compareFour<T>(op: Op, x: usize, y: usize): v128 {
  const first = inline.always(compareLanes<T>(op, v128.load(x), v128.load(y)))
  if (sizeof<T>() === 4) return first
  return i32x4.shuffle(
    first,
    inline.always(compareLanes<T>(op, v128.load(x, 16), v128.load(y, 16))),
    0,
    2,
    4,
    6,
  )
}

function loop<T>(op: Op, end: usize, to: usize, x: usize, y: usize): void {
  const four = 4 * sizeof<T>()
  for (; to < end; to += 8, x += 2 * four, y += 2 * four) {
    const halves = i16x8.narrow_i32x4_s(
      inline.always(compareFour<T>(op, x, y)),
      inline.always(compareFour<T>(op, x + four, y + four)),
    )
    v128.store64_lane(to, i8x16.neg(i8x16.narrow_i16x8_s(halves, halves)), 0)
  }
}

function compare(op: Op, size: usize, count: usize, to: usize, x: usize, y: usize): void {
  if (size === 4) inline.always(loop<f32>(op, to + count, to, 4 * x, 4 * y))
  else inline.always(loop<f64>(op, to + count, to, 8 * x, 8 * y))
}

export function equal(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(compare(Op.Equal, size, count, to, x, y))
}

export function notEqual(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(compare(Op.NotEqual, size, count, to, x, y))
}

export function less(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(compare(Op.Less, size, count, to, x, y))
}

export function lessOrEqual(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(compare(Op.LessOrEqual, size, count, to, x, y))
}

export function greater(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  less(size, count, to, y, x)
}

export function greaterOrEqual(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  lessOrEqual(size, count, to, y, x)
}

export function where(size: usize, count: usize, to: usize, x: usize, y: usize, mask: usize): void {
  // For each byte of a vector, the element that it belongs to.
  const owners =
    size === 4 ? i32x4(0, 0x01010101, 0x02020202, 0x03030303) : i32x4(0, 0, 0x01010101, 0x01010101)
  const lanes = 16 / size
  for (let at: usize = 0; at < size * count; at += 16, mask += lanes) {
    const isClear = i8x16.eq(i8x16.swizzle(v128.load32_zero(mask), owners), i32x4.splat(0))
    v128.store(size * to + at, v128.bitselect(v128.load(size * y + at), v128.load(size * x + at), isClear))
  }
}
