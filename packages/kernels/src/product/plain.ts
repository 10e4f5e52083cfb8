// What the product kernels share in plain JavaScript.

/**
 * Adds alpha · A · x to `sums`, from position `y` on. A and x lie in `from`, with any strides. It takes four
 * columns at a time, so that each sum is loaded and stored less often.
 */
export function addColumns(
  from: Float64Array | Float32Array,
  m: number,
  n: number,
  alpha: number,
  a: number,
  down: number,
  across: number,
  x: number,
  incx: number,
  sums: Float64Array,
  y: number,
): void {
  const end = y + m
  for (; n >= 4; n -= 4, a += 4 * across, x += 4 * incx) {
    const x0 = alpha * from[x]
    const x1 = alpha * from[x + incx]
    const x2 = alpha * from[x + 2 * incx]
    const x3 = alpha * from[x + 3 * incx]
    for (let to = y, at = a; to < end; to++, at += down) {
      sums[to] =
        sums[to] +
        from[at] * x0 +
        from[at + across] * x1 +
        from[at + 2 * across] * x2 +
        from[at + 3 * across] * x3
    }
  }
  for (; n > 0; n--, a += across, x += incx) {
    const factor = alpha * from[x]
    for (let to = y, at = a; to < end; to++, at += down) sums[to] += from[at] * factor
  }
}
