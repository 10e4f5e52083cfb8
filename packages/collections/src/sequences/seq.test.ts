import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { ArgumentError, Deque, DimensionError, Seq } from '../index.js'
import { bytes, forAll } from '../testing/support.js'

const naturals = Seq.iterate(0, (n) => n + 1)

/** Each step: on a sequence, on an array, and whether the length stays known. */
const STEPS = [
  [(s) => s.map((x, i) => x + i), (a) => a.map((x, i) => x + i), true],
  [(s, n) => s.take(3 * n), (a, n) => a.slice(0, 3 * n), true],
  [(s, n) => s.drop(n), (a, n) => a.slice(n), true],
  [(s) => s.concat(s), (a) => a.concat(a), true],
  [(s) => s.cache(), (a) => a, true],
  [(s) => s.filter((x, i) => (x + i) % 3), (a) => a.filter((x, i) => (x + i) % 3), false],
  [(s, n) => s.takeWhile((_, i) => i < 2 * n), (a, n) => a.slice(0, 2 * n), false],
]
const SOURCES = [
  [(a) => Seq.from(a), true],
  [(a) => Seq.from(new Deque(a)), true],
  [(a) => Seq.init(a.length, (i) => a[i]), true],
  [(a) => Seq.from(() => a.values()), false],
  [(a) => Seq.from(a.values()).cache(), false],
]

test('any chain of steps agrees with an array, on every pass', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(9)), { maxLength: 6 })
  forAll(
    [bytes, fc.constantFrom(...SOURCES), steps],
    (values, [open, isCounted], list) => {
      const seq = list.reduce((s, [[step], n]) => step(s, n), open(values))
      const expected = list.reduce((a, [[, step], n]) => step(a, n), values)
      expect([seq.toArray(), [...seq]]).toEqual([expected, expected])
      if (isCounted && list.every(([[, , keepsCount]]) => keepsCount))
        expect(seq.length).toBe(expected.length)
      else expect([undefined, expected.length]).toContain(seq.length)
    },
    500,
  )
})

test('a length costs nothing, and only the values that are read are computed', () => {
  const [f, g] = [vi.fn((i) => i), vi.fn((x) => -x)]
  const seq = Seq.init(1e15, f).map(g).drop(1e14).take(2)
  expect(seq.length).toBe(2)
  expect(f).not.toHaveBeenCalled()
  expect(seq.toArray()).toEqual([-1e14, -1e14 - 1])
  expect([f.mock.calls.length, g.mock.calls.length]).toEqual([2, 2])
})

test('a set knows its length, and a string does not', () => {
  expect([Seq.from(new Set([1, 2])).length, Seq.from('😀').length]).toEqual([2, undefined])
  expect(Seq.from('😀').toArray()).toEqual(['😀'])
})

test('an endless sequence says so, and is never run to its end', () => {
  expect([naturals.length, naturals.drop(5).length, naturals.take(5).length]).toEqual([Infinity, Infinity, 5])
  expect(naturals.drop(5).take(2).toArray()).toEqual([5, 6])
  expect(() => naturals.toArray()).toThrow('Seq.toArray: expected a sequence that ends, received Infinity')
})

test('take closes a generator that it leaves', () => {
  const close = vi.fn()
  const seq = Seq.from(function* () {
    try {
      yield* [1, 2, 3]
    } finally {
      close()
    }
  })
  expect(seq.drop(1).take(1).toArray()).toEqual([2])
  expect(close).toHaveBeenCalledOnce()
})

test('concat and drop can be repeated without deepening the stack', () => {
  let joined = Seq.from([])
  for (let i = 0; i < 100_000; i++) joined = joined.concat(Seq.from([i]))
  let inPlace = 0
  for (let rest = joined.cache(); rest.length > 0; rest = rest.drop(1)) {
    const [first] = rest
    if (first === inPlace) inPlace++
  }
  expect(inPlace).toBe(100_000)
})

describe('cache', () => {
  test('computes each value once, on demand, for passes that interleave', () => {
    const f = vi.fn((i) => 10 * i)
    const seq = Seq.init(4, f).cache()
    const slow = seq[Symbol.iterator]()
    expect([slow.next().value, ...seq.take(3), slow.next().value]).toEqual([0, 0, 10, 20, 10])
    expect(f).toHaveBeenCalledTimes(3)
  })

  test('repeats an error, where a dead generator would look finished', () => {
    const seq = Seq.from(['1', '{'])
      .map((text) => JSON.parse(text))
      .cache()
    expect(() => [...seq]).toThrow(SyntaxError)
    expect(() => [...seq]).toThrow(SyntaxError)
    expect([...seq.take(1)]).toEqual([1])
  })
})

test('a pass that would silently differ is refused', () => {
  const once = Seq.from([1].values())
  expect([...once]).toEqual([1])
  expect(() => [...once]).toThrow('a call of cache()')
  const values = [1, 2]
  const seq = Seq.from(values)
  expect(() => seq.map(() => values.pop()).toArray()).toThrow('Seq.toArray: expected 2 values, received 1')
  expect(() => [...seq]).toThrow('Seq: expected a source that still has 2 values, received 1')
})

test('bad input is refused', () => {
  expect(() => Seq.from(5)).toThrow(ArgumentError)
  expect(() => [...Seq.from(() => 5)]).toThrow('Seq.from: expected an iterator, received 5')
  expect(() => naturals.concat([1])).toThrow(ArgumentError)
  expect(() => naturals.take(-1)).toThrow(DimensionError)
  expect(() => naturals.drop(0.5)).toThrow(DimensionError)
})
