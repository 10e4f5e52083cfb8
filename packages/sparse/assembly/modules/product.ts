// One column of the product of two sparse matrices. src/kernels/product.ts documents the kernels.
// The host passes positions as counts of elements. Inside a kernel they become bytes.

function read(list: usize, k: usize): usize {
  return load<u32>((list + k) << 2)
}

// No branch depends on whether a row is new: it is always written to the list, and only then counted.
export function accumulate(
  terms: usize,
  starts: usize,
  rows: usize,
  values: usize,
  picks: usize,
  factors: usize,
  stamp: usize,
  stamps: usize,
  sums: usize,
  found: usize,
): usize {
  let count: usize = 0
  for (let q: usize = 0; q < terms; q++) {
    const k = read(picks, q)
    const factor = load<f64>((factors + q) << 3)
    for (let p = read(starts, k), end = read(starts, k + 1); p < end; p++) {
      const i = read(rows, p)
      store<u32>((found + count) << 2, i)
      count += usize(read(stamps, i) !== stamp)
      store<u32>((stamps + i) << 2, stamp)
      const sum = (sums + i) << 3
      store<f64>(sum, load<f64>(sum) + load<f64>((values + p) << 3) * factor)
    }
  }
  return count
}

// The place of a row in a short list is the number of rows below it, which is counted four at a time.
export function collect(
  count: usize,
  isSorted: bool,
  found: usize,
  sums: usize,
  rows: usize,
  values: usize,
): void {
  const first = found << 2
  const end = first + (count << 2)
  v128.store(end, i32x4.splat(i32.MAX_VALUE))
  for (let k: usize = 0; k < count; k++) {
    const i = read(found, k)
    let place = k
    if (!isSorted) {
      const row = i32x4.splat(i as i32)
      let below = i32x4.splat(0)
      for (let at = first; at < end; at += 16) below = i32x4.sub(below, i32x4.lt_s(v128.load(at), row))
      below = i32x4.add(below, i32x4.shuffle(below, below, 2, 3, 0, 1))
      place = i32x4.extract_lane(below, 0) + i32x4.extract_lane(below, 1)
    }
    store<u32>((rows + place) << 2, i)
    store<f64>((values + place) << 3, load<f64>((sums + i) << 3))
    store<f64>((sums + i) << 3, 0)
  }
}
