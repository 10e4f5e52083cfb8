// Kernels that give each line of a block a number of its own. src/reduce/lines.ts describes the arguments.

function adjustLines<T>(scales: bool, lines: usize, length: usize, x: usize, values: usize): void {
  for (; lines > 0; lines--, values += 8) {
    const value = v128.splat<T>(<T>load<f64>(values))
    const end = x + length * sizeof<T>()
    for (; x + 16 <= end; x += 16) {
      v128.store(x, scales ? v128.mul<T>(v128.load(x), value) : v128.sub<T>(v128.load(x), value))
    }
    for (; x < end; x += sizeof<T>()) {
      const one = v128.load_splat<T>(x)
      v128.store_lane<T>(x, scales ? v128.mul<T>(one, value) : v128.sub<T>(one, value), 0)
    }
  }
}

function adjust(scales: bool, size: usize, lines: usize, length: usize, x: usize, values: usize): void {
  if (size === 4) adjustLines<f32>(scales, lines, length, 4 * x, 8 * values)
  else adjustLines<f64>(scales, lines, length, 8 * x, 8 * values)
}

export function shift(size: usize, lines: usize, length: usize, x: usize, values: usize): void {
  inline.always(adjust(false, size, lines, length, x, values))
}

export function scale(size: usize, lines: usize, length: usize, x: usize, values: usize): void {
  inline.always(adjust(true, size, lines, length, x, values))
}

/** The index of the first of `depth` elements that is `wanted` or NaN, and `depth` if there is none. */
function search<T>(depth: usize, width: usize, x: usize, wanted: T): usize {
  const lanes = 16 / sizeof<T>()
  let k: usize = 0
  for (; width === 1 && k + lanes <= depth; k += lanes) {
    const some = v128.load(x + k * sizeof<T>())
    if (v128.any_true(v128.or(v128.eq<T>(some, v128.splat<T>(wanted)), v128.ne<T>(some, some)))) break
  }
  for (; k < depth; k++) {
    const one = load<T>(x + k * width * sizeof<T>())
    // biome-ignore lint/suspicious/noSelfCompare: only NaN differs from itself.
    if (one === wanted || one !== one) break
  }
  return k
}

export function find(
  size: usize,
  slabs: usize,
  depth: usize,
  width: usize,
  x: usize,
  totals: usize,
  given: usize,
  passed: f64,
): void {
  for (; slabs > 0; slabs--, x += depth * width) {
    for (let i: usize = 0; i < width; i++, totals++, given++) {
      if (load<f64>(8 * totals) < passed) continue
      const wanted = load<f64>(8 * given)
      const k =
        size === 4
          ? search<f32>(depth, width, 4 * (x + i), <f32>wanted)
          : search<f64>(depth, width, 8 * (x + i), wanted)
      store<f64>(8 * totals, passed + <f64>k)
    }
  }
}
