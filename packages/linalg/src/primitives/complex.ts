// The little complex arithmetic that shifts and eigenvectors need.

export interface Complex {
  readonly re: number
  readonly im: number
}

/** The positions of the real and imaginary parts of a vector. */
export interface Parts {
  readonly re: number
  readonly im: number
}

export function complex(re: number, im = 0): Complex {
  return { re, im }
}

/** Within a factor of √2 of the modulus, which is enough to choose pivots and scales. */
export function magnitude({ re, im }: Complex): number {
  return Math.abs(re) + Math.abs(im)
}

/** x - y·z. */
export function subtractProduct(x: Complex, y: Complex, z: Complex): Complex {
  return complex(x.re - (y.re * z.re - y.im * z.im), x.im - (y.re * z.im + y.im * z.re))
}

/** x / y, with y scaled so that its square stays in range. */
export function divide(x: Complex, y: Complex): Complex {
  const size = magnitude(y)
  const re = y.re / size
  const im = y.im / size
  const divisor = size * (re * re + im * im)
  return complex((x.re * re + x.im * im) / divisor, (x.im * re - x.re * im) / divisor)
}
