// Writes a loop once for each kind of array, behind a function that picks the copy.
//
// An engine compiles each line for the kinds of array that the line has met. One that has met five kinds is 10 to
// 100 times slower than one that has met a single kind, so no loop over a user's array is shared between kinds.
import { isKind, repeat } from '../unrolled/frame.js'

const TYPES = { Plain: 'number[]', Float64: 'Float64Array', Float32: 'Float32Array' } as const

type Kind = keyof typeof TYPES

/** The kind of the arrays that a copy reads, of those that it writes, and of a second input if that differs. */
export type Pairing = readonly [input: Kind, output: Kind, second?: Kind]

const PLAIN: Pairing = ['Plain', 'Plain']

export const ALIKE: readonly Pairing[] = [
  ['Float64', 'Float64'],
  ['Float32', 'Float32'],
]

/** A new vector is a plain array, whatever it is computed from. */
export const ALIKE_OR_TO_PLAIN: readonly Pairing[] = [...ALIKE, ['Float64', 'Plain']]

export interface Loop {
  readonly name: string
  readonly doc: string
  /** The parameter list. The types `Input`, `Second` and `Output` mark the arrays whose kinds choose the copy. */
  readonly parameters: string
  readonly returns?: string
  /** The kinds that get a copy, besides plain arrays. */
  readonly pairings?: readonly Pairing[]
  /**
   * Whether the loop checks that its two inputs are vectors of one length, which costs less there than in its caller.
   * It then takes the name of the operation first.
   */
  readonly checksLengths?: boolean
  /** Whether each typed copy is a function of its own. That takes more bytes, but some loops compile better so. */
  readonly apart?: boolean
  /** The statements. `width` is 1 in the last copy, which takes any other arrays and is not worth unrolling. */
  body(width: number): string
}

/** The elements that a loop takes on each turn: a power of two. The engine checks every array again once a turn. */
const WIDTH = 8

function forKinds(parameters: string, input: string, output: string): string {
  return parameters.replace(/Input|Second/g, input).replaceAll('Output', output)
}

export function copies(loop: Loop): string {
  const { name, doc, parameters, returns = 'void', pairings = ALIKE, checksLengths, apart, body } = loop
  const declared = parameters.split(', ').map((parameter) => parameter.split(': '))
  const names = declared.map(([each]) => each)
  const [a, b] = names
  const test = ([input, output, second = input]: Pairing): string => {
    const types: Record<string, string> = {
      Input: TYPES[input],
      Second: TYPES[second],
      Output: TYPES[output],
    }
    return declared.flatMap(([each, type]) => (type in types ? isKind(types[type], each) : [])).join(' && ')
  }
  const define = (suffix: string, list: string, statements: string): string =>
    `function ${name}${suffix}(${list}): ${returns} {\n${statements}\n}\n`
  // Unless a call's result is known to be a number, the engine allocates for the result of the other branch too.
  const call = (suffix: string, args: string[]): string =>
    `${returns === 'number' ? '+' : ''}${name}${suffix}(${args.join(', ')})`

  const general = `${checksLengths ? 'operation: string, ' : ''}${forKinds(parameters, 'ArrayLike<number>', 'MatData')}`
  const isPlain = `${test(PLAIN)}${checksLengths ? ` && ${a}.length === ${b}.length` : ''}`
  const [plain, other] = [
    call('Plain', names),
    call('Other', checksLengths ? ['operation', ...names] : names),
  ]
  const choice =
    returns === 'void' ? `if (${isPlain}) ${plain}\nelse ${other}` : `return ${isPlain} ? ${plain} : ${other}`
  const check = checksLengths ? `checkLength(operation, ${b}, vectorLength(operation, ${a}))\n` : ''
  const suffixOf = (pairing: Pairing): string => [...new Set(pairing)].join('To')
  const branch = (pairing: Pairing): string =>
    apart ? `${returns === 'void' ? '' : 'return '}${call(suffixOf(pairing), names)}` : body(WIDTH)
  const branches = pairings.map((pairing) => `if (${test(pairing)}) {\n${branch(pairing)}\n} else `).join('')
  const separate = (apart ? pairings : []).map((pairing) =>
    define(suffixOf(pairing), forKinds(parameters, TYPES[pairing[0]], TYPES[pairing[1]]), body(WIDTH)),
  )
  // Short arrays are mostly plain, so their copy stands alone, for the engine to inline. The others share one
  // function, which is usually too long for that, and so leaves its callers small.
  return `/** ${doc} */\nexport ${define('', general, choice)}
    ${define('Plain', forKinds(parameters, TYPES.Plain, TYPES.Plain), body(WIDTH))}
    ${define('Other', general, check + (branches ? `${branches}{\n${body(1)}\n}` : body(1)))}
    ${separate.join('\n')}`
}

/**
 * A loop of `i` from `start` to `end`. `turn` writes the statements for a number of elements, which must advance `i`
 * past them. Since each element is then read by the same text, the copies cost almost nothing once compressed.
 */
export function inTurns(width: number, start: string, end: string, turn: (count: number) => string): string {
  const loop = (count: number): string => `while (i < ${end}) {\n${turn(count)}\n}`
  if (width === 1) return `let i = ${start}\n${loop(1)}`
  // The leftover elements come first. The engine may compile a long loop during its first call, and would then give up
  // that code at the end of every call if what followed the loop had not yet run.
  const firstTurn =
    start === '0' ? `${end} & ${width - 1}` : `${start} + ((${end} - ${start}) & ${width - 1})`
  return `let i = ${start}
    for (const stop = ${firstTurn}; i < stop; ) {\n${turn(1)}\n}
    ${loop(width)}`
}

/** A loop of `i` from `start` to `end`, which runs `statements` for each element. */
export function forEach(width: number, start: string, end: string, statements: string): string {
  return inTurns(width, start, end, (count) => repeat(count, () => `${statements}\ni++`))
}

/** The sum of some terms as a balanced tree, whose additions do not wait for each other. */
export function treeSum(terms: readonly string[]): string {
  if (terms.length === 1) return terms[0]
  const half = terms.length >> 1
  return `(${treeSum(terms.slice(0, half))} + ${treeSum(terms.slice(half))})`
}
