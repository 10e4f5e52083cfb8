import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ArgumentError, DimensionError, mod } from './index.js'

const MAX = Number.MAX_SAFE_INTEGER
const moduli = fc.oneof(
  fc.integer({ min: 1, max: 30 }),
  fc.integer({ min: 1, max: MAX }),
  fc.integer({ min: MAX - 100, max: MAX }),
)
const reduce = (value, modulus) => Number(((value % BigInt(modulus)) + BigInt(modulus)) % BigInt(modulus))
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b))
const check = (property) => fc.assert(property, { seed: 1, numRuns: 1000 })

it('agrees with BigInt for any safe modulus', () => {
  check(
    fc.property(moduli, fc.maxSafeInteger(), fc.maxSafeInteger(), fc.nat(40), (n, x, y, exponent) => {
      const [a, b] = [mod.of(x, n), mod.of(BigInt(y), n)]
      expect(mod.add(a, b)).toEqual({ value: reduce(BigInt(x) + BigInt(y), n), modulus: n })
      expect(mod.sub(a, b).value).toBe(reduce(BigInt(x) - BigInt(y), n))
      expect(mod.mul(a, b).value).toBe(reduce(BigInt(x) * BigInt(y), n))
      expect(mod.pow(a, exponent).value).toBe(reduce(BigInt(x) ** BigInt(exponent), n))
    }),
  )
})

it('inverts exactly the values that are coprime to the modulus', () => {
  check(
    fc.property(moduli, fc.maxSafeNat(), (n, x) => {
      const a = mod.of(x, n)
      if (gcd(n, a.value) !== 1) expect(() => mod.inverse(a)).toThrow(ArgumentError)
      else expect(reduce(BigInt(mod.inverse(a).value) * BigInt(x), n)).toBe(1 % n)
    }),
  )
})

it("obeys Fermat's little theorem for the largest safe prime", () => {
  const prime = 2 ** 53 - 111
  const a = mod.of(123456789, prime)
  expect(mod.pow(a, prime - 1).value).toBe(1)
  expect(mod.pow(a, -3)).toEqual(mod.pow(a, prime - 4))
})

it('refuses mixed moduli and bad input', () => {
  expect(() => mod.add(mod.of(1, 5), mod.of(1, 7))).toThrow('mod.add: moduli 5 and 7 differ')
  for (const modulus of [0, -5, 2.5, Number.NaN]) expect(() => mod.of(1, modulus)).toThrow(DimensionError)
  expect(() => mod.of(0.5, 5)).toThrow(ArgumentError)
  expect(() => mod.pow(mod.of(2, 5), Number.POSITIVE_INFINITY)).toThrow(ArgumentError)
  expect(() => mod.inverse({ value: Number.NaN, modulus: 5 })).toThrow(ArgumentError)
  expect(() => mod.mul(mod.of(2, 5), 3)).toThrow('mod.mul: expected a value from mod.of, received 3')
})
