import { expect, test } from 'vitest'
import { ArgumentError, colors, gradient } from './index.js'

test('stops without positions are evenly spread', () => {
  const map = gradient([colors.red, '#0f0', new Float32Array([0, 0, 1])])
  expect(map(0.25)).toEqual([0.5, 0.5, 0, 1])
  expect(map(1)).toEqual([0, 0, 1, 1])
  expect(gradient(['#fff'])(0.7)).toEqual([1, 1, 1, 1])
})

test('the outer stops extend to the ends, and two at one position make an edge', () => {
  const map = gradient([
    { at: 0.5, color: '#000' },
    { at: 0.5, color: '#fff' },
  ])
  expect([0, 0.499, 0.5, 1].map((t) => map(t)[0])).toEqual([0, 0, 1, 1])
})

test('a fade to transparent keeps its hue', () => {
  expect(gradient([colors.red, colors.transparent])(0.5)).toEqual([1, 0, 0, 0.5])
})

test('bad stops are refused', () => {
  expect(() => gradient([])).toThrow(ArgumentError)
  expect(() => gradient([[255, 0, 0]])).toThrow('gradient: expected a channel from 0 to 1, received 255')
  expect(() =>
    gradient([
      { at: 0.6, color: '#000' },
      { at: 0.4, color: '#fff' },
    ]),
  ).toThrow('gradient: expected stop 1 at a position from 0.6 to 1, received 0.4')
})
