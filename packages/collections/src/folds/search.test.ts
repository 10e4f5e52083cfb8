import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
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

test.each([
  ['with', Buffer],
  ['without', undefined],
])("long searches agree with a string's lastIndexOf %s Node's Buffer", (_, buffer) => {
  const text = fc.sample(fc.constantFrom(0, 33, 255), { seed: 1, numRuns: 3000 })
  const bytes = Uint8Array.from([7, ...text]).subarray(1)
  const asText = (codes) => String.fromCharCode(...codes)
  const search = (pattern, from) => {
    vi.stubGlobal('Buffer', buffer)
    const found = lastIndexOfBytes(bytes, pattern, from)
    vi.unstubAllGlobals()
    return found
  }
  onTestFinished(() => void vi.unstubAllGlobals())
  forAll([fc.nat(3000), fc.nat(14), fc.nat(3100), fc.subarray([7])], (start, length, from, front) => {
    const pattern = [...front, ...text.slice(start, start + length)]
    expect(search(pattern, from)).toBe(asText(text).lastIndexOf(asText(pattern), from))
  })
})

test('bad input is refused', () => {
  expect(() => lastIndexOfBytes([0], [256])).toThrow(ArgumentError)
  expect(() => lastIndexOfBytes([0], 'PK')).toThrow(ArgumentError)
  expect(() => lastIndexOfBytes([0], [0], -1)).toThrow(DimensionError)
})
