import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, fromHsl, fromHsv, toHsl, toHsv } from './index.js'

const near = (numbers) => numbers.map((value) => expect.closeTo(value, 6))

// RGB, HSV and HSL from Python's colorsys.
test.each([
  [
    [0.9, 0.2, 0.4],
    [342.8571429, 0.7777778, 0.9],
    [342.8571429, 0.7777778, 0.55],
  ],
  [
    [0.1, 0.7, 0.3],
    [140.0, 0.8571429, 0.7],
    [140.0, 0.75, 0.4],
  ],
  [
    [0.25, 0.3, 0.95],
    [235.7142857, 0.7368421, 0.95],
    [235.7142857, 0.875, 0.6],
  ],
  [
    [0.5, 0.5, 0.5],
    [0.0, 0.0, 0.5],
    [0.0, 0.0, 0.5],
  ],
  [
    [0, 0, 0],
    [0.0, 0.0, 0],
    [0.0, 0.0, 0.0],
  ],
  [
    [1, 1, 1],
    [0.0, 0.0, 1],
    [0.0, 0.0, 1.0],
  ],
])('converts %j', (rgb, hsv, hsl) => {
  expect([toHsv(rgb), toHsl(rgb)]).toEqual([near(hsv), near(hsl)])
  expect([fromHsv(hsv), fromHsl(hsl)]).toEqual([near(rgb), near(rgb)])
})

test('any color comes back, alpha too', () => {
  const color = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { minLength: 3, maxLength: 4 })
  const property = fc.property(color, (rgba) => {
    expect([fromHsv(toHsv(rgba)), fromHsl(toHsl(rgba))]).toEqual([near(rgba), near(rgba)])
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('hue wraps, and percentages are refused', () => {
  expect(fromHsv([-120, 1, 1])).toEqual([0, 0, 1])
  expect(fromHsl([480, 1, 0.5])).toEqual([0, 1, 0])
  expect(() => fromHsl([0, 100, 50])).toThrow(ArgumentError)
  expect(() => fromHsv([Infinity, 1, 1])).toThrow(ArgumentError)
})
