// Each program runs on a case whose answer is known in closed form.
import { readFileSync } from 'node:fs'
import { mat } from '@shapewise/linalg'
import ts from 'typescript'
import { expect, test } from 'vitest'
import * as p from './index.js'

const programs = { ...p }
const scalar = (x) => mat.of([[x]])
const integrator = {
  a: mat.of([
    [0, 1],
    [0, 0],
  ]),
  b: mat.of([[0], [1]]),
}
const quarterTurn = mat.of([
  [0, -1],
  [1, 0],
])
const moved = p.homogeneous(quarterTurn, [5, 6])

/** The numbers of a result, with matrices read row by row. */
function numbersIn(value) {
  if (typeof value !== 'object') return [Number(value)]
  return Object.values('rows' in value ? mat.toRows(value) : value).flatMap(numbersIn)
}

test.each([
  ['fitPolynomial', [[0, 1, 2, 3], [1, 6, 17, 34], 2], [1, 2, 3]],
  ['ridge', [mat.of([[-1], [1]]), [1, 5], 2], [1, 3]],
  ['mahalanobis', [mat.diag([4, 9]), [1, 1], [7, 13]], [5]],
  ['whitening', [mat.diag([4, 25])], [0.5, 0, 0, 0.2]],
  ['flattenTable', [quarterTurn], [0, 1, -1, 0]],
  ['densest', [[[0], [2], [3], [5]], 2], [2, 1]],
  ['discretize', [integrator, 2], [1, 2, 0, 1, 2, 2]],
  ['controllability', [integrator], [0, 1, 1, 0]],
  ['regulatorGain', [{ a: scalar(1), b: scalar(1) }, scalar(1), scalar(1)], [(Math.sqrt(5) - 1) / 2]],
  ['kalmanUpdate', [{ x: [0], p: scalar(3) }, scalar(1), scalar(1), [4]], [3, 0.75]],
  [
    'parallel',
    [
      { a: scalar(1), b: scalar(2) },
      { a: scalar(3), b: scalar(4) },
    ],
    [3, 0, 0, 1, 4, 2],
  ],
  ['rungeKutta', [(x) => x, [1], 1, new Float64Array(1)], [1 + 1 + 1 / 2 + 1 / 6 + 1 / 24]],
  ['homogeneous', [quarterTurn, [5, 6]], [0, -1, 5, 1, 0, 6, 0, 0, 1]],
  ['projectPoint', [[1, 0], mat.scale(moved, 2)], [5, 7]],
  [
    'bestRotation',
    [
      mat.diag([1, 2]),
      mat.of([
        [0, 1],
        [-2, 0],
      ]),
    ],
    [0, -1, 1, 0],
  ],
  [
    'barycentric',
    [
      [1, 2],
      [
        [0, 0],
        [4, 0],
        [0, 4],
      ],
    ],
    [0.25, 0.25, 0.5],
  ],
  [
    'bezier',
    [
      [
        [0, 0],
        [1, 2],
        [2, 0],
      ],
      0.5,
    ],
    [1, 1],
  ],
  [
    'isInside',
    [
      [1, 3],
      [0, 0],
      [2, 2],
    ],
    [0],
  ],
  [
    'pathLength',
    [
      mat.of([
        [0, 0],
        [3, 4],
        [3, 5],
      ]),
    ],
    [6],
  ],
  [
    'convolve',
    [
      [1, 1],
      [1, 2, 1],
    ],
    [1, 3, 3, 1],
  ],
  [
    'filterValid',
    [
      [1, 4, 9],
      [1, -1],
    ],
    [3, 5],
  ],
  ['haar', [[4, 2, 5, 9]], [3, 7, 1, -2]],
  [
    'interleave',
    [
      [1, 2],
      [3, 4],
    ],
    [1, 3, 2, 4],
  ],
  ['spectrum', [[1, 0, -1, 0]], [0, 2, 0]],
  ['autoregression', [2, [1, 0.5, 0.25]], [0.5, 0]],
  ['smooth', [[0, 3], 1], [1, 2]],
])('%s', (name, args, expected) => {
  expect(numbersIn(programs[name](...args))).toEqual(expected.map((x) => expect.closeTo(x, 10)))
})

test('principalScores', () => {
  const scores = p.principalScores(
    mat.of([
      [0, 0],
      [6, 8],
    ]),
    1,
  )
  expect(numbersIn(scores).map(Math.abs)).toEqual([expect.closeTo(5, 10), expect.closeTo(5, 10)])
})

test.each(['control', 'geometry', 'signal', 'statistics'])('%s has no way around the compiler', (name) => {
  const text = readFileSync(new URL(`${name}.ts`, import.meta.url), 'utf8')
  const isEscape = (node) =>
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    node.kind === ts.SyntaxKind.AnyKeyword ||
    ts.forEachChild(node, isEscape)
  expect(isEscape(ts.createSourceFile(name, text, ts.ScriptTarget.Latest))).toBeFalsy()
  expect(text).not.toContain('@ts-')
})
