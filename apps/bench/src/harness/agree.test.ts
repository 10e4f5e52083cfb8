import { expect, test } from 'vitest'
import { assertAgree } from './agree.js'

const matrix = { rows: 2, cols: 3, data: [1, 4, 2, 5, 3, 6] }

test.for([
  ['kinds of array', [1, 0.1], Float32Array.of(1, 0.1)],
  ['a matrix and its data', matrix, Float64Array.from(matrix.data)],
  ['a matrix and a row-major tensor', matrix, { shape: [2, 3], data: [1, 2, 3, 4, 5, 6] }],
  ['a map and a record', new Map([['a', [1]]]), { a: [1] }],
  ['a set and a list', new Set([1, 2]), [1, 2]],
  ['values that are not finite', [Number.NaN, Infinity], [Number.NaN, Infinity]],
])('%s agree', ([, a, b]) => {
  expect(() => assertAgree(a, b)).not.toThrow()
})

test.for([
  [[1, 0.1], [1, 0.1000001], 'result[1]: 0.1 against 0.1000001'],
  [[1], [1, 2], 'result: 1 elements against 2'],
  [Infinity, 1e300, 'result: Infinity against 1e+300'],
  [Infinity, -Infinity, 'result: Infinity against -Infinity'],
  [{ a: 1 }, { a: 1, b: 2 }, 'result.b: undefined against 2'],
  [matrix, { ...matrix, rows: 3, cols: 2 }, 'result: shape 2,3 against 3,2'],
  [matrix, { shape: [2, 3], data: matrix.data }, 'result[1]: 2 against 4'],
] as const)('%j differs from %j', ([a, b, where]) => {
  expect(() => assertAgree(a, b)).toThrow(where)
})
