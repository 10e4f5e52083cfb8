// The kernels that build transforms, extend them by a step and apply them. A transform of space is 4 by 4, and
// one of the plane is 3 by 3, with `2d` at the end of its functions' names.
import type { Template } from './frame.js'
import { fileOf } from './imports.js'
import { type Kernel, kernel } from './kernel.js'
import { angleAs, finiteNumber, matrix, matrixOut, vector, vectorOut } from './parameters.js'
import { affineOf } from './quat.js'
import { define, list, measureDirection, returnMatrix, returnVector, sum } from './statements.js'

/** Elements of a matrix, by their index in its data. */
type Elements = Record<number, string>

export const angle = angleAs('angle')

export function toMatrix(name: string, n: number, parameters: Kernel['parameters'], body: string): string {
  const all = { ...parameters, out: matrixOut(n) }
  return kernel({ name, operation: `transform.${name}`, parameters: all, returns: 'AnyMat', body })
}

export function toVector(name: string, n: number, parameters: Kernel['parameters'], body: string): string {
  const all = { ...parameters, out: vectorOut(n) }
  return kernel({ name, operation: `transform.${name}`, parameters: all, returns: 'MatData', body })
}

function nameOf(name: string, n: number): string {
  return n === 3 ? `${name}2d` : name
}

function elementsAt(count: number, entry: (index: number) => [number, string]): Elements {
  return Object.fromEntries(list(count, entry))
}

/** Returns the identity matrix with these elements changed. */
export function returnIdentityWith(n: number, changed: Elements): string {
  return returnMatrix(list(n * n, (k) => changed[k] ?? (k % (n + 1) === 0 ? '1' : '0')))
}

/** Returns `m` with these elements changed. In place, the others are not touched. */
function returnChanged(n: number, changed: Elements): string {
  const kept = list(n * n, (k) => k).filter((k) => !(k in changed))
  const unread = kept.filter((k) => !new RegExp(`\\bm${k}\\b`).test(Object.values(changed).join()))
  return `if (outData !== mData) {
      ${unread.map((k) => `const m${k} = mData[${k}]`).join('\n')}
      ${kept.map((k) => `outData[${k}] = m${k}`).join('\n')}
    }
    ${Object.entries(changed)
      .map(([k, value]) => `outData[${k}] = ${value}`)
      .join('\n')}
    return outData`
}

/** Row `i` of the n by n matrix `m`, times the vector `v` of n - 1 numbers and then `last`, which is 0 or 1. */
export function rowTimes(n: number, m: string, i: number, v: string, last: 0 | 1): string {
  return `${sum(n - 1, (j) => `${m}${i + j * n} * ${v}${j}`)}${last ? ` + ${m}${i + (n - 1) * n}` : ''}`
}

function translations(n: number): string[] {
  const offset = vector(n - 1)
  const last = (n - 1) * n
  const moved = elementsAt(n, (i) => [last + i, rowTimes(n, 'm', i, 'offset', 1)])
  return [
    toMatrix(
      nameOf('translation', n),
      n,
      { offset },
      returnIdentityWith(
        n,
        elementsAt(n - 1, (i) => [last + i, `offset${i}`]),
      ),
    ),
    toMatrix(nameOf('translate', n), n, { m: matrix(n), offset }, returnChanged(n, moved)),
  ]
}

function scalings(n: number): string[] {
  const factors = vector(n - 1)
  const scaled = elementsAt((n - 1) * n, (k) => [k, `m${k} * factors${Math.floor(k / n)}`])
  return [
    toMatrix(
      nameOf('scaling', n),
      n,
      { factors },
      returnIdentityWith(
        n,
        elementsAt(n - 1, (i) => [i * (n + 1), `factors${i}`]),
      ),
    ),
    toMatrix(nameOf('scale', n), n, { m: matrix(n), factors }, returnChanged(n, scaled)),
  ]
}

/**
 * Turns about one of the three axes, which take axis `from` toward axis `to`. The plane turns about z. Here and
 * below, adding 0 or subtracting from it keeps a negative zero out of the result.
 */
function turns(n: number, axis: number): string[] {
  const [from, to] = [(axis + 1) % 3, (axis + 2) % 3]
  const suffix = n === 3 ? '2d' : 'XYZ'[axis]
  const turn = {
    [from + from * n]: 'cos',
    [to + from * n]: 'sin + 0',
    [from + to * n]: '0 - sin',
    [to + to * n]: 'cos',
  }
  const turned = {
    ...elementsAt(n, (i) => [i + from * n, `m${i + from * n} * cos + m${i + to * n} * sin + 0`]),
    ...elementsAt(n, (i) => [i + to * n, `m${i + to * n} * cos - m${i + from * n} * sin + 0`]),
  }
  return [
    toMatrix(`rotation${suffix}`, n, { angle }, returnIdentityWith(n, turn)),
    toMatrix(`rotate${suffix}`, n, { m: matrix(n), angle }, returnChanged(n, turned)),
  ]
}

/** Turns about any axis, by Rodrigues' formula. */
function freeTurns(): string[] {
  const prelude = `${measureDirection('axis', 3)}
    const sin = Math.sin(angle) * reciprocalRoot(axisSquares)
    const versine = (1 - Math.cos(angle)) / axisSquares`
  const turn = list(9, (at) => {
    const [i, j] = [at % 3, Math.floor(at / 3)]
    const [p, r] = [0, 1, 2].filter((k) => k !== i)
    if (i === j) return `1 - versine * (axis${p} * axis${p} + axis${r} * axis${r})`
    const sign = i === (j + 1) % 3 ? '+' : '-'
    return `versine * axis${Math.min(i, j)} * axis${Math.max(i, j)} ${sign} sin * axis${3 - i - j} + 0`
  })
  const turned = elementsAt(12, (k) => [k, sum(3, (p) => `m${(k % 4) + 4 * p} * turn${p + 3 * (k >> 2)}`)])
  // These two are too long to be inlined, so one number is passed where the sine and cosine would be two.
  const about = { axis: vector(3), angle: finiteNumber('the angle') }
  return [
    toMatrix('rotation', 4, about, `${prelude}\n${returnMatrix(affineOf(turn))}`),
    toMatrix(
      'rotate',
      4,
      { m: matrix(4), ...about },
      `${prelude}\n${define('turn', turn)}\n${returnChanged(4, turned)}`,
    ),
  ]
}

function applications(n: number): string[] {
  const [m, v] = [matrix(n), vector(n - 1)]
  const point = `const w = ${rowTimes(n, 'm', n - 1, 'p', 1)}
    ${returnVector(list(n - 1, (i) => `(${rowTimes(n, 'm', i, 'p', 1)}) / w`))}`
  return [
    toVector(nameOf('point', n), n - 1, { m, p: v }, point),
    toVector(
      nameOf('direction', n),
      n - 1,
      { m, d: v },
      returnVector(list(n - 1, (i) => rowTimes(n, 'm', i, 'd', 0))),
    ),
  ]
}

export const affineTransforms: readonly Template[] = [
  fileOf('src/transform/space.generated.ts', [
    ...translations(4),
    ...scalings(4),
    ...freeTurns(),
    ...list(3, (axis) => turns(4, axis)).flat(),
  ]),
  fileOf('src/transform/plane.generated.ts', [...translations(3), ...scalings(3), ...turns(3, 2)]),
  fileOf('src/transform/points.generated.ts', [...applications(4), ...applications(3)]),
]
