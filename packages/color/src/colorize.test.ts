import { describe, expect, test } from 'vitest'
import {
  ArgumentError,
  autoDomain,
  banded,
  colorize,
  colors,
  DimensionError,
  gray,
  image,
  viridis,
} from './index.js'

const levels = (values, options) => [...colorize(values, gray, options)].filter((_, i) => i % 4 === 0)
const twoByThree = { rows: 2, cols: 3, data: [0, 3, 1, 4, 2, 5] }

test('gives opaque RGBA bytes', () => {
  expect(colorize([0, 1], viridis)).toEqual(Uint8ClampedArray.of(68, 1, 84, 255, 253, 231, 37, 255))
  expect(colorize([], viridis)).toHaveLength(0)
})

test.each([Float64Array, Float32Array, Int16Array, Uint8Array])('reads a %o', (kind) => {
  expect(levels(kind.of(9, 10, 11, 15).subarray(1))).toEqual([0, 51, 255])
})

describe('a matrix', () => {
  test('comes out as it is written', () => {
    expect(levels(twoByThree)).toEqual([0, 51, 102, 153, 204, 255])
  })

  test.each([
    [0, 5],
    [5, 0],
    [1, 40],
    [17_000, 1],
    [1, 17_003],
    [33, 16],
    [301, 135],
  ])('of %dx%d matches its rows in one array', (rows, cols) => {
    const at = (i, j) => Math.sin(i * 7 + j * 3)
    const data = Float64Array.from({ length: rows * cols }, (_, k) => at(k % rows, Math.floor(k / rows)))
    const lines = Array.from(data, (_, k) => at(Math.floor(k / cols), k % cols))
    expect(levels({ rows, cols, data })).toEqual(levels(lines))
  })
})

describe('the domain', () => {
  test('clamps, and may run backwards', () => {
    expect(levels([-Infinity, -1, 2, 11, 1e300, Infinity], { domain: [0, 10] })).toEqual([
      0, 0, 51, 255, 255, 255,
    ])
    expect(levels([0, 2, 10], { domain: [10, 0] })).toEqual([255, 204, 0])
  })

  test('is found from the finite values', () => {
    expect(autoDomain([Number.NaN, Infinity, 3, -Infinity, -1])).toEqual([-1, 3])
    expect(autoDomain([0, -4, 5, 50], { scale: 'log' })).toEqual([5, 50])
    expect([autoDomain([Number.NaN]), autoDomain([0], { scale: 'log' })]).toEqual([
      [0, 1],
      [1, 10],
    ])
  })

  test('may be logarithmic', () => {
    expect(levels([-1, 0, 1, 10, 1e4, 1e5], { scale: 'log' })).toEqual([0, 0, 0, 51, 204, 255])
  })

  test('may be one point', () => {
    expect(levels([7, 7])).toEqual([128, 128])
    expect(levels([6, 7, 8], { domain: [7, 7] })).toEqual([0, 128, 255])
  })

  test('may be as wide or as narrow as doubles allow', () => {
    expect(levels([-1.5e308, -0.9e308, 1.5e308])).toEqual([0, 51, 255])
    expect(levels([0, 5e-324, 25e-324])).toEqual([0, 51, 255])
  })
})

test('NaN is transparent, or the given color', () => {
  expect([...colorize([Number.NaN], gray)]).toEqual([0, 0, 0, 0])
  expect([...colorize([Number.NaN, 1], gray, { nanColor: colors.red }).subarray(0, 4)]).toEqual([
    255, 0, 0, 255,
  ])
})

describe('out', () => {
  test('may be an image', () => {
    const out = image.create(3, 2)
    expect(colorize(twoByThree, gray, { out })).toBe(out.data)
    expect(image.get(out, 0, 1)).toEqual([0.6, 0.6, 0.6, 1])
  })

  test.each([1, 4])('may start at byte %d of its buffer', (start) => {
    const whole = new Uint8ClampedArray(start + 5)
    colorize([1], gray, { domain: [0, 1], out: whole.subarray(start, start + 4) })
    expect([...whole.subarray(start - 1)]).toEqual([0, 255, 255, 255, 255, 0])
  })

  test('may share memory with the values', () => {
    const field = { rows: 40, cols: 40, data: Float32Array.from({ length: 1600 }, (_, i) => i) }
    const expected = levels(field)
    expect(levels(field, { out: new Uint8ClampedArray(field.data.buffer) })).toEqual(expected)
  })

  test('must fit, in shape too', () => {
    expect(() => colorize([1], gray, { out: new Uint8ClampedArray(8) })).toThrow(DimensionError)
    expect(() => colorize([1], gray, { out: image.create(2, 1) })).toThrow(DimensionError)
    expect(() => colorize(twoByThree, gray, { out: image.create(2, 3) })).toThrow(
      'colorize: expected an image 3 wide and 2 high, received one 2 wide and 3 high',
    )
  })

  test('is untouched after an error', () => {
    const out = new Uint8ClampedArray(8)
    expect(() => colorize([1, null], gray, { out })).toThrow(
      'colorize: expected a number at index 1, received null',
    )
    expect(out).toEqual(new Uint8ClampedArray(8))
  })
})

test.each([
  ['nested arrays', () => colorize([[1]], gray), ArgumentError],
  ['text', () => colorize('12', gray), ArgumentError],
  ['bigints', () => colorize(new BigInt64Array(1), gray), ArgumentError],
  ['a short matrix', () => colorize({ rows: 2, cols: 2, data: [1] }, gray), DimensionError],
  ['the name of a map', () => colorize([1], 'viridis'), ArgumentError],
  ['a map that gives bytes', () => colorize([1], () => [255, 0, 0]), ArgumentError],
  ['a NaN domain', () => colorize([1], gray, { domain: [0, Number.NaN] }), ArgumentError],
  ['a long domain', () => colorize([1], gray, { domain: [0, 1, 2] }), DimensionError],
  ['a log domain from 0', () => colorize([1], gray, { domain: [0, 1], scale: 'log' }), ArgumentError],
  ['a scale in the place of options', () => autoDomain([1], 'log'), ArgumentError],
  ['an unknown scale', () => colorize([1], gray, { scale: 'sqrt' }), ArgumentError],
  ['an out of floats', () => colorize([1], gray, { out: new Float32Array(4) }), ArgumentError],
])('refuses %s', (_, call, error) => {
  expect(call).toThrow(error)
})

test('a whole number on the edge of a band is in that band', () => {
  for (let bands = 2; bands <= 60; bands++) {
    for (const width of [1, 3, 7, 49]) {
      const map = banded(gray, bands)
      const edges = Array.from({ length: bands }, (_, band) => band * width)
      const middles = edges.map((edge) => edge + width / 2)
      const options = { domain: [0, bands * width] } as const
      expect(colorize(edges, map, options)).toEqual(colorize(middles, map, options))
    }
  }
})

test('a domain too narrow for its bins to be counted still spreads its values', () => {
  const reds = colorize([0, 1e-320, 2e-320], gray).filter((_, i) => i % 4 === 0)
  expect([...reds]).toEqual([0, 128, 255])
})

test('refuses a domain or an out in the place of the options', () => {
  for (const options of [[0, 1], new Uint8ClampedArray(4), image.create(1, 1), 'log']) {
    expect(() => colorize([1], gray, options)).toThrow('colorize: expected an object of options')
  }
})

describe('a grid', () => {
  const whole = { shape: [2, 3], strides: [3, 1], offset: 0, data: Float32Array.of(0, 1, 2, 3, 4, 5) }

  test('comes out row by row', () => {
    expect(levels(whole, { out: image.create(3, 2) })).toEqual([0, 51, 102, 153, 204, 255])
    expect(levels({ ...whole, shape: [3, 2], strides: [1, 3] })).toEqual([0, 153, 51, 204, 102, 255])
  })

  test('counts only the cells of a view', () => {
    expect(autoDomain({ ...whole, shape: [2, 1], offset: 1 })).toEqual([1, 4])
  })

  test('must have two axes, its cells and an image of its shape', () => {
    expect(() => levels(whole, { out: image.create(2, 3) })).toThrow('an image 3 wide and 2 high')
    expect(() => levels({ ...whole, shape: [1, 2, 3] })).toThrow('expected a grid of 2 axes, received 3')
    expect(() => levels({ ...whole, shape: [3, 3] })).toThrow(DimensionError)
    expect(() => levels({ ...whole, offset: 1 })).toThrow('a number at index 5')
    expect(() => levels({ shape: [2, 3] })).toThrow(ArgumentError)
  })
})
