import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { randomPermutation } from './random.js'

test.each([0, 1, 100])('holds each of %d indices once, and repeats for a seed', (length) => {
  const order = randomPermutation(length, { seed: 5 })
  expect(randomPermutation(length, { seed: 5 })).toEqual(order)
  expect(order.sort((a, b) => a - b)).toEqual(Array.from({ length }, (_, i) => i))
})

test('gives every order about equally often', () => {
  const counts = new Map<string, number>()
  for (let seed = 0; seed < 3000; seed++) {
    const key = randomPermutation(3, { seed }).join()
    counts.set(key, (counts.get(key) ?? 0) + 1)
  }
  expect(counts.size).toBe(6)
  // Four standard deviations of a binomial count.
  for (const count of counts.values()) expect(Math.abs(count - 500)).toBeLessThan(82)
})

test('refuses a bad length or seed', () => {
  expect(() => randomPermutation(1.5 as number)).toThrow(DimensionError)
  expect(() => randomPermutation(3, { seed: -1 })).toThrow(ArgumentError)
})
