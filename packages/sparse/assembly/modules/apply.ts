// The products of a sparse matrix with a vector. src/kernels/apply.ts documents them.
// The host passes positions as counts of elements. Inside a kernel they become bytes.

function addTo(y: usize, row: usize, term: f64): void {
  const element = y + (row << 3)
  store<f64>(element, load<f64>(element) + term)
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
  for (; factor + 32 <= last; factor += 32, value += 32, row += 16) {
    addTo(target, load<u32>(row), load<f64>(value) * load<f64>(factor))
    addTo(target, load<u32>(row, 4), load<f64>(value, 8) * load<f64>(factor, 8))
    addTo(target, load<u32>(row, 8), load<f64>(value, 16) * load<f64>(factor, 16))
    addTo(target, load<u32>(row, 12), load<f64>(value, 24) * load<f64>(factor, 24))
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
