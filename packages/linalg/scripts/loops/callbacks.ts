// The loops that call a user's function for each element.
import type { Template } from '../unrolled/frame.js'
import { ALIKE, ALIKE_OR_TO_PLAIN, copies, type Pairing } from './copies.js'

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
  return copies({
    name,
    doc: `out[${at}] = ${call}. It throws unless each result is a number.`,
    parameters: [...declared, 'f: Callback', 'out: Output'].join(', '),
    pairings,
    body: () => body,
  })
}

const LOOPS: readonly CallbackLoop[] = [
  { name: 'initMatrix', operation: 'mat.init', inputs: [], pairings: [] },
  { name: 'mapVector', operation: 'vec.map', inputs: ['a'], pairings: ALIKE_OR_TO_PLAIN },
  { name: 'mapMatrix', operation: 'mat.map', inputs: ['a'], pairings: ALIKE },
  { name: 'mapMatrices', operation: 'mat.map2', inputs: ['a', 'b'], pairings: ALIKE },
]

export const callbackLoops: Template = {
  path: 'src/core/callbacks.generated.ts',
  source: `import type { MatData } from '@shapewise/dim'
    import { checkNumber } from './checks.js'

    type Callback = (...numbers: number[]) => number

    ${LOOPS.map(callbackLoop).join('\n')}`,
}
