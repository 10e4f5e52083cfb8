import { expect, test } from 'vitest'
import { DimensionError, size } from './index.js'

test('each operation gives what its type says', () => {
  const results = [size.add, size.sub, size.mul, size.div, size.min, size.max].map((f) => f(7, 2))
  expect(results).toEqual([9, 5, 14, 3, 2, 7])
  expect(size.div(2 ** 53 - 1, 2 ** 52)).toBe(1)
})

test('an operand or a result that is not a size is refused', () => {
  expect(() => size.sub(2, 3)).toThrow(
    'size.sub: expected two sizes whose result is a size, received 2 and 3',
  )
  for (const call of [
    () => size.add(-1, 2),
    () => size.max(1, 0.5),
    () => size.div(1, 0),
    () => size.div(0, 0),
    () => size.mul(2 ** 30, 2 ** 30),
  ]) {
    expect(call).toThrow(DimensionError)
  }
})
