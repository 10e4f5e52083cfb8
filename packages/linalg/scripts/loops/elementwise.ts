// The element-wise loops that vectors and matrices share.
import { ELEMENTWISE, type Elementwise } from '../unrolled/formulas.js'
import type { Template } from '../unrolled/frame.js'
import { ALIKE_OR_TO_PLAIN, copies, forEach } from './copies.js'

const BRANCHLESS = `
  /**
   * \`a\` where \`takeFirst\` is set and otherwise \`b\`, with no branch for the processor to guess wrongly. It may give
   * NaN where either is not finite, and a zero may have the wrong sign.
   */
  function choose(takeFirst: boolean, a: number, b: number): number {
    const weight = +takeFirst
    return weight * a + (1 - weight) * b
  }

  function lesser(a: number, b: number): number {
    return choose(a < b, a, b) || Math.min(a, b)
  }

  function greater(a: number, b: number): number {
    return choose(a > b, a, b) || Math.max(a, b)
  }
`

const { copy: _, ...arithmetic } = ELEMENTWISE

const OPERATIONS: Readonly<Record<string, Elementwise>> = {
  ...arithmetic,
  min: { ...arithmetic.min, formula: (a, b) => `lesser(${a}, ${b})` },
  max: { ...arithmetic.max, formula: (a, b) => `greater(${a}, ${b})` },
  divideBy: { ...arithmetic.scale, scalar: 'divisor', formula: (a) => `${a} / divisor` },
}

function elementwise(name: string, { operands, scalar, formula }: Elementwise): string {
  const inputs = [...operands.map((operand) => `${operand}: Input`), ...(scalar ? [`${scalar}: number`] : [])]
  return copies({
    name: `${name}Into`,
    doc: `out[i] = ${formula('a[i]', 'b[i]')}`,
    parameters: `${inputs.join(', ')}, out: Output`,
    pairings: ALIKE_OR_TO_PLAIN,
    body: (width) => `const n = out.length
      ${forEach(width, '0', 'n', (i) => `out[${i}] = ${formula(`a[${i}]`, `b[${i}]`)}`)}`,
  })
}

const mapVectorInto = copies({
  name: 'mapVectorInto',
  doc: 'out[i] = f(a[i], i). It throws unless each result is a number.',
  parameters: 'a: Input, f: VectorMapping, out: Output',
  pairings: ALIKE_OR_TO_PLAIN,
  body: () => `for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      checkNumber('vec.map', value)
      out[i] = value
    }`,
})

const mapMatrixInto = copies({
  name: 'mapMatrixInto',
  doc: 'out[at] = f(a[at], i, j), for a matrix of `rows` rows. It throws unless each result is a number.',
  parameters: 'a: Input, rows: number, f: MatrixMapping, out: Output',
  body: () => `for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        checkNumber('mat.map', value)
        out[at] = value
      }
    }`,
})

export const elementwiseLoops: Template = {
  path: 'src/core/elementwise.generated.ts',
  source: `import type { MatData } from '@shapewise/dim'
    import { checkNumber } from './checks.js'

    type VectorMapping = (value: number, index: number) => number
    type MatrixMapping = (value: number, row: number, col: number) => number
    ${BRANCHLESS}
    ${Object.entries(OPERATIONS)
      .map(([name, operation]) => elementwise(name, operation))
      .join('\n')}
    ${mapVectorInto}
    ${mapMatrixInto}`,
}
