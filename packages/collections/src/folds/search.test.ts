import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, lastIndexOfBytes } from '../index.js'
import { forAll, kinds } from '../testing/support.js'

// Two letters make for many partial matches.
const bits = (maxLength) => fc.array(fc.nat(1), { maxLength, size: 'max' })

test("it agrees with a string's lastIndexOf", () => {
  forAll(
    [bits(60), bits(7), fc.option(fc.nat(70), { nil: undefined }), kinds],
    (text, pattern, from, kind) => {
      expect(lastIndexOfBytes(kind(text), kind(pattern), from)).toBe(
        text.join('').lastIndexOf(pattern.join(''), from),
      )
    },
    1000,
  )
  expect([lastIndexOfBytes([], []), lastIndexOfBytes([], [0])]).toEqual([0, -1])
})

test('bad input is refused', () => {
  expect(() => lastIndexOfBytes([0], [256])).toThrow(ArgumentError)
  expect(() => lastIndexOfBytes([0], 'PK')).toThrow(ArgumentError)
  expect(() => lastIndexOfBytes([0], [0], -1)).toThrow(DimensionError)
})
