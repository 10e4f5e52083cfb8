// Writes a loop once for each kind of array, behind a function that picks the copy.
//
// An engine compiles each line for the kinds of array that the line has met. One that has met five kinds is 10 to
// 100 times slower than one that has met a single kind, so no loop over a user's array is shared between kinds.
import { isKind, repeat } from '../unrolled/frame.js'

const TYPES = { Plain: 'number[]', Float64: 'Float64Array', Float32: 'Float32Array' } as const

type Kind = keyof typeof TYPES

/** The kind of the arrays that a copy reads, and of those that it writes. */
export type Pairing = readonly [input: Kind, output: Kind]

export const ALIKE: readonly Pairing[] = [
  ['Plain', 'Plain'],
  ['Float64', 'Float64'],
  ['Float32', 'Float32'],
]

/** A new vector is a plain array, whatever it is computed from. */
export const ALIKE_OR_TO_PLAIN: readonly Pairing[] = [...ALIKE, ['Float64', 'Plain']]

export interface Loop {
  readonly name: string
  readonly doc: string
  /** The parameter list. The types `Input` and `Output` mark the arrays whose kinds choose the copy. */
  readonly parameters: string
  readonly returns?: string
  readonly pairings?: readonly Pairing[]
  /** The statements. `width` is 1 in the last copy, which takes any other arrays and is not worth unrolling. */
  body(width: number): string
}

/** The elements that a loop takes on each turn. The engine checks every array again once a turn. */
const WIDTH = 8

export function copies({ name, doc, parameters, returns = 'void', pairings = ALIKE, body }: Loop): string {
  const declared = parameters.split(', ').map((parameter) => parameter.split(': '))
  const call = (suffix: string): string => `${name}${suffix}(${declared.map(([each]) => each).join(', ')})`
  const head = (suffix: string, input: string, output: string): string =>
    `function ${name}${suffix}(${parameters.replaceAll('Input', input).replaceAll('Output', output)}): ${returns}`
  const generalHead = (suffix: string): string => head(suffix, 'ArrayLike<number>', 'MatData')
  const special = pairings.map(([input, output]) => {
    const suffix = input === output ? input : `${input}To${output}`
    const types: Record<string, string> = { Input: TYPES[input], Output: TYPES[output] }
    const test = declared
      .flatMap(([each, type]) => (type in types ? isKind(types[type], each) : []))
      .join(' && ')
    return { suffix, test, code: `${head(suffix, types.Input, types.Output)} {\n${body(WIDTH)}\n}` }
  })
  const choose = (among: typeof special, otherwise: string): string =>
    returns === 'void'
      ? `${among.map(({ suffix, test }) => `if (${test}) ${call(suffix)}\nelse `).join('')}${call(otherwise)}`
      : `${among.map(({ suffix, test }) => `if (${test}) return ${call(suffix)}\n`).join('')}return ${call(otherwise)}`
  // Short arrays are mostly plain. The first choice is kept small, so that the engine inlines it along with their loop.
  return [
    `/** ${doc} */\nexport ${generalHead('')} {\n${choose(special.slice(0, 1), 'Other')}\n}`,
    `${generalHead('Other')} {\n${choose(special.slice(1), 'Any')}\n}`,
    ...special.map(({ code }) => code),
    `${generalHead('Any')} {\n${body(1)}\n}\n`,
  ].join('\n\n')
}

/** The index of the k-th element of a turn that starts at `i`. */
function lane(k: number): string {
  return k === 0 ? 'i' : `i + ${k}`
}

/** A loop of `i` from `start` to `end`. `turn` writes the statements for the elements at the given indices. */
export function inTurns(
  width: number,
  start: string,
  end: string,
  turn: (indices: string[]) => string,
): string {
  const single = `i < ${end}; i++) {\n${turn(['i'])}\n}`
  if (width === 1) return `for (let i = ${start}; ${single}`
  return `let i = ${start}
    for (; i < ${end} - ${width - 1}; i += ${width}) {
      ${turn(Array.from({ length: width }, (_, k) => lane(k)))}
    }
    for (; ${single}`
}

/** A loop of `i` from `start` to `end`, with one statement for each element. */
export function forEach(width: number, start: string, end: string, statement: (i: string) => string): string {
  return inTurns(width, start, end, (indices) => repeat(indices.length, (k) => statement(indices[k])))
}

/** The sum of some terms as a balanced tree, whose additions do not wait for each other. */
export function treeSum(terms: readonly string[]): string {
  if (terms.length === 1) return terms[0]
  const half = terms.length >> 1
  return `(${treeSum(terms.slice(0, half))} + ${treeSum(terms.slice(half))})`
}
