// The element-wise loops that vectors and matrices share.
import { ELEMENTWISE, type Elementwise } from '../unrolled/formulas.js'
import type { Template } from '../unrolled/frame.js'
import { ALIKE_OR_TO_PLAIN, copies, forEach } from './copies.js'

const { copy: _, ...arithmetic } = ELEMENTWISE

const OPERATIONS: Readonly<Record<string, Elementwise>> = {
  ...arithmetic,
  divideBy: { ...arithmetic.scale, scalar: 'divisor', formula: (a) => `${a} / divisor` },
}

/** For the operations that choose an operand, the comparison that holds where they choose the first. */
const CHOICES: Readonly<Record<string, string>> = { min: '<', max: '>' }

function statement(name: string): string {
  const { formula } = OPERATIONS[name]
  if (!(name in CHOICES)) return `out[i] = ${formula('a[i]', 'b[i]')}`
  // A comparison settles neither NaN nor the sign of a zero, so those are left to the formula.
  return `pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x ${CHOICES[name]} y)] : ${formula('x', 'y')}`
}

function elementwise(name: string, { operands, scalar, formula }: Elementwise): string {
  const inputs = [...operands.map((operand) => `${operand}: Input`), ...(scalar ? [`${scalar}: number`] : [])]
  return copies({
    name: `${name}Into`,
    doc: `out[i] = ${formula('a[i]', 'b[i]')}`,
    parameters: `${inputs.join(', ')}, out: Output`,
    pairings: ALIKE_OR_TO_PLAIN,
    body: (width) => `const n = out.length${name in CHOICES ? '\nlet x: number\nlet y: number' : ''}
      ${forEach(width, '0', 'n', statement(name))}`,
  })
}

export const elementwiseLoops: Template = {
  path: 'src/core/elementwise.generated.ts',
  source: `import type { MatData } from '@shapewise/dim'

    /** Choosing between two numbers by their index leaves no branch for the processor to guess wrongly. */
    const pair = /* @__PURE__ */ new Float64Array(2)

    ${Object.entries(OPERATIONS)
      .map(([name, operation]) => elementwise(name, operation))
      .join('\n')}`,
}
