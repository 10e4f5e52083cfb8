// Strided copies of elements of any size. src/core/strided.ts describes the arguments. Here strides are in bytes.

/** Copies lines that are contiguous on both sides, and at least a vector long. */
function copyRuns(lines: usize, bytes: usize, from: usize, fromGap: isize, to: usize, toGap: isize): void {
  const last = bytes - 16
  for (; lines > 0; lines--, from += fromGap, to += toGap) {
    for (let at: usize = 0; at < last; at += 16) v128.store(to + at, v128.load(from + at))
    v128.store(to + last, v128.load(from + last))
  }
}

/** Transposes four lines of 4-byte elements, four at a time. The last group overlaps the one before it. */
function transposeFour(count: usize, from: usize, fromStep: isize, to: usize, toGap: isize): void {
  for (let next: usize = 0; next < count; next += 4) {
    const k = min(next, count - 4)
    const source = from + k * fromStep
    const a = v128.load(source)
    const b = v128.load(source + fromStep)
    const c = v128.load(source + 2 * fromStep)
    const d = v128.load(source + 3 * fromStep)
    const lowAB = i32x4.shuffle(a, b, 0, 4, 1, 5)
    const lowCD = i32x4.shuffle(c, d, 0, 4, 1, 5)
    const highAB = i32x4.shuffle(a, b, 2, 6, 3, 7)
    const highCD = i32x4.shuffle(c, d, 2, 6, 3, 7)
    const target = to + 4 * k
    v128.store(target, i64x2.shuffle(lowAB, lowCD, 0, 2))
    v128.store(target + toGap, i64x2.shuffle(lowAB, lowCD, 1, 3))
    v128.store(target + 2 * toGap, i64x2.shuffle(highAB, highCD, 0, 2))
    v128.store(target + 3 * toGap, i64x2.shuffle(highAB, highCD, 1, 3))
  }
}

function copyLine<T>(count: usize, from: usize, fromStep: isize, to: usize, toStep: isize): void {
  for (; count >= 4; count -= 4, from += 4 * fromStep, to += 4 * toStep) {
    store<T>(to, load<T>(from))
    store<T>(to + toStep, load<T>(from + fromStep))
    store<T>(to + 2 * toStep, load<T>(from + 2 * fromStep))
    store<T>(to + 3 * toStep, load<T>(from + 3 * fromStep))
  }
  for (; count > 0; count--, from += fromStep, to += toStep) store<T>(to, load<T>(from))
}

export function copyPlane(
  size: isize,
  lines: usize,
  count: usize,
  from: usize,
  fromGap: isize,
  fromStep: isize,
  to: usize,
  toGap: isize,
  toStep: isize,
): void {
  from *= size
  fromGap *= size
  fromStep *= size
  to *= size
  toGap *= size
  toStep *= size
  if (fromStep === size && toStep === size && count * size >= 16) {
    copyRuns(lines, count * size, from, fromGap, to, toGap)
    return
  }
  if (size === 4 && fromGap === 4 && toStep === 4 && count >= 4) {
    for (; lines >= 4; lines -= 4, from += 16, to += 4 * toGap)
      transposeFour(count, from, fromStep, to, toGap)
  }
  for (; lines > 0; lines--, from += fromGap, to += toGap) {
    if (size === 4) copyLine<u32>(count, from, fromStep, to, toStep)
    else if (size === 8) copyLine<u64>(count, from, fromStep, to, toStep)
    else if (size === 1) copyLine<u8>(count, from, fromStep, to, toStep)
    else copyLine<u16>(count, from, fromStep, to, toStep)
  }
}
