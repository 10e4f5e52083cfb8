// The sine and the cosine. SIMD finds them for angles up to a limit, and leaves larger ones to the engine, which knows
// π to enough digits.
import { kernelsOf } from '@shapewise/kernels/internal'
import type { Kernel } from '../core/kernel.js'
import { circular } from '../core/modules.js'
import { type Unary, unary } from './signatures.js'

const LIMIT = 1e6

/** The kernel for sin(x + quarters · π/2), which `exact` computes one at a time. It works in doubles alone. */
function turned(quarters: number, exact: (angle: number) => number): Kernel['plain'] {
  return (arena, count, to, x) => {
    const { sine } = kernelsOf(arena, circular)
    // It returns whether it has met an angle past the limit.
    if (sine && !sine(quarters, LIMIT, count, to, x)) return
    const { f64 } = arena
    for (let i = 0; i < count; i++) if (!sine || Math.abs(f64[x + i]) > LIMIT) f64[to + i] = exact(f64[x + i])
  }
}

/**
 * The sine of each element, which is in radians.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.sin(tensor.of([0, Math.PI / 2])))) // => [ 0, 1 ]
 * ```
 */
export const sin: Unary<'floats'> = /* @__PURE__ */ unary('tensor.sin', {
  gives: 'floats',
  plain: /* @__PURE__ */ turned(0, (angle) => Math.sin(angle)),
})

/**
 * The cosine of each element, which is in radians.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.cos(tensor.of([0, Math.PI])))) // => [ 1, -1 ]
 * ```
 */
export const cos: Unary<'floats'> = /* @__PURE__ */ unary('tensor.cos', {
  gives: 'floats',
  plain: /* @__PURE__ */ turned(1, (angle) => Math.cos(angle)),
})
