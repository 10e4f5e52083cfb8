import { ArgumentError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { normalSource, seedOf, uniformSource } from './random.js'

/** The numbers at places 0, 1, 312 and 999 of a sequence. The state is renewed after every 312. */
function sampled(source: () => number): number[] {
  const all = Array.from({ length: 1000 }, source)
  return [all[0], all[1], all[312], all[999]]
}

test.each([
  [0, [0.5488135039273248, 0.7151893663724195, 0.07952208258675575, 0.6771411441114241]],
  [42, [0.3745401188473625, 0.9507143064099162, 0.02535074341545751, 0.44600577295795574]],
  [4294967295, [0.0976320289940138, 0.9123828453026218, 0.89887815082878, 0.556626859384112]],
])('seed %d gives what numpy.random.RandomState(seed).rand does', (seed, expected) => {
  expect(sampled(uniformSource(seed))).toEqual(expected)
})

test('normal numbers are those of randn', () => {
  const expected = [0.4967141530112327, -0.13826430117118466, 0.8254163489880298, 0.5725827813561586]
  for (const [i, x] of sampled(normalSource(42)).entries()) expect(x).toBeCloseTo(expected[i], 14)
})

test('checks a seed, and chooses one where there is none', () => {
  expect(seedOf('test', 7)).toBe(7)
  expect(new Set([seedOf('test'), seedOf('test'), seedOf('test')]).size).toBeGreaterThan(1)
  for (const seed of [-1, 0.5, 2 ** 32, Number.NaN, '1', 1n, null])
    expect(() => seedOf('test', seed as number)).toThrow(ArgumentError)
})
