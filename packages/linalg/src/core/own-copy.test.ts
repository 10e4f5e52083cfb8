import { ArgumentError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { mat, vec } from '../index.js'
import { ownCopy } from './own-copy.js'

test('a callback keeps its copy for one kind of array, until there are none left', () => {
  const spares = ['first', 'second', 'third']
  const times = (factor) => (x) => factor * x
  expect(ownCopy(spares, times(2), [])).toBe('first')
  expect(ownCopy(spares, Math.abs, [])).toBe('second')
  expect(ownCopy(spares, times(2), new Float32Array())).toBe('third')
  expect(ownCopy(spares, Math.sqrt, [])).toBeUndefined()
  expect(ownCopy(spares, times(3), [])).toBe('first')
})

test('long work is right, and checked, in each spare copy and after the last', () => {
  const [rows, cols] = [70, 61]
  const places = Array.from({ length: rows * cols }, (_, at) => at)
  const a = mat.from(rows, cols, Float64Array.from(places))
  for (let k = 0; k < 10; k++) {
    // Each callback has a text of its own.
    const withParameters = (list, value) => new Function(list, `return ${value} + ${k}`)
    const expected = places.map((at) => 2 * at + k).join()
    const place = `i + ${rows} * j`
    expect(vec.init(places.length, withParameters('i', '2 * i')).join()).toBe(expected)
    expect(vec.map(a.data, withParameters('x, i', 'x + i')).join()).toBe(expected)
    expect(mat.init(rows, cols, withParameters('i, j', `2 * (${place})`)).data.join()).toBe(expected)
    expect(mat.map(a, withParameters('x, i, j', `x + ${place}`)).data.join()).toBe(expected)
    const twice = mat.scale(a, 2)
    expect(mat.map2(a, twice, withParameters('x, y, i, j', `y - x + ${place}`)).data.join()).toBe(expected)
    expect(() => mat.map(a, withParameters('x', '(x < 4200 ? x : "")'))).toThrow(ArgumentError)
  }
})
