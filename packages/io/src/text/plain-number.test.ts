import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded } from '../testing/support.js'
import { POINT, parsePlain } from './plain-number.js'

const agreesWithNumber = (text) => Object.is(parsePlain(text, POINT), Number(text))
const many = { ...seeded, numRuns: 20_000 }

test('any digits round as Number rounds them', () => {
  const parts = fc.tuple(fc.bigInt(0n, 10n ** 24n), fc.integer({ min: 1, max: 24 }), fc.nat(24), fc.nat(50))
  fc.assert(
    fc.property(parts, ([whole, length, point, exponent]) => {
      const digits = `${whole}`.slice(0, length)
      const text = `${digits.slice(0, point)}.${digits.slice(point)}`
      return agreesWithNumber(text) && agreesWithNumber(`-${text}e${exponent - 25}`)
    }),
    many,
  )
})

test('numbers at and beside the middle of two doubles round as Number rounds them', () => {
  fc.assert(
    fc.property(fc.bigInt(2n ** 52n, 2n ** 53n), fc.nat(6), (significand, places) => {
      const middle = (2n * significand + 1n) * 5n ** BigInt(places)
      return [-1n, 0n, 1n].every((step) => agreesWithNumber(`${middle + step}e-${places}`))
    }),
    many,
  )
})

test.each([
  '-0',
  '5e-324',
  '1.7976931348623157e308',
  '1E+22',
  '1e23',
  `0.${'0'.repeat(400)}1`,
  '9'.repeat(300),
])('the edge case %#', (text) => expect(parsePlain(text, POINT)).toBe(Number(text)))

test.each(['', '-', '.', '1e', '1e+', 'e5', '1.2.3', '1 ', '0x10', '1e999', '--1', '1ı', '1\0'])(
  '%j is not a plain number',
  (text) => expect(parsePlain(text, POINT)).toBeNaN(),
)
