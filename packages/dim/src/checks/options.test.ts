import { expect, test } from 'vitest'
import { ArgumentError } from '../errors.js'
import { flag, holdsData, optionsOf } from './options.js'

test('any object is options, and nothing stands for none', () => {
  for (const options of [{ length: 3 }, { rows: 2, data: [1, 2] }, new Map(), [], Object.create(null)]) {
    expect(optionsOf('f', options)).toBe(options)
  }
  expect(optionsOf('f', undefined)).toEqual({})
  expect(optionsOf('f', null)).toEqual({})
})

test.each([3, 'log', true, () => 0])('%s is not options', (options) => {
  expect(() => optionsOf('f', options)).toThrow('f: expected an object of options')
})

test('a caller can refuse data in the place of its options', () => {
  for (const data of [[0, 1], new Float32Array(2), { rows: 1, cols: 1, data: [0] }]) {
    expect(() => optionsOf('f', data, holdsData)).toThrow(ArgumentError)
  }
  expect(optionsOf('f', { length: 3, data: 'x' }, holdsData)).toEqual({ length: 3, data: 'x' })
})

test('a flag is true, false or left out', () => {
  expect([true, false, undefined].map((value) => flag('f', 'full', value))).toEqual([true, false, false])
  expect(() => flag('f', 'full', 1)).toThrow('f: expected full to be true or false, received 1')
})
