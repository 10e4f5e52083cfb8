// Every copy of the generated loops, through the public functions, against one element at a time. The numbers are
// small multiples of a quarter, so that every sum is exact in any order and in 32 bits.
import { describe, expect, test } from 'vitest'
import { mat, vec } from '../index.js'

const KINDS = {
  plain: (values) => [...values],
  f64: (values) => Float64Array.from(values),
  f32: (values) => Float32Array.from(values),
}

const numbers = (length, seed) => Array.from({ length }, (_, i) => (((i + seed) ** 2 * 7) % 41) / 4 - 5.25)
const total = (values) => values.reduce((sum, value) => sum + value, 0)
const range = (length) => Array.from({ length }, (_, i) => i)

const FORMULAS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  min: Math.min,
  max: Math.max,
}

describe.for(Object.entries(KINDS))('on %s arrays', ([, make]) => {
  test.for([0, 1, 5, 6, 7, 8, 9, 23, 65, 2100])('vectors of %i', (n) => {
    const [x, y] = [numbers(n, 1), numbers(n, 5)]
    const [a, b] = [make(x), make(y)]
    for (const out of [undefined, ...Object.values(KINDS).map((other) => other(x))]) {
      for (const [name, f] of Object.entries(FORMULAS)) {
        expect([...vec[name](a, b, out)]).toEqual(x.map((value, i) => f(value, y[i])))
      }
      expect([...vec.lerp(a, b, 0.25, out)]).toEqual(x.map((value, i) => 0.75 * value + 0.25 * y[i]))
      expect([...vec.copy(a, out)]).toEqual(x)
      expect([...vec.map(a, (...args) => total(args) + args.length, out)]).toEqual(x.map((v, i) => v + i + 2))
    }
    expect(vec.zeros(n)).toEqual(x.map(() => 0))
    expect(vec.sum(a)).toBe(total(x))
    expect(vec.norm1(a)).toBe(total(x.map(Math.abs)))
    expect(vec.dot(a, b)).toBe(total(x.map((value, i) => value * y[i])))
    expect(vec.normSquared(a)).toBe(total(x.map((value) => value * value)))
    expect(vec.distanceSquared(a, b)).toBe(total(x.map((value, i) => (value - y[i]) ** 2)))
    if (n === 0) return
    expect(vec.variance(a)).toBeCloseTo(total(x.map((v) => v * v)) / n - (total(x) / n) ** 2, 10)
    const product = total(x.map((value, i) => value * y[i]))
    const factor = product / total(y.map((value) => value * value))
    expect(Math.cos(vec.angle(a, b))).toBeCloseTo(product / Math.hypot(...x) / Math.hypot(...y), 12)
    expect(vec.angle(a, make(x.map((value) => -2 * value)))).toBe(Math.PI)
    expect(vec.project(a, b)).toEqual(y.map((value) => factor * value + 0))
    expect(vec.reflect(a, b)).toEqual(y.map((value, i) => x[i] - 2 * factor * value))
  })

  test('an extreme, a NaN or a signed zero is found at every place', () => {
    for (const place of range(19)) {
      const among = (rest, one) => range(19).map((i) => (i === place ? one : rest))
      for (const x of [among(1, -3), among(1, 3), among(1, Number.NaN), among(0, -0), among(-0, 0)]) {
        expect(vec.minElement(make(x))).toBe(Math.min(...x))
        expect(vec.maxElement(make(x))).toBe(Math.max(...x))
        expect(vec.normInf(make(x))).toBe(Math.max(...x.map(Math.abs)))
      }
      expect(vec.equals(make(among(1, 2)), make(among(1, 1)))).toBe(false)
      expect(vec.approxEquals(make(among(1, 2)), make(among(1, 1)))).toBe(false)
    }
  })

  test('min and max treat the special values as Math.min and Math.max do', () => {
    const special = [0, -0, 1.5, -2, Infinity, -Infinity, Number.NaN]
    const [x, y] = [special.flatMap(() => special), special.flatMap((value) => special.map(() => value))]
    expect(vec.min(make(x), make(y))).toEqual(x.map((value, i) => Math.min(value, y[i])))
    expect(vec.max(make(x), make(y))).toEqual(x.map((value, i) => Math.max(value, y[i])))
  })

  test.for([
    [0, 3],
    [3, 0],
    [5, 7],
    [12, 13],
    [70, 9],
    [3, 301],
  ])('matrices of %i by %i', ([rows, cols]) => {
    const x = numbers(rows * cols, 1)
    const a = mat.from(rows, cols, make(x))
    const [perRow, perCol] = [numbers(rows, 2), numbers(cols, 3)]
    const at = (i, j) => x[i + j * rows]
    const table = (f, height = rows, width = cols) =>
      range(width).flatMap((j) => range(height).map((i) => f(i, j)))
    const lines = range(rows).map((i) => range(cols).map((j) => at(i, j)))

    expect([...mat.subFromRows(a, make(perCol)).data]).toEqual(table((i, j) => at(i, j) - perCol[j]))
    expect([...mat.subFromCols(a, make(perRow)).data]).toEqual(table((i, j) => at(i, j) - perRow[i]))
    expect([...mat.scaleRows(a, make(perRow)).data]).toEqual(table((i, j) => at(i, j) * perRow[i]))
    expect([...mat.scaleCols(a, make(perCol)).data]).toEqual(table((i, j) => at(i, j) * perCol[j]))
    expect([...vec.outer(make(perRow), make(perCol)).data]).toEqual(table((i, j) => perRow[i] * perCol[j]))
    const [down, across] = [mat.from(rows, 1, make(perRow)), mat.from(1, cols, make(perCol))]
    expect([...mat.kron(across, down).data]).toEqual(table((i, j) => perRow[i] * perCol[j]))
    expect([...mat.transpose(a).data]).toEqual(lines.flat())
    expect(mat.rowSums(a)).toEqual(lines.map(total))
    expect(mat.normInf(a)).toBe(Math.max(0, ...lines.map((line) => total(line.map(Math.abs)))))
    if (rows === 0 || cols === 0) return
    expect([...mat.of(lines.map(make)).data]).toEqual(x)
    expect([...mat.block(a, 1, 2, rows - 1, 3).data]).toEqual(table((i, j) => at(i + 1, j + 2), rows - 1, 3))
    for (const v of [perCol, make(perCol)]) {
      expect(mat.apply(a, v)).toEqual(lines.map((line) => total(line.map((x, j) => x * perCol[j]))))
    }
    const variances = lines.map((line) => total(line.map((v) => v * v)) / cols - (total(line) / cols) ** 2)
    expect(mat.rowVariances(a)).toEqual(variances.map((variance) => expect.closeTo(variance, 10)))
  })
})

test('arrays of integers take the general copy', () => {
  const bytes = Uint8Array.from(range(20), (i) => 200 + i)
  expect(vec.add(bytes, bytes)).toEqual(range(20).map((i) => 400 + 2 * i))
  expect([vec.sum(bytes), vec.maxElement(bytes), vec.segment(bytes, 18, 2)]).toEqual([4190, 219, [218, 219]])
})

test.for([5, 12])('callbacks get each element and its place, in a matrix of %i rows', (rows) => {
  const places = range(rows * 9)
  const placeOf = (i, j) => i + rows * j
  expect([...mat.init(rows, 9, placeOf).data]).toEqual(places)
  for (const make of Object.values(KINDS)) {
    const [a, twice] = [1, 2].map((factor) => mat.from(rows, 9, make(places.map((at) => factor * at))))
    expect([...mat.map(a, (x, i, j) => x + placeOf(i, j)).data]).toEqual([...twice.data])
    expect([...mat.map2(a, twice, (x, y, i, j) => y - x + placeOf(i, j)).data]).toEqual([...twice.data])
    expect(() => mat.map(a, (x) => (x < 40 ? x : '1'))).toThrow('mat.map: expected a number')
  }
})
