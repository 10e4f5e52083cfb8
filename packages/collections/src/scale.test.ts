// Ten million elements. Recursion or a spread would overflow the stack, and quadratic work would never finish.
import { describe, expect, test } from 'vitest'
import * as c from './index.js'
import { counting, LONG, TEN_MILLION as N } from './testing/support.js'

const typed = counting(N)
const plain = c.init(N, (i) => i)
const SUM = (N * (N - 1)) / 2

const ends = (array) => [array.length, array[0], array.at(-1)]

describe('arrays', LONG, () => {
  test.each([
    ['plain', plain],
    ['typed', typed],
  ])('copies of a %s array', (_, array) => {
    expect(ends(c.map(array, (x) => x + 1))).toEqual([N, 1, N])
    expect(ends(c.concat(array, array))).toEqual([2 * N, 0, N - 1])
    expect(ends(c.prepend(c.append(array, 7), 8))).toEqual([N + 2, 8, 7])
    expect(ends(c.split(array, 1)[1])).toEqual([N - 1, 1, N - 1])
    expect(ends(c.reverse(array))).toEqual([N, N - 1, 0])
    expect(ends(c.rotate(array, N / 2))).toEqual([N, N / 2, N / 2 - 1])
    expect(ends(c.shift(array, -1, 7))).toEqual([N, 1, 7])
    expect(ends(c.flatten([array]))).toEqual([N, 0, N - 1])
    expect(ends(c.flatten(c.chunk(array, 10)))).toEqual([N, 0, N - 1])
    expect(ends(c.allPresent(array))).toEqual([N, 0, N - 1])
  })

  test('zip and unzip', () => {
    expect(ends(c.unzip(c.zip(plain, typed))[1])).toEqual([N, 0, N - 1])
  })
})

describe('folds', LONG, () => {
  test('one pass', () => {
    expect(c.sumBy(plain, (x) => x)).toBe(SUM)
    expect(c.foldRest(plain, 0, (sum, _, rest) => sum + rest.length)).toBe(SUM)
    expect(c.scan(plain, 0, (_, x) => x).at(-1)).toBe(N - 1)
    expect(c.maxBy(plain, (x) => x)).toBe(N - 1)
    expect(ends(c.groupBy(plain, (x) => x % 2).get(1))).toEqual([N / 2, 1, N - 1])
  })

  test('sortBy, on a permutation', () => {
    const key = (x) => (x * 199) % N
    expect(c.sortBy(typed, key).every((x, i) => key(x) === i)).toBe(true)
  })

  test('a search in which every place nearly matches, from either end', () => {
    const [bytes, pattern] = [new Uint8Array(N), new Uint8Array(200_000)]
    bytes[100_005] = pattern[100_000] = 1
    expect(c.lastIndexOfBytes(bytes, pattern)).toBe(5)
  })
})

describe('containers', LONG, () => {
  test('a grid', () => {
    const cells = c.grid.copy(c.grid.transpose(c.grid.from([2000, 5000], typed)))
    expect(c.grid.get(cells, 4999, 1)).toBe(9999)
    expect(ends(c.grid.init([2000, 5000], (i, j) => i + j).data)).toEqual([N, 0, 6998])
  })

  test('a HashMap', () => {
    const map = new c.HashMap()
    for (let i = 0; i < N; i++) map.set(i, i)
    expect([map.size, map.get(0), map.get(N - 1), map.get(N)]).toEqual([N, 0, N - 1, undefined])
  })

  test('a HashSet of a million points, drained from the front', () => {
    const points = new c.HashSet()
    for (let i = 0; i < 1_000_000; i++) points.add([i % 1000, Math.floor(i / 1000)])
    let removed = 0
    while (points.delete(points.values().next().value)) removed++
    expect(removed).toBe(1_000_000)
  })

  test('a Deque', () => {
    const queue = new c.Deque()
    for (let i = 0; i < N; i++) queue.unshift(i)
    let left = N
    while (queue.shift() === left - 1) left--
    expect(left).toBe(0)
  })

  test('sequences', () => {
    const line = c.twoWay(
      0,
      (n) => n + 1,
      (n) => n - 1,
    )
    expect(line.move(-N).value).toBe(-N)
    expect(ends(line.forward().take(N).cache().toArray())).toEqual([N, 0, N - 1])
  })
})
