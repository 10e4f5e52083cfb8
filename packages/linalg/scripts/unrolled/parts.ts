// The kernels that put a transform together from its parts, and read parts of it.
import { angle, toMatrix, toVector } from './affine.js'
import { transposed } from './formulas.js'
import { repeat, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { hasZeroColumn, inverseElements, judgedDeterminant } from './inverse.js'
import { kernel } from './kernel.js'
import { matrix, matrixOut, vector } from './parameters.js'
import { affineOf, axesOf, takeAxesApart } from './quat.js'
import { define, guard, list, returnMatrix, returnVector } from './statements.js'

function compose(): string {
  const { prelude, elements } = axesOf('rotation')
  const scaled = elements.map((element, k) => `scale${Math.floor(k / 3)} * (${element})`)
  const body = `${prelude}\n${returnMatrix(
    affineOf(
      scaled,
      list(3, (i) => `translation${i}`),
    ),
  )}`
  return toMatrix('compose', 4, { translation: vector(3), rotation: vector(4), scale: vector(3) }, body)
}

function compose2d(): string {
  const elements = ['cos * scale0', '(sin + 0) * scale0', '0', '(0 - sin) * scale1', 'cos * scale1', '0']
  const body = returnMatrix([...elements, 'translation0', 'translation1', '1'])
  return toMatrix('compose2d', 3, { translation: vector(2), angle, scale: vector(2) }, body)
}

function checkAffine(n: number): string {
  const lastRow = repeat(n, (j) => `m${n - 1 + j * n} === ${j === n - 1 ? 1 : 0}`, ' && ')
  const others = list(n * n, (k) => `m${k}`).filter((_, k) => k % n !== n - 1)
  return `if (!(${lastRow} && Number.isFinite(${others.join(' + ')}))) checkAffine(operation, ${n}, mData)`
}

/** Takes a transform apart. A part is the elements of a vector, or one number. */
function decomposition(
  name: string,
  n: number,
  prelude: string,
  parts: Record<string, string[] | string>,
  shear: string,
): string {
  const type = n === 4 ? 'PartsOut' : 'Parts2dOut'
  const entries = Object.entries(parts)
  const vectors = entries.filter((entry): entry is [string, string[]] => Array.isArray(entry[1]))
  const fresh = entries.map(
    ([key, part]) => `${key}: ${Array.isArray(part) ? `newVec${part.length}(${part.join(', ')})` : part}`,
  )
  const writes = entries.map(([key, part]) =>
    Array.isArray(part)
      ? part.map((value, i) => `${key}[${i}] = ${value}`).join('\n')
      : `out.${key} = ${part}`,
  )
  const check = `checkPartsOut(operation, out, { ${vectors.map(([key, part]) => `${key}: ${part.length}`).join(', ')} })`
  return kernel({
    name,
    operation: `transform.${name}`,
    parameters: { m: matrix(n), out: { type, optional: true, check } },
    returns: type,
    body: `${checkAffine(n)}
      ${prelude}
      if (out === undefined) return { ${fresh.join(', ')}, shear: ${shear} }
      ${vectors.map(([key]) => `const ${key}: MatData = out.${key}`).join('\n')}
      ${guard(vectors.map(([key, part]) => `${key}.length === ${part.length} && isFloatArray(${key})`).join(' && '))}
      ${writes.join('\n')}
      if (out.shear !== undefined) out.shear = ${shear}
      return out`,
  })
}

function decompose(): string {
  const parts = {
    translation: ['m12', 'm13', 'm14'],
    rotation: list(4, (i) => `foundRotation[${i}]`),
    scale: list(3, (i) => `foundScale[${i}]`),
  }
  return decomposition('decompose', 4, takeAxesApart(4), parts, 'foundShear[0]')
}

/** Where the x axis has no length, the y axis gives the angle. */
function decompose2d(): string {
  const prelude = `const width = lengthOf3(m0, m1, 0)
    const height = lengthOf3(m3, m4, 0)
    ${define(
      'x',
      ['m0', 'm1'].map((element) => `width > 0 ? ${element} / width : 0`),
    )}
    ${define(
      'y',
      ['m3', 'm4'].map((element) => `height > 0 ? ${element} / height : 0`),
    )}
    const sign = x0 * y1 - x1 * y0 < 0 ? -1 : 1
    const angle = width > 0 ? Math.atan2(sign * m1 + 0, sign * m0) : Math.atan2(0 - y0, y1)`
  const parts = { translation: ['m6', 'm7'], rotation: 'angle', scale: ['sign * width', 'height'] }
  return decomposition('decompose2d', 3, prelude, parts, 'Math.abs(x0 * y0 + x1 * y1)')
}

const m = matrix(4)

export const transformParts: Template = fileOf(
  'src/transform/compose.generated.ts',
  [
    compose(),
    compose2d(),
    decompose(),
    decompose2d(),
    toVector('getTranslation', 3, { m }, returnVector(['m12', 'm13', 'm14'])),
    toVector(
      'getScale',
      3,
      { m },
      returnVector(list(3, (j) => `lengthOf3(${repeat(3, (i) => `m${i + 4 * j}`, ', ')})`)),
    ),
  ],
  {
    'quat/basis': ['axes', 'foundRotation', 'foundScale', 'foundShear', 'takeApart'],
    'transform/parts': ['checkAffine', 'checkPartsOut', 'type Parts2dOut', 'type PartsOut'],
  },
)

/** The same code as the 3x3 inverse, on the upper left of `m`, and transposed as it is written. */
export const normalMatrices: Template = fileOf(
  'src/transform/normals.generated.ts',
  [
    kernel({
      name: 'tryNormalMatrix',
      parameters: { m, out: matrixOut(3) },
      returns: 'AnyMat | undefined',
      body: `${define(
        'a',
        list(9, (k) => `mData[${(k % 3) + 4 * Math.floor(k / 3)}]`),
      )}
        ${judgedDeterminant(3)}
        if (!trusted) return ${hasZeroColumn(3)} ? undefined : tryNormalByPivoting(mData, outData)
        const scale = 1 / det
        ${returnMatrix(list(9, (k) => `${inverseElements(3)[transposed(3, k)]} + 0`))}`,
    }),
  ],
  { 'transform/normals-by-pivoting': ['tryNormalByPivoting'] },
)
