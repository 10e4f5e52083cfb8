import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { ArgumentError, DimensionError, memoize, memoizeRecursive } from '../index.js'
import { forAll } from '../testing/support.js'

test('every argument counts', () => {
  const add = memoize((a, b) => a + b)
  expect([add(1, 2), add(1, 3)]).toEqual([3, 4])
})

test('it computes exactly when a list of the most recently used arguments lacks them', () => {
  const argument = fc.constantFrom('0', '1', '"1"', '-1', '0.5', '70000', 'null', '[1]', '{"a":1}')
  const calls = fc.array(fc.array(argument, { maxLength: 2 }), { maxLength: 200, size: 'max' })
  forAll([calls, fc.constantFrom(1, 2, 9, undefined)], (list, maxSize) => {
    const texts = list.map((args) => `[${args}]`)
    const [computed, expected] = [[], []]
    const f = memoize((...args) => computed[computed.push(JSON.stringify(args)) - 1], { maxSize })
    let recent = []
    for (const text of texts) {
      if (!recent.includes(text)) expected.push(text)
      recent = [text, ...recent.filter((other) => other !== text)].slice(0, maxSize)
    }
    expect(texts.map((text) => f(...JSON.parse(text)))).toEqual(texts)
    expect(computed).toEqual(expected)
  })
})

test.each([[[]], [[1]], [['a']], [[undefined]], [[1, 2]]])(
  'for %j it keeps undefined, until cleared',
  (args) => {
    const f = vi.fn().mockImplementationOnce(() => {
      throw new Error('once')
    })
    const remembered = memoize(f)
    expect(() => remembered(...args)).toThrow('once')
    remembered(...args)
    remembered(...args)
    expect(f).toHaveBeenCalledTimes(2)
    remembered.clear()
    remembered(...args)
    expect(f).toHaveBeenCalledTimes(3)
  },
)

test('an argument that has changed gets a fresh result', () => {
  const first = memoize((values) => values[0])
  const values = [1]
  first(values)
  values[0] = 2
  expect([first(values), first([1])]).toEqual([2, 1])
})

test('objects go by identity on request, and when they have a cycle', () => {
  const [a, b] = [{}, {}]
  let calls = 0
  const byIdentity = memoize(() => calls++, { compare: 'identity' })
  expect([a, b, a].map((object) => byIdentity(object))).toEqual([0, 1, 0])
  a.self = a
  b.self = b
  const byContents = memoize(() => calls++)
  expect([a, b, a].map((object) => byContents(object))).toEqual([2, 3, 2])
})

test.each([undefined, 200])('recursive calls are remembered, with a maxSize of %s', (maxSize) => {
  const paths = vi.fn((self, rows, cols) => (rows && cols ? self(rows - 1, cols) + self(rows, cols - 1) : 1))
  expect(memoizeRecursive(paths, { maxSize })(20, 20)).toBe(137_846_528_820) // 40 choose 20
  expect(paths).toHaveBeenCalledTimes(21 * 21 - 1)
})

test('the longest Collatz chain under 100,000 starts at 77031', () => {
  const terms = memoizeRecursive((self, n) => (n === 1 ? 1 : 1 + self(n % 2 ? 3 * n + 1 : n / 2)))
  let best = 1
  for (let n = 1; n < 100_000; n++) if (terms(n) > terms(best)) best = n
  expect([best, terms(best)]).toEqual([77_031, 351])
})

test('bad input is refused', () => {
  for (const maxSize of [0, -1, 1.5]) expect(() => memoize(String, { maxSize })).toThrow(DimensionError)
  for (const options of [10, String, { compare: 'deep' }]) {
    expect(() => memoize(String, options)).toThrow(ArgumentError)
  }
  expect(() => memoizeRecursive()).toThrow('memoizeRecursive: expected a function, received undefined')
})

test.each([{}, { maxSize: 9 }])('delete forgets one result, with %j', (options) => {
  let calls = 0
  const f = memoize(() => calls++, options)
  const lists = [[1], [1, 2], [[1]], [], [undefined]]
  for (const args of lists) f(...args)
  for (const [i, args] of lists.entries()) {
    expect([f.delete(...args), f.delete(...args)]).toEqual([true, false])
    expect(f(...args)).toBe(lists.length + i)
  }
  expect(lists.map((args) => f(...args))).toEqual([5, 6, 7, 8, 9])
})
