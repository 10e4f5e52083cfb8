// `mat3` and `mat4`.
import { withExample } from './examples.js'
import { ELEMENTWISE, productOf, rowTimesColumn, transposed } from './formulas.js'
import { repeat, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { type Kernel, kernel, publicHead, type Signature, tsdoc } from './kernel.js'
import { anyNumber, matrix, matrixOut, vector, vectorOut } from './parameters.js'
import {
  firstMatrix,
  givesMatrix,
  givesMatrixLike,
  givesVector,
  inBuffer,
  LIMITS,
  reading,
  tolerance,
  writer,
} from './signatures.js'
import { define, list, returnMatrix, returnVector, sum } from './statements.js'

type Parameters = Kernel['parameters']

function member(n: number, name: string, rest: Omit<Kernel, 'name'>, signature: Signature): string {
  return kernel({ name, operation: `mat${n}.${name}`, ...rest }, signature)
}

function toMatrix(
  n: number,
  name: string,
  signature: Signature,
  parameters: Parameters,
  body: string,
): string {
  return member(
    n,
    name,
    { parameters: { ...parameters, out: matrixOut(n) }, returns: 'AnyMat', body },
    signature,
  )
}

function toValue(
  n: number,
  name: string,
  doc: string,
  returns: string,
  parameters: Parameters,
  body: string,
): string {
  return member(n, name, { parameters, returns, body }, { doc, returns })
}

function creation(n: number): string[] {
  const length = n * n
  const elements = `${length} numbers, column by column,`
  const read = reading(length, elements)
  return [
    toMatrix(n, 'zeros', givesMatrix(n, 'A matrix of zeros.'), {}, returnMatrix(list(length, () => '0'))),
    toMatrix(
      n,
      'identity',
      givesMatrix(n, 'The identity matrix.'),
      {},
      returnMatrix(list(length, (k) => (k % (n + 1) === 0 ? '1' : '0'))),
    ),
    member(
      n,
      'toFloat32',
      {
        parameters: { a: matrix(n) },
        returns: 'AnyMat',
        body: `const data = new Float32Array(${length})
          ${repeat(length, (k) => `data[${k}] = aData[${k}]`)}
          return { rows: ${n}, cols: ${n}, data }`,
      },
      {
        doc: 'A copy in a `Float32Array`, whose `data` goes straight to WebGL or WebGPU.',
        returns: `Mat32<${n}, ${n}>`,
      },
    ),
    toMatrix(
      n,
      'read',
      givesMatrix(n, read.doc),
      read.parameters,
      `${define('a', list(length, inBuffer))}\n${returnMatrix(list(length, (k) => `a${k}`))}`,
    ),
    writer(`mat${n}`, matrix(n), length, elements),
  ]
}

function arithmetic(n: number): string[] {
  return ['add', 'sub', 'copy', 'negate', 'scale', 'addScaled', 'lerp'].map((name) => {
    const { doc, operands, scalar, formula } = ELEMENTWISE[name]
    const matrices = Object.fromEntries(
      operands.map((key) => [key, key === 'a' ? firstMatrix(n) : matrix(n)]),
    )
    const values = list(n * n, (k) => formula(`aData[${k}]`, `bData[${k}]`))
    const parameters = scalar ? { ...matrices, [scalar]: anyNumber } : matrices
    return toMatrix(n, name, givesMatrixLike(n, doc), parameters, returnMatrix(values))
  })
}

function products(n: number): string[] {
  return [
    toMatrix(
      n,
      'mul',
      givesMatrixLike(n, 'Multiplies two matrices. As transforms, `b` acts first and then `a`.'),
      { a: firstMatrix(n), b: matrix(n) },
      productOf(n, 'aData', 'bData', 'outData'),
    ),
    member(
      n,
      'apply',
      {
        parameters: { a: matrix(n), v: vector(n), out: vectorOut(n) },
        returns: 'MatData',
        body: returnVector(list(n, (i) => rowTimesColumn(n, i, 'v'))),
      },
      givesVector(n, 'Multiplies a matrix by a column vector.'),
    ),
    toMatrix(
      n,
      'transpose',
      givesMatrixLike(n, 'Transposes a matrix: its columns become rows.'),
      { a: firstMatrix(n) },
      returnMatrix(list(n * n, (k) => `a${transposed(n, k)}`)),
    ),
  ]
}

/** These share their kernels with `inverse` and `det`. */
function inverses(n: number): string[] {
  const parameters = { a: firstMatrix(n), out: matrixOut(n) }
  const invert = (name: string, signature: Signature, orElse = ''): string =>
    `${publicHead({ name, operation: `mat${n}.${name}`, parameters, returns: signature.mayFail ? 'AnyMat | undefined' : 'AnyMat' }, signature)} {
      return tryInverse${n}('mat${n}.${name}', a, out)${orElse}
    }\n`
  const doc = `Inverts a matrix.

    @throws {@link SingularMatrixError} if \`a\` is singular to working precision: see {@link tryInverse}.
    @throws {@link NotFiniteError} if \`a\` is not finite or its inverse overflows.`
  const tryDoc = 'As {@link inverse}, but `undefined`, with `out` untouched, where there is none.'
  return [
    invert('inverse', givesMatrixLike(n, doc), ` ?? refuseInverse('mat${n}.inverse', a, out)`),
    invert('tryInverse', { ...givesMatrixLike(n, tryDoc), mayFail: true }),
    `${tsdoc(withExample('The determinant. It is no test for singularity.\n\n@throws {@link NotFiniteError} if `a` is not finite.', `mat${n}.det`))}
    export function det(a: Mat<${n}, ${n}>): number {
      return det${n}('mat${n}.det', a)
    }\n`,
  ]
}

function summaries(n: number): string[] {
  const [a, b] = [matrix(n), matrix(n)]
  return [
    toValue(
      n,
      'trace',
      'The trace: the sum of the diagonal.',
      'number',
      { a },
      `return ${sum(n, (i) => `aData[${i * (n + 1)}]`)}`,
    ),
    toValue(
      n,
      'equals',
      'Whether each pair of elements is equal by `===`, whatever they are stored in.',
      'boolean',
      { a, b },
      `return ${repeat(n * n, (k) => `aData[${k}] === bData[${k}]`, ' && ')}`,
    ),
    toValue(
      n,
      'approxEquals',
      'Whether each pair of elements is within a tolerance.',
      'boolean',
      { a, b, tolerance },
      `${LIMITS}
      for (let k = 0; k < ${n * n}; k++) if (!isWithin(aData[k], bData[k], relative, absolute)) return false
      return true`,
    ),
  ]
}

function upperLeft(n: number): string[] {
  if (n !== 3) return []
  const signature = givesMatrixLike(3, 'The upper left of a 4x4 transform: its rotation and scale.')
  const values = list(9, (k) => `a${(k % 3) + 4 * Math.floor(k / 3)}`)
  return [toMatrix(3, 'fromMat4', signature, { a: firstMatrix(4) }, returnMatrix(values))]
}

export const fixedMatrices: readonly Template[] = [3, 4].flatMap((n) => [
  fileOf(`src/fixed/mat${n}/storage.generated.ts`, [...creation(n), ...upperLeft(n)]),
  fileOf(`src/fixed/mat${n}/arithmetic.generated.ts`, [...arithmetic(n), ...summaries(n)]),
  fileOf(`src/fixed/mat${n}/algebra.generated.ts`, [...products(n), ...inverses(n)], {
    'cofactors/inverse.generated': [`det${n}`, `tryInverse${n}`],
    'cofactors/pivoting': ['refuseInverse'],
  }),
])
