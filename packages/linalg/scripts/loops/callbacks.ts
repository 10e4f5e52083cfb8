// The loops that call a user's function for each element. src/core/own-copy.ts says why they have spare copies.
import { repeat, type Template } from '../unrolled/frame.js'
import { ALIKE, ALIKE_OR_TO_PLAIN, copies, forAnyKind, type Pairing } from './copies.js'

/** How many callbacks can each have a copy of a loop to themselves. */
const SPARES = 8

/** Shorter work is not worth the search for a copy, and must not use one up. */
const LONG = 4096

interface CallbackLoop {
  readonly name: string
  readonly operation: string
  /** The arrays whose elements the callback receives, before the indices. */
  readonly inputs: readonly string[]
  readonly pairings: readonly Pairing[]
}

function callbackLoop({ name, operation, inputs, pairings }: CallbackLoop): string {
  const isMatrix = operation.startsWith('mat.')
  const at = isMatrix ? 'at' : 'i'
  const call = `f(${[...inputs.map((input) => `${input}[${at}]`), isMatrix ? 'i, j' : 'i'].join(', ')})`
  const step = `const value = ${call}
    if (typeof value !== 'number') checkNumber('${operation}', value)
    out[${at}] = value`
  const body = isMatrix
    ? `for (let j = 0, at = 0, n = out.length; at < n; j++) {
        for (let i = 0; i < rows; i++, at++) {\n${step}\n}
      }`
    : `for (let i = 0, n = out.length; i < n; i++) {\n${step}\n}`
  const declared = [...inputs.map((input) => `${input}: Input`), ...(isMatrix ? ['rows: number'] : [])]
  const parameters = [...declared, 'f: Callback', 'out: Output'].join(', ')
  const names = parameters.replace(/: \w+/g, '')
  const arrays = [...inputs, 'out'].join(', ')
  return `/** out[${at}] = ${call}. It throws unless each result is a number. */
    export function ${name}(${forAnyKind(parameters)}): void {
      const own = out.length < ${LONG} ? undefined : ownCopy(${name}Spares, f, ${arrays})
      if (own) own(${names})
      else ${name}Shared(${names})
    }

    ${copies({ name: `${name}Shared`, parameters, pairings, body: () => body })}
    const ${name}Spares: readonly (typeof ${name})[] = [
      ${repeat(SPARES, () => `(${names}) => {\n${body}\n},`)}
    ]
  `
}

const LOOPS: readonly CallbackLoop[] = [
  { name: 'initVector', operation: 'vec.init', inputs: [], pairings: [] },
  { name: 'initMatrix', operation: 'mat.init', inputs: [], pairings: [] },
  { name: 'mapVector', operation: 'vec.map', inputs: ['a'], pairings: ALIKE_OR_TO_PLAIN },
  { name: 'mapMatrix', operation: 'mat.map', inputs: ['a'], pairings: ALIKE },
  { name: 'mapMatrices', operation: 'mat.map2', inputs: ['a', 'b'], pairings: ALIKE },
]

export const callbackLoops: Template = {
  path: 'src/core/callbacks.generated.ts',
  source: `import type { MatData } from '@shapewise/dim'
    import { checkNumber } from './checks.js'
    import { type Callback, ownCopy } from './own-copy.js'

    ${LOOPS.map(callbackLoop).join('\n')}`,
}
