// The place of an extreme that is already known. src/reduce/fold.ts describes the arguments.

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
          ? inline.always(search<f32>(depth, width, 4 * (x + i), <f32>wanted))
          : inline.always(search<f64>(depth, width, 8 * (x + i), wanted))
      store<f64>(8 * totals, passed + <f64>k)
    }
  }
}
