import { expect, test } from 'vitest'
import { ArgumentError, banded, colorize, gray, reversed, viridis } from './index.js'

const reds = (pixels) => [...pixels].filter((_, i) => i % 4 === 0)

test('bands run from one end of the map to the other', () => {
  expect([0, 0.33, 0.34, 0.66, 0.67, 1].map((t) => banded(gray, 3)(t)[0])).toEqual([0, 0, 0.5, 0.5, 1, 1])
  expect(banded(gray, 1)(0)).toEqual([0.5, 0.5, 0.5])
})

test('a whole number on the edge of a band belongs to the band above', () => {
  for (let count = 2; count <= 60; count++) {
    const edges = Array.from({ length: count }, (_, i) => 49 * i)
    const pixels = colorize(edges, banded(gray, count), { domain: [0, 49 * count] })
    expect(reds(pixels)).toEqual(edges.map((_, i) => Math.round(255 * (i / (count - 1)))))
  }
})

test('a reversed map agrees with its own pixels, at edges too', () => {
  const map = reversed(banded(gray, 2))
  expect([0, 0.5, 1].map((t) => map(t)[0])).toEqual([1, 0, 0])
  expect(reds(colorize([0, 0.5, 1], map))).toEqual([255, 0, 0])
  expect(reversed(viridis)(0)).toEqual(viridis(1))
  expect(reversed(gray)(0.25)[0]).toBe(0.75)
})

test('a function of the caller is sampled afresh, since it may change', () => {
  let level = 0
  const map = reversed(() => [level, 0, 0])
  expect(reds(colorize([1], map))).toEqual([0])
  level = 1
  expect(reds(colorize([1], map))).toEqual([255])
})

test('changing a result does not change the map', () => {
  const map = banded(gray, 2)
  map(0).fill(1)
  expect(map(0)).toEqual([0, 0, 0])
})

test.each([0, 1.5, -1, Number.NaN, 1e9])('%d bands are refused', (count) => {
  expect(() => banded(gray, count)).toThrow(ArgumentError)
})
