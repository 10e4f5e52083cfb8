// Moves numbers into and out of the fronts of a factorization. src/kernels/front.ts documents the kernels.
// The host passes positions as counts of elements. Inside a kernel they become bytes.

export function addUpdate(
  isLower: bool,
  update: usize,
  size: usize,
  places: usize,
  front: usize,
  height: usize,
): void {
  const first = places << 2
  const end = first + (size << 2)
  let value = update << 3
  for (let col = first; col < end; col += 4) {
    const column = (front + load<u32>(col) * height) << 3
    for (let row = isLower ? col : first; row < end; row += 4, value += 8) {
      const element = column + (load<u32>(row) << 3)
      store<f64>(element, load<f64>(element) + load<f64>(value))
    }
  }
}

export function pack(
  corner: usize,
  height: usize,
  width: usize,
  down: usize,
  across: usize,
  target: usize,
): void {
  let to = target << 3
  for (let j: usize = 0; j < width; j++) {
    let from = (corner + j * (down + across)) << 3
    const end = to + ((height - j) << 3)
    if (down === 1) for (; to + 8 < end; to += 16, from += 16) v128.store(to, v128.load(from))
    for (; to < end; to += 8, from += down << 3) store<f64>(to, load<f64>(from))
  }
}
