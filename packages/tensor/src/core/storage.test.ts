// `out`, wherever it lies.
import { expect, test } from 'vitest'
import * as tensor from '../index.js'

const N = 150
const other = tensor.randomNormal([N, N], { seed: 1 })
const reversed = Array.from({ length: N }, (_, i) => N - 1 - i)

const CALLS = {
  exp: (a, out) => tensor.exp(a, out),
  sub: (a, out) => tensor.sub(other, a, out),
  clip: (a, out) => tensor.clip(a, -1, 1, out),
  softmax: (a, out) => tensor.softmax(a, 1, out),
  'softmax down the columns': (a, out) => tensor.softmax(a, 0, out),
  cumsum: (a, out) => tensor.cumsum(a, 0, out),
  transpose: (a, out) => tensor.transpose(a, out),
  slice: (a, out) => tensor.slice(a, [{ step: -1 }], out),
  gather: (a, out) => tensor.gather(a, reversed, 0, out),
  matmul: (a, out) => tensor.matmul(a, other, out),
  'a sum with its own first row': (a, out) => tensor.add(a, tensor.from([N], a.data.subarray(0, N)), out),
  'a join of its own halves': (a, out) => {
    const halves = [a.data.subarray((N * N) / 2), a.data.subarray(0, (N * N) / 2)]
    return tensor.concat(
      halves.map((half) => tensor.from([N / 2, N], half)),
      0,
      out,
    )
  },
}

test.each(Object.entries(CALLS))('%s may write over its operand, or over part of it', (_, call) => {
  for (const shift of [0, 7]) {
    const { data } = tensor.randomNormal([N * N + shift], { seed: 2 })
    const a = tensor.from([N, N], data.subarray(0, N * N))
    const expected = call(a, undefined)
    const out = shift === 0 ? a : tensor.from([N, N], data.subarray(shift))
    expect(tensor.approxEquals(call(a, out), expected, { relative: 0, absolute: 0 })).toBe(true)
  }
})

test('an out of another shape or type of element is refused, and left as it was', () => {
  const a = tensor.ones([2, 3])
  const out = tensor.zeros([3, 2])
  expect(() => tensor.exp(a, out)).toThrow('tensor.exp: sizes differ on axis 0: 2 and 3')
  expect(() => tensor.exp(a, tensor.zeros([2, 3], Float32Array))).toThrow('expected an out of Float64Array')
  expect(() => tensor.gather(tensor.ones([3, 2]), [0, 1, 3], 0, out)).toThrow(tensor.DimensionError)
  expect(out).toEqual(tensor.zeros([3, 2]))
})
