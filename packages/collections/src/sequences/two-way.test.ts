import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, twoWay } from '../index.js'
import { forAll } from '../testing/support.js'

const odd = twoWay(
  1,
  (n) => n + 2,
  (n) => n - 2,
)

test('moves add up, and leave the starting place as it was', () => {
  forAll([fc.array(fc.integer({ min: -20, max: 20 }))], (moves) => {
    const place = moves.reduce((at, steps) => at.move(steps), odd)
    const value = 1 + 2 * moves.reduce((sum, steps) => sum + steps, 0)
    expect([place.previous().value, place.value, place.next().value]).toEqual([value - 2, value, value + 2])
  })
})

test('each direction is an endless sequence', () => {
  expect([...odd.forward().take(3), ...odd.backward().take(3)]).toEqual([1, 3, 5, 1, -1, -3])
  expect(odd.backward().length).toBe(Infinity)
  expect(() => odd.move(Infinity)).toThrow(ArgumentError)
})
