// Newton's method on the determinant of a Hessenberg matrix H - λ, by Hyman's recurrence: take 1 for the last
// element of x, and solve (H - λ)·x = 0 from the last row up. What is left in the first row is a multiple of the
// determinant, and its derivative follows the same way.
import { type Complex, complex, divide, magnitude, subtractProduct } from '../../primitives/complex.js'

const MAX_STEPS = 40

type Elements = (i: number, j: number) => number

function determinant(
  h: Elements,
  first: number,
  last: number,
  value: Complex,
): [rest: Complex, slope: Complex] {
  // Element j is at last - j.
  const x = [complex(1)]
  const dx = [complex(0)]
  for (let i = last; ; i--) {
    let rest = complex(0)
    let slope = x[last - i]
    for (let j = i; j <= last; j++) {
      const element = j === i ? complex(h(i, i) - value.re, -value.im) : complex(h(i, j))
      rest = subtractProduct(rest, element, x[last - j])
      slope = subtractProduct(slope, element, dx[last - j])
    }
    if (i === first) return [rest, slope]
    const below = complex(h(i, i - 1))
    x.push(divide(rest, below))
    dx.push(divide(slope, below))
  }
}

/** Moves a guess toward an eigenvalue of the block from `first` to `last`, which has no zero subdiagonal element. */
export function refineShift(h: Elements, first: number, last: number, guess: Complex): Complex {
  // Near a repeated value a step is all rounding, and may go far astray or overflow. So the best guess is kept.
  let best = guess
  let least = Number.POSITIVE_INFINITY
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const [rest, slope] = determinant(h, first, last, guess)
    if (magnitude(rest) < least) {
      best = guess
      least = magnitude(rest)
    }
    const step = divide(rest, slope)
    if (!(magnitude(step) > Number.EPSILON * magnitude(guess))) break
    guess = complex(guess.re - step.re, guess.im - step.im)
  }
  return best
}
