// The kernels of `quat`. Any quaternion but zero stands for a rotation, so each divides its length out.
import { repeat, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { type Kernel, kernel } from './kernel.js'
import { angleAs, finiteNumber, matrix, matrixOut, vector, vectorOut } from './parameters.js'
import {
  crossOf,
  define,
  dotOf,
  list,
  measureDirection,
  returnMatrix,
  returnVector,
  sum,
} from './statements.js'

type Parameters = Kernel['parameters']

const quaternion = vector(4)
const angle = angleAs('angle / 2')

function toVector(name: string, n: number, parameters: Parameters, body: string): string {
  return kernel({
    name,
    operation: `quat.${name}`,
    parameters: { ...parameters, out: vectorOut(n) },
    returns: 'MatData',
    body,
  })
}

/** Reads a quaternion, and gives the elements of its 3x3 matrix, column by column. */
export function axesOf(q: string): { prelude: string; elements: string[] } {
  const elements = list(9, (at) => {
    const [i, j] = [at % 3, Math.floor(at / 3)]
    if (i === j) {
      const [p, r] = [0, 1, 2].filter((k) => k !== i)
      return `1 - twice * (square${p} + square${r})`
    }
    const sign = i === (j + 1) % 3 ? '+' : '-'
    return `twice * (${q}${Math.min(i, j)} * ${q}${Math.max(i, j)} ${sign} ${q}3 * ${q}${3 - i - j})`
  })
  const prelude = `${define(
    'square',
    list(3, (i) => `${q}${i} * ${q}${i}`),
  )}
    ${measureDirection(q, 4, `square0 + square1 + square2 + ${q}3 * ${q}3`)}
    const twice = 2 / ${q}Squares`
  return { prelude, elements }
}

/** The elements of a 4x4 transform, from those of its upper left and of its translation. */
export function affineOf(linear: readonly string[], translation = ['0', '0', '0']): string[] {
  return [...list(3, (j) => [...linear.slice(3 * j, 3 * j + 3), '0']).flat(), ...translation, '1']
}

/** Copies the upper left of the n by n matrix `m` to `axes`, for src/quat/basis.ts to take apart. */
export function takeAxesApart(n: number): string {
  return `${repeat(9, (k) => `axes[${k}] = m${(k % 3) + n * Math.floor(k / 3)}`)}\ntakeApart()`
}

function product(): string {
  const vectorPart = list(3, (i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3]
    return `a3 * b${i} + a${i} * b3 + a${j} * b${k} - a${k} * b${j}`
  })
  const body = returnVector([...vectorPart, 'a3 * b3 - a0 * b0 - a1 * b1 - a2 * b2'])
  return toVector('mul', 4, { a: quaternion, b: quaternion }, body)
}

/** With u = (x, y, z) and t = 2 u × v / |q|², the result is v + w t + u × t. */
function application(): string {
  const body = `${measureDirection('q', 4)}
    const twice = 2 / qSquares
    ${define(
      't',
      crossOf('q', 'v').map((element) => `twice * (${element})`),
    )}
    ${returnVector(crossOf('q', 't').map((element, i) => `v${i} + q3 * t${i} + ${element}`))}`
  return toVector('apply', 3, { q: quaternion, v: vector(3) }, body)
}

export const quatAlgebra: Template = fileOf(
  'src/quat/algebra.generated.ts',
  [
    toVector('identity', 4, {}, returnVector(['0', '0', '0', '1'])),
    product(),
    toVector('conjugate', 4, { q: quaternion }, returnVector(['0 - q0', '0 - q1', '0 - q2', 'q3'])),
    kernel({
      name: 'normalize',
      parameters: { q: quaternion, out: vectorOut(4) },
      returns: 'MatData',
      body: `const squares = ${dotOf(4, 'q', 'q')}
      if (!isSafeSquare(squares)) return unit(operation, q, out)
      const length = Math.sqrt(squares)
      ${returnVector(list(4, (i) => `q${i} / length`))}`,
    }),
    toVector(
      'inverse',
      4,
      { q: quaternion },
      `const squares = ${dotOf(4, 'q', 'q')}
    if (!isSafeSquare(squares)) return invertExtreme(q, out)
    const scale = 1 / squares
    ${returnVector(list(4, (i) => (i < 3 ? `0 - q${i} * scale` : 'q3 * scale')))}`,
    ),
    application(),
  ],
  { 'quat/extremes': ['invertExtreme'] },
)

/** The weights depend on the square of a small arc, so the arc cosine's error there does not reach them. */
function slerp(): string {
  const body = `${measureDirection('a', 4)}
    ${measureDirection('b', 4)}
    const aScale = reciprocalRoot(aSquares)
    const bScale = reciprocalRoot(bSquares)
    const signed = (${dotOf(4, 'a', 'b')}) * aScale * bScale
    const cos = Math.abs(signed)
    let kept = 1 - t
    let added = t
    if (cos < 1) {
      const arc = Math.acos(cos)
      const cosecant = 1 / Math.sqrt((1 - cos) * (1 + cos))
      kept = Math.sin(kept * arc) * cosecant
      added = Math.sin(added * arc) * cosecant
    }
    kept *= aScale
    added *= signed < 0 ? -bScale : bScale
    ${returnVector(list(4, (i) => `a${i} * kept + b${i} * added`))}`
  return toVector('slerp', 4, { a: quaternion, b: quaternion, t: finiteNumber('t') }, body)
}

/** Near 0 an arc cosine loses digits, so the sine comes from the product of `b` and the conjugate of `a`. */
function angleBetween(): string {
  return kernel({
    name: 'angleBetween',
    operation: 'quat.angleBetween',
    parameters: { a: quaternion, b: quaternion },
    returns: 'number',
    body: `${measureDirection('a', 4)}
      ${measureDirection('b', 4)}
      const dot = Math.abs(${dotOf(4, 'a', 'b')})
      const cos = dot * reciprocalRoot(aSquares * bSquares)
      if (cos < 0.95) return 2 * Math.acos(cos)
      ${define(
        'u',
        crossOf('a', 'b').map((element, i) => `a3 * b${i} - a${i} * b3 - (${element})`),
      )}
      return 2 * Math.atan(lengthOf3(u0, u1, u2) / dot)`,
  })
}

/** The rotation is (from × to, |from| |to| + from · to) at length 1, unless that sum cancels. */
function between(): string {
  const body = `${measureDirection('from', 3)}
    ${measureDirection('to', 3)}
    const lengths = Math.sqrt(fromSquares * toSquares)
    const q3 = lengths + ${dotOf(3, 'from', 'to')}
    if (q3 < 0.01 * lengths) return betweenOpposites(from, to, out)
    ${define('q', crossOf('from', 'to'))}
    const length = Math.sqrt(${dotOf(4, 'q', 'q')})
    ${returnVector(list(4, (i) => `q${i} / length${i < 3 ? ' + 0' : ''}`))}`
  return toVector('between', 4, { from: vector(3), to: vector(3) }, body)
}

export const quatArcs: Template = fileOf('src/quat/arcs.generated.ts', [slerp(), angleBetween(), between()], {
  'quat/extremes': ['betweenOpposites'],
})

/** The product of `q` and a turn about axis `i`. */
function turn(i: number): string {
  const [j, k] = [(i + 1) % 3, (i + 2) % 3]
  const elements = {
    [i]: `q${i} * cos + q3 * sin`,
    [j]: `q${j} * cos + q${k} * sin`,
    [k]: `q${k} * cos - q${j} * sin`,
    3: `q3 * cos - q${i} * sin`,
  }
  return toVector(`rotate${'XYZ'[i]}`, 4, { q: quaternion, angle }, returnVector(Object.values(elements)))
}

const ANGLE_OF_Q = `${measureDirection('q', 4)}
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))`

export const quatAxisAngle: Template = fileOf('src/quat/axis-angle.generated.ts', [
  toVector(
    'fromAxisAngle',
    4,
    { axis: vector(3), angle },
    `${measureDirection('axis', 3)}
    const scale = sin * reciprocalRoot(axisSquares)
    ${returnVector([...list(3, (i) => `axis${i} * scale + 0`), 'cos'])}`,
  ),
  kernel({
    name: 'toAxisAngle',
    operation: 'quat.toAxisAngle',
    parameters: { q: quaternion },
    returns: '{ axis: Vec<3>; angle: number }',
    body: `${ANGLE_OF_Q}
      if (sin === 0) return { axis: newVec3(1, 0, 0), angle }
      const signed = q3 < 0 ? -sin : sin
      return { axis: newVec3(${repeat(3, (i) => `q${i} / signed + 0`, ', ')}), angle }`,
  }),
  kernel({
    name: 'angle',
    operation: 'quat.angle',
    parameters: { q: quaternion },
    returns: 'number',
    body: `${ANGLE_OF_Q}\nreturn angle`,
  }),
  ...list(3, turn),
])

/** Each element has two terms, and the order of the turns sets only the sign of the second. */
function fromEuler(): string {
  const term = (isSine: (i: number) => boolean): string =>
    repeat(3, (i) => `${isSine(i) ? 'sin' : 'cos'}${i}`, ' * ')
  const body = `if (!Number.isFinite(angles0 + angles1 + angles2)) checkAllFinite(operation, angles)
    ${repeat(3, (i) => `const sin${i} = Math.sin(angles${i} / 2)\nconst cos${i} = Math.cos(angles${i} / 2)`)}
    ${returnVector([
      ...list(
        3,
        (k) => `${term((i) => i === k)} + (middle === ${k} ? -parity : parity) * ${term((i) => i !== k)}`,
      ),
      `${term(() => false)} - parity * ${term(() => true)}`,
    ])}`
  return toVector(
    'fromEuler',
    4,
    { angles: vector(3), middle: { type: 'number' }, parity: { type: 'number' } },
    body,
  )
}

function toMat(n: number): string {
  const { prelude, elements } = axesOf('q')
  return kernel({
    name: `toMat${n}`,
    operation: `quat.toMat${n}`,
    parameters: { q: quaternion, out: matrixOut(n) },
    returns: 'AnyMat',
    body: `${prelude}\n${returnMatrix(n === 3 ? elements : affineOf(elements))}`,
  })
}

function fromMat(n: number): string {
  return kernel({
    name: `fromMat${n}`,
    operation: 'quat.fromMat',
    parameters: { m: matrix(n), out: vectorOut(4) },
    returns: 'MatData',
    body: `if (!Number.isFinite(${sum(n * n, (k) => `m${k}`)})) checkAllFinite(operation, mData, ${n})
      ${takeAxesApart(n)}
      checkRotation(operation)
      ${returnVector(list(4, (i) => `foundRotation[${i}]`))}`,
  })
}

export const quatConversions: Template = fileOf(
  'src/quat/conversions.generated.ts',
  [fromEuler(), toMat(3), toMat(4), fromMat(3), fromMat(4)],
  { 'quat/basis': ['axes', 'checkRotation', 'foundRotation', 'takeApart'] },
)
