// The loops that compare the directions of two vectors. Each takes all its sums in one pass, and declines where they
// are too near overflow or underflow to be trusted.
import type { Template } from '../unrolled/frame.js'
import { ALIKE_OR_TO_PLAIN, copies } from './copies.js'

const angleOf = copies({
  name: 'angleOf',
  doc: "The angle between `a` and `b`, or NaN. Near 0 and π, where an arc cosine loses digits, it uses Kahan's formula.",
  parameters: 'a: Input, b: Input',
  returns: 'number',
  checksLengths: true,
  body: () => `const n = a.length
    let product = 0
    let aSquares = 0
    let bSquares = 0
    for (let i = 0; i < n; i++) {
      const x = a[i]
      const y = b[i]
      product += x * y
      aSquares += x * x
      bSquares += y * y
    }
    if (!(isModerate(aSquares) && isModerate(bSquares))) return Number.NaN
    const cosine = product / Math.sqrt(aSquares * bSquares)
    if (Math.abs(cosine) < 0.9) return Math.acos(cosine)
    let apart = 0
    let together = 0
    for (let i = 0, aNorm = Math.sqrt(aSquares), bNorm = Math.sqrt(bSquares); i < n; i++) {
      const u = a[i] / aNorm
      const v = b[i] / bNorm
      apart += (u - v) * (u - v)
      together += (u + v) * (u + v)
    }
    return 2 * Math.atan2(Math.sqrt(apart), Math.sqrt(together))`,
})

const projectInto = copies({
  name: 'projectInto',
  doc: 'Writes the part of `a` along `axis`, or for a reflection `a` less twice that part. It tells whether it did.',
  parameters: 'a: Input, axis: Input, isUnit: boolean, isReflection: boolean, out: Output',
  returns: 'boolean',
  pairings: ALIKE_OR_TO_PLAIN,
  body: () => `const n = a.length
    let product = 0
    let squares = 0
    for (let i = 0; i < n; i++) {
      const y = axis[i]
      product += a[i] * y
      squares += y * y
    }
    const factor = isUnit ? product : product / squares
    if (!(isUnit || (isModerate(squares) && isModerate(Math.abs(factor))))) return false
    for (let i = 0; i < n; i++) out[i] = isReflection ? a[i] - 2 * factor * axis[i] : factor * axis[i] + 0
    return true`,
})

export const directionLoops: Template = {
  path: 'src/vec/directions.generated.ts',
  source: `import type { MatData } from '@shapewise/dim'
    import { checkLength, vectorLength } from '../core/checks.js'
    import { isModerate } from '../core/small.js'

    ${angleOf}
    ${projectInto}`,
}
