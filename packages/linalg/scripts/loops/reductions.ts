// The loops that take an array down to one number or one verdict.
import type { Template } from '../unrolled/frame.js'
import { copies, inTurns, treeSum } from './copies.js'

const RANGE = 'a: Input, start: number, end: number'
const PAIR = 'a: Input, b: Input'

/** The engine reads a typed array again for each mention, so a value that is used twice gets a name. */
function squaresOf(values: string[]): string {
  return `${values.map((value, k) => `const x${k} = ${value}`).join('\n')}
    sum += ${treeSum(values.map((_, k) => `x${k} * x${k}`))}`
}

function sumOf(terms: string[]): string {
  return `sum += ${treeSum(terms)}`
}

/** `add` writes the statements that add the terms at some indices to `sum`. */
function total(name: string, what: string, parameters: string, add: (indices: string[]) => string): string {
  const isRange = parameters === RANGE
  return copies({
    name,
    doc: `The sum of the ${what}${isRange ? ', from `start` up to `end`' : ''}.`,
    parameters,
    returns: 'number',
    body: (width) => `${isRange ? '' : 'const end = a.length\n'}let sum = 0
      ${inTurns(width, isRange ? 'start' : '0', 'end', add)}
      return sum`,
  })
}

const deviationsOf = copies({
  name: 'deviationsOf',
  doc: 'The sum of the squared deviations from `mean`, and the sum of the deviations, which shows its rounding.',
  parameters: `${RANGE}, mean: number`,
  returns: '{ squares: number; drift: number }',
  body: (width) => `let drift = 0
    let squares = 0
    ${inTurns(width, 'start', 'end', (indices) => {
      const names = indices.map((_, k) => `d${k}`)
      return `${indices.map((i, k) => `const ${names[k]} = a[${i}] - mean`).join('\n')}
        drift += ${treeSum(names)}
        squares += ${treeSum(names.map((d) => `${d} * ${d}`))}`
    })}
    return { squares, drift }`,
})

/** A new extreme is rare, so a turn only compares. `Math.min` or `Math.max` then settles NaN and the zeros. */
function extreme(
  name: string,
  doc: string,
  pick: 'min' | 'max',
  first: string,
  value: (i: string) => string,
): string {
  // Magnitudes have no negative zero, so a tie with the best can be passed over too.
  const passed = first === '0' ? '<=' : pick === 'min' ? '>' : '<'
  const turn = (indices: string[]): string => {
    const update = `best = Math.${pick}(best, ${indices.map(value).join(', ')})`
    if (indices.length === 1) return update
    return `if (!(${indices.map((i) => `${value(i)} ${passed} best`).join(' && ')})) {\n${update}\n}`
  }
  return copies({
    name,
    doc,
    parameters: 'a: Input',
    returns: 'number',
    body: (width) => `const n = a.length
      let best = ${first}
      ${inTurns(width, '0', 'n', turn)}
      return best`,
  })
}

function everyPair(name: string, doc: string, scalars: string, failure: string): string {
  return copies({
    name,
    doc,
    parameters: `a: Input, b: Input${scalars}`,
    returns: 'boolean',
    checksLengths: true,
    body: () => `for (let i = 0, n = a.length; i < n; i++) if (${failure}) return false
      return true`,
  })
}

const DOT = `/** The dot product. A vector with itself is read only once. */
  export function dotOf(a: ArrayLike<number>, b: ArrayLike<number>): number {
    return a === b ? sumOfSquares(a) : sumOfProducts(a, b)
  }
`

export const reductionLoops: Template = {
  path: 'src/core/reductions.generated.ts',
  source: [
    `import { isWithin } from '@shapewise/dim/internal'
    import { checkLength, vectorLength } from './checks.js'\n`,
    total('sumOfElements', 'elements', RANGE, (at) => sumOf(at.map((i) => `a[${i}]`))),
    total('sumOfMagnitudes', 'magnitudes', RANGE, (at) => sumOf(at.map((i) => `Math.abs(a[${i}])`))),
    total('sumOfSquares', 'squares', 'a: Input', (at) => squaresOf(at.map((i) => `a[${i}]`))),
    total('sumOfProducts', 'products of pairs', PAIR, (at) => sumOf(at.map((i) => `a[${i}] * b[${i}]`))),
    total('distanceSquaredOf', 'squared differences', PAIR, (at) =>
      squaresOf(at.map((i) => `a[${i}] - b[${i}]`)),
    ),
    DOT,
    deviationsOf,
    extreme(
      'smallestOf',
      'The smallest element, or NaN if any is.',
      'min',
      'Number.POSITIVE_INFINITY',
      (i) => `a[${i}]`,
    ),
    extreme(
      'largestOf',
      'The largest element, or NaN if any is.',
      'max',
      'Number.NEGATIVE_INFINITY',
      (i) => `a[${i}]`,
    ),
    extreme(
      'largestMagnitude',
      'The largest magnitude, or NaN if any element is.',
      'max',
      '0',
      (i) => `Math.abs(a[${i}])`,
    ),
    everyPair('allEqual', 'Whether each pair of elements is equal by `===`.', '', 'a[i] !== b[i]'),
    everyPair(
      'allWithin',
      'Whether each pair of elements is close.',
      ', relative: number, absolute: number',
      '!isWithin(a[i], b[i], relative, absolute)',
    ),
  ].join('\n'),
}
