// The public signatures of the one-size functions, and the parts that vectors and matrices have in common.
import { repeat } from './frame.js'
import { kernel, type Signature } from './kernel.js'
import { matrix, type Parameter } from './parameters.js'

export function givesVector(n: number, doc: string): Signature {
  return { doc, returns: `Vec<${n}>` }
}

/** A new result has 64 bits. */
export function givesMatrix(n: number, doc: string): Signature {
  return { doc, returns: `Mat<${n}, ${n}>` }
}

/** A new result is stored as the {@link firstMatrix} is. */
export function givesMatrixLike(n: number, doc: string): Signature {
  return { doc, typeParameter: 'Data extends MatData', returns: `MatIn<Data, ${n}, ${n}>` }
}

export function firstMatrix(n: number): Parameter {
  return { ...matrix(n), publicType: `Mat<${n}, ${n}> & StoredIn<Data>` }
}

export const tolerance: Parameter = { type: 'Tolerance', optional: true }

/** Checks the parameter `tolerance`. */
export const LIMITS = 'const { relative, absolute } = limitsOf(operation, tolerance)'

/** The start of `count` elements in the parameter `buffer`. */
function offsetOf(count: number, isRightKind: string): Parameter {
  return {
    type: 'number',
    arrayFits: () =>
      `Number.isInteger(offset) && offset >= 0 && offset + ${count} <= buffer.length && ${isRightKind}`,
    check: `checkSpan(operation, buffer, offset, ${count})`,
  }
}

/** Element `i` from the offset on. */
export function inBuffer(i: number): string {
  return i === 0 ? 'buffer[offset]' : `buffer[offset + ${i}]`
}

const OUTSIDE_BUFFER = '@throws {@link DimensionError} if they reach past the end of the buffer.'

/** The parameters and the TSDoc of `read`. `elements` says what is read. */
export function reading(
  count: number,
  elements: string,
): { parameters: Record<string, Parameter>; doc: string } {
  return {
    parameters: {
      buffer: { type: 'ArrayLike<number>', isVector: true },
      offset: offsetOf(count, "typeof buffer[offset] === 'number'"),
    },
    doc: `Reads ${elements} from a packed buffer, from index \`offset\` on.\n\n${OUTSIDE_BUFFER}`,
  }
}

/** The function `write` of a namespace. */
export function writer(namespace: string, a: Parameter, count: number, elements: string): string {
  const check = 'checkStorage(operation, buffer)'
  return kernel(
    {
      name: 'write',
      operation: `${namespace}.write`,
      parameters: {
        a,
        buffer: { type: 'MatData', publicType: 'Data', isVector: true, check },
        offset: offsetOf(count, 'isFloatArray(buffer)'),
      },
      returns: 'MatData',
      body: `${repeat(count, (i) => `${inBuffer(i)} = a${i}`)}\nreturn buffer`,
    },
    {
      doc: `Writes ${elements} to a packed buffer, from index \`offset\` on, and returns the buffer.\n\n${OUTSIDE_BUFFER}`,
      typeParameter: 'Data extends MatData',
      returns: 'Data',
    },
  )
}
