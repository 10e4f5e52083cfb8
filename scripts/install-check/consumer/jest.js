import { Deque, HashMap } from '@shapewise/collections'
import { DimensionError, mat } from '@shapewise/linalg'

test('a product large enough for WebAssembly, and a typed error', () => {
  const ones = mat.toFloat32(mat.filled(64, 64, 1))
  expect(mat.trace(mat.mul(ones, ones))).toBe(4096)
  expect(() => mat.mul(ones, mat.identity(2))).toThrow(DimensionError)
})

test('collections are compared by their contents', () => {
  expect(new Deque([1, 2])).toStrictEqual(new Deque([1, 2]))
  expect(new Deque([1, 2])).not.toEqual(new Deque([1, 9]))
  expect(new HashMap([[[1], 2]])).not.toEqual(new HashMap([[[1], 9]]))
})
