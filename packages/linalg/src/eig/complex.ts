// The little complex arithmetic that eigenvectors need.

export type Complex = readonly [re: number, im: number]

/** The positions of the real and imaginary parts of a vector or matrix. */
export type Parts = readonly [re: number, im: number]

/** Within a factor of √2 of the modulus, which is enough to choose pivots and scales. */
export function magnitude([re, im]: Complex): number {
  return Math.abs(re) + Math.abs(im)
}

/** x - y·z. */
export function subtractProduct(x: Complex, y: Complex, z: Complex): Complex {
  return [x[0] - (y[0] * z[0] - y[1] * z[1]), x[1] - (y[0] * z[1] + y[1] * z[0])]
}

/** x / y, with y scaled so that its square stays in range. */
export function divide(x: Complex, y: Complex): Complex {
  const size = magnitude(y)
  const re = y[0] / size
  const im = y[1] / size
  const divisor = size * (re * re + im * im)
  return [(x[0] * re + x[1] * im) / divisor, (x[1] * re - x[0] * im) / divisor]
}
