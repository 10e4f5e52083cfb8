// Substitution with a run of supernodes. src/kernels/substitute.ts documents the kernels.
// The host passes positions as counts of elements. Inside a kernel they become bytes.

function read(list: usize, k: usize): usize {
  return load<u32>((list + k) << 2)
}

/** Copies the supernode's own unknowns, and then those of its rows below, to the front. */
function gather(own: usize, width: usize, rows: usize, height: usize, x: usize, front: usize): void {
  for (let i: usize = 0; i < width; i += 8) store<f64>(front + i, load<f64>(own + i))
  for (let i = width, k = rows; i < height; i += 8) store<f64>(front + i, load<f64>((x + read(k++, 0)) << 3))
}

export function forward(
  from: usize,
  to: usize,
  firstCols: usize,
  belowStarts: usize,
  below: usize,
  values: usize,
  x: usize,
  scratch: usize,
): void {
  const front = scratch << 3
  let p = values << 3
  for (let s = from; s < to; s++) {
    const own = (x + read(firstCols, s)) << 3
    const rows = below + read(belowStarts, s) - read(belowStarts, from)
    const width = (read(firstCols, s + 1) - read(firstCols, s)) << 3
    const height = width + ((read(belowStarts, s + 1) - read(belowStarts, s)) << 3)
    gather(own, width, rows, height, x, front)
    let j: usize = 0
    // Two columns at a time halve the passes over the front. A pass may run one element past its end.
    for (; j + 8 < width; j += 16) {
      const left = p - j
      const right = left + height - j - 8
      const u = load<f64>(front + j) / load<f64>(p)
      const v = (load<f64>(front + j, 8) - u * load<f64>(p, 8)) / load<f64>(right + j + 8)
      store<f64>(own + j, u)
      store<f64>(own + j, v, 8)
      const us = f64x2.splat(u)
      const vs = f64x2.splat(v)
      for (let i = j + 16; i < height; i += 16) {
        const terms = f64x2.add(f64x2.mul(us, v128.load(left + i)), f64x2.mul(vs, v128.load(right + i)))
        v128.store(front + i, f64x2.sub(v128.load(front + i), terms))
      }
      p = right + height
    }
    if (j < width) {
      const last = load<f64>(front + j) / load<f64>(p)
      store<f64>(own + j, last)
      p += 8
      for (let i = width; i < height; i += 8, p += 8)
        store<f64>(front + i, load<f64>(front + i) - last * load<f64>(p))
    }
    for (let i = width, k = rows; i < height; i += 8)
      store<f64>((x + read(k++, 0)) << 3, load<f64>(front + i))
  }
}

function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1)
}

export function backward(
  from: usize,
  to: usize,
  firstCols: usize,
  belowStarts: usize,
  below: usize,
  valuesEnd: usize,
  x: usize,
  scratch: usize,
): void {
  const front = scratch << 3
  let p = valuesEnd << 3
  for (let s = to; s-- > from; ) {
    const own = (x + read(firstCols, s)) << 3
    const rows = below + read(belowStarts, s) - read(belowStarts, from)
    const width = (read(firstCols, s + 1) - read(firstCols, s)) << 3
    const height = width + ((read(belowStarts, s + 1) - read(belowStarts, s)) << 3)
    gather(own, width, rows, height, x, front)
    let done = width
    for (; done > 8; done -= 16) {
      const j = done - 16
      const right = p - height
      const left = right + j + 8 - height
      let us = f64x2.splat(0)
      let vs = f64x2.splat(0)
      let i = done
      for (; i + 8 < height; i += 16) {
        const known = v128.load(front + i)
        us = f64x2.add(us, f64x2.mul(known, v128.load(left + i)))
        vs = f64x2.add(vs, f64x2.mul(known, v128.load(right + i)))
      }
      let u = load<f64>(front + j) - sumLanes(us)
      let v = load<f64>(front + j, 8) - sumLanes(vs)
      if (i < height) {
        u -= load<f64>(front + i) * load<f64>(left + i)
        v -= load<f64>(front + i) * load<f64>(right + i)
      }
      p = left + j
      v /= load<f64>(right + j + 8)
      const pair = f64x2((u - load<f64>(p, 8) * v) / load<f64>(p), v)
      v128.store(front + j, pair)
      v128.store(own + j, pair)
    }
    if (done > 0) {
      p -= height
      let u = load<f64>(front)
      for (let i: usize = 8; i < height; i += 8) u -= load<f64>(p + i) * load<f64>(front + i)
      store<f64>(own, u / load<f64>(p))
    }
  }
}
