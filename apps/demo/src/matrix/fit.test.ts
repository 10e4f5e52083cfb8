import { mat } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import { fitColumn } from './fit.js'

test('fits a line as the textbook does, without the rows that miss a cell', () => {
  // x = 0, 1, 2 and y = 0, 2, 1: the residuals are -0.5, 1 and -0.5.
  const fit = fitColumn(mat.from(4, 2, [0, 1, Number.NaN, 2, 0, 2, 9, 1]), 1, 1)
  expect(fit).toMatchObject({
    samples: 3,
    intercept: expect.closeTo(0.5, 12),
    terms: [{ column: 0, coefficient: expect.closeTo(0.5, 12) }],
    rSquared: expect.closeTo(0.25, 12),
    rmsError: expect.closeTo(Math.SQRT1_2, 12),
  })
  expect(fit.points.map(({ observed }) => observed)).toEqual([0, 1, 2])
  expect(fit.points.map(({ fitted }) => fitted)).toEqual([0.5, 1.5, 1].map((y) => expect.closeTo(y, 12)))
})

test('never uses a column to predict itself', () => {
  const a = mat.init(9, 5, (i, j) => Math.sin(i * i + j * i))
  const used = (target, count) => fitColumn(a, target, count).terms.map(({ column }) => column)
  expect([used(2, 4), used(0, 2), used(4, 0)]).toEqual([[0, 1, 3, 4], [2, 4], []])
})

test('says where there is nothing to explain, or no one answer', () => {
  expect(fitColumn(mat.from(3, 2, [1, 2, 3, 5, 5, 5]), 1, 1).rSquared).toBeNaN()
  expect(fitColumn(mat.from(3, 3, [1, 2, 3, 2, 4, 6, 1, 0, 1]), 2, 2).rank).toBe(2)
  expect(() => fitColumn(mat.from(1, 2, [1, Number.NaN]), 0, 1)).toThrow('Every row misses a cell')
})

test.skipIf(!hasSharedData)("meets NIST's certified values for Longley", () => {
  const text = new TextDecoder().decode(readSharedData('nist/Longley.dat'))
  const lines = text.trim().split('\n').slice(-16)
  const fit = fitColumn(mat.of(lines.map((line) => line.trim().split(/\s+/).map(Number))), 0, 6)
  const certified = Array.from(text.matchAll(/^\s*B\d\s+(\S+)/gm), ([, value]) => Number(value))
  const found = [fit.intercept, ...fit.terms.map(({ coefficient }) => coefficient)]
  expect(found.map((value, i) => value / certified[i])).toEqual(Array(7).fill(expect.closeTo(1, 8)))
  expect(fit.rSquared).toBeCloseTo(Number(text.match(/R-Squared\s+(\S+)/)[1]), 10)
})
