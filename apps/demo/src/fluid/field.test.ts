import { grid } from '@shapewise/collections'
import { expect, test } from 'vitest'
import { cell, createField, enlarge, PIXELS, SIZE, sample, splat } from './field.js'

test('sample blends the four cells around a point, across the edges too', () => {
  const field = createField()
  field.data[cell(0, 0)] = 8
  expect(sample(field, 0, 0)).toBe(8)
  expect(sample(field, 0.25, 0.5)).toBe(3)
  expect(sample(field, SIZE - 0.5, -0.5)).toBe(2)
})

test('a splat in a corner holds the whole volume of its bell', () => {
  const field = createField()
  splat(field, 0.3, SIZE - 0.4, 3, 2)
  expect(field.data.reduce((sum, value) => sum + value)).toBeCloseTo(2 * Math.PI * 3 ** 2, 1)
})

test('enlarge gives at each pixel what sample does', () => {
  const field = createField()
  field.data.set(field.data.map((_, i) => Math.sin(i * i)))
  const enlarged = grid.zeros(Float32Array, [PIXELS, PIXELS])
  enlarge(field, enlarged)
  const scale = SIZE / PIXELS
  const errors = enlarged.data.map((value, i) =>
    Math.abs(value - sample(field, (i % PIXELS) * scale, Math.floor(i / PIXELS) * scale)),
  )
  expect(errors.reduce((most, error) => Math.max(most, error))).toBeLessThan(1e-6)
})
