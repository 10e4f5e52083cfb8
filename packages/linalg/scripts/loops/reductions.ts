// The loops that take an array down to one number or one verdict.
import type { Template } from '../unrolled/frame.js'
import { copies, inTurns, treeSum } from './copies.js'

const RANGE = 'a: Input, start: number, end: number'
const PAIR = 'a: Input, b: Input'

/** `sum` grows by `count` terms, each of which advances `i`. */
function sumOf(term: string): (count: number) => string {
  return (count) => `sum += ${treeSum(new Array(count).fill(term))}`
}

/** The engine reads a typed array again for each mention, so a value that is used twice gets a name. */
function named(count: number, value: string): { reads: string; names: string[] } {
  const names = Array.from({ length: count }, (_, k) => `x${k}`)
  return { reads: names.map((x) => `const ${x} = ${value}`).join('\n'), names }
}

function sumOfSquared(value: string): (count: number) => string {
  return (count) => {
    const { reads, names } = named(count, value)
    return `${reads}\nsum += ${treeSum(names.map((x) => `${x} * ${x}`))}`
  }
}

function total(name: string, what: string, parameters: string, turn: (count: number) => string): string {
  const isRange = parameters === RANGE
  return copies({
    name,
    doc: `The sum of the ${what}${isRange ? ', from `start` up to `end`' : ''}.`,
    parameters,
    returns: 'number',
    body: (width) => `${isRange ? '' : 'const end = a.length\n'}let sum = 0
      ${inTurns(width, isRange ? 'start' : '0', 'end', turn)}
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
    ${inTurns(width, 'start', 'end', (count) => {
      const { reads, names } = named(count, 'a[i++] - mean')
      return `${reads}
        drift += ${treeSum(names)}
        squares += ${treeSum(names.map((x) => `${x} * ${x}`))}`
    })}
    return { squares, drift }`,
})

/** A new extreme is rare, so a turn only compares. `Math.min` or `Math.max` then settles NaN and the zeros. */
function extreme(name: string, doc: string, pick: 'min' | 'max', first: string, value: string): string {
  // Magnitudes have no negative zero, so a tie with the best can be passed over too.
  const passed = first === '0' ? '<=' : pick === 'min' ? '>' : '<'
  const turn = (count: number): string => {
    if (count === 1) return `best = Math.${pick}(best, ${value})`
    const { reads, names } = named(count, value)
    return `${reads}
      if (!(${names.map((x) => `${x} ${passed} best`).join(' && ')})) best = Math.${pick}(best, ${names.join(', ')})`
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
    total('sumOfElements', 'elements', RANGE, sumOf('a[i++]')),
    total('sumOfMagnitudes', 'magnitudes', RANGE, sumOf('Math.abs(a[i++])')),
    total('sumOfSquares', 'squares', 'a: Input', sumOfSquared('a[i++]')),
    total('sumOfProducts', 'products of pairs', PAIR, sumOf('a[i] * b[i++]')),
    total('distanceSquaredOf', 'squared differences', PAIR, sumOfSquared('a[i] - b[i++]')),
    DOT,
    deviationsOf,
    extreme(
      'smallestOf',
      'The smallest element, or NaN if any is.',
      'min',
      'Number.POSITIVE_INFINITY',
      'a[i++]',
    ),
    extreme(
      'largestOf',
      'The largest element, or NaN if any is.',
      'max',
      'Number.NEGATIVE_INFINITY',
      'a[i++]',
    ),
    extreme(
      'largestMagnitude',
      'The largest magnitude, or NaN if any element is.',
      'max',
      '0',
      'Math.abs(a[i++])',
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
