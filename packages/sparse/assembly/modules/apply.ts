// The products of a sparse matrix with a vector. src/kernels/apply.ts documents them.
// The host passes positions as counts of elements. Inside a kernel they become bytes.

function addTo(y: usize, row: usize, term: f64): void {
  const element = y + (row << 3)
  store<f64>(element, load<f64>(element) + term)
}

function addPair(y: usize, rows: u64, terms: v128): void {
  inline.always(addTo(y, rows as usize, f64x2.extract_lane(terms, 0)))
  inline.always(addTo(y, (rows >> 32) as usize, f64x2.extract_lane(terms, 1)))
}

// A loop for each column would be short, and of a length that the processor cannot predict. So this first writes
// out the element of x for every entry, eight at a time, and then runs through all the entries in one loop.
export function scatter(
  first: usize,
  from: usize,
  to: usize,
  starts: usize,
  rows: usize,
  values: usize,
  x: usize,
  y: usize,
  scratch: usize,
): usize {
  let factor = scratch << 3
  const origin = factor - (from << 3)
  let j = first
  for (let end: usize = 0, at = factor; end < to; j++) {
    end = load<u32>((starts + j) << 2, 4)
    const stop = origin + (min(end, to) << 3)
    const pair = v128.load64_splat((x + j) << 3)
    v128.store(at, pair)
    v128.store(at, pair, 16)
    v128.store(at, pair, 32)
    v128.store(at, pair, 48)
    if (at + 64 < stop) for (at += 64; at < stop; at += 16) v128.store(at, pair)
    at = stop
  }
  const target = y << 3
  const last = origin + (to << 3)
  let row = rows << 2
  let value = values << 3
  for (; factor + 64 <= last; factor += 64, value += 64, row += 32) {
    inline.always(addPair(target, load<u64>(row), f64x2.mul(v128.load(value), v128.load(factor))))
    inline.always(addPair(target, load<u64>(row, 8), f64x2.mul(v128.load(value, 16), v128.load(factor, 16))))
    inline.always(addPair(target, load<u64>(row, 16), f64x2.mul(v128.load(value, 32), v128.load(factor, 32))))
    inline.always(addPair(target, load<u64>(row, 24), f64x2.mul(v128.load(value, 48), v128.load(factor, 48))))
  }
  for (; factor < last; factor += 8, value += 8, row += 4)
    addTo(target, load<u32>(row), load<f64>(value) * load<f64>(factor))
  return j - 1
}

export function gather(
  first: usize,
  from: usize,
  to: usize,
  starts: usize,
  rows: usize,
  values: usize,
  x: usize,
  y: usize,
): usize {
  const source = x << 3
  let row = rows << 2
  let value = values << 3
  const origin = row - (from << 2)
  let j = first
  for (let end: usize = 0; end < to; j++) {
    end = load<u32>((starts + j) << 2, 4)
    const stop = origin + (min(end, to) << 2)
    let sum = load<f64>((y + j) << 3)
    for (; row < stop; row += 4, value += 8)
      sum += load<f64>(value) * load<f64>(source + (load<u32>(row) << 3))
    store<f64>((y + j) << 3, sum)
  }
  return j - 1
}
