import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, HashMap } from '../index.js'
import { forAll } from '../testing/support.js'

const action = fc.constantFrom(
  'set',
  'set',
  'set',
  'delete',
  'delete',
  'delete',
  'get',
  'has',
  'next',
  'rare',
)
const steps = fc.array(fc.tuple(action, fc.nat(40)), { maxLength: 500, size: 'max' })

test.each([
  ['contents', undefined, (n) => [n]],
  ['small points', undefined, (n) => [n, -1]],
  ['a hash that nearly always collides', { hash: ([n]) => n % 3, equals: ([a], [b]) => a === b }, (n) => [n]],
])('by %s it behaves as a native Map does, under a live iterator too', (_, equality, keyOf) => {
  forAll([steps], (list) => {
    const [ours, native] = [new HashMap([], equality), new Map()]
    const run = (map, keyOf) => {
      let iterator = map.values()
      const results = list.map(([name, n], i) => {
        if (name === 'set') return map.set(keyOf(n), i).size
        if (name === 'next') return iterator.next()
        if (name !== 'rare') return map[name](keyOf(n))
        if (n < 2) map.clear()
        else if (n < 8) iterator = map.values()
        return map.size
      })
      return [results, [...iterator], [...map].map(([key, value]) => [key[0] ?? key, value])]
    }
    expect(run(ours, keyOf)).toEqual(run(native, (n) => n))
  })
})

test('keys are equal by their contents, and by nothing looser', () => {
  const [instance, symbol] = [new Set(), Symbol('a')]
  const keys = () => [
    ...[
      0,
      1,
      0.5,
      Number.NaN,
      1n,
      '1',
      '',
      true,
      false,
      null,
      undefined,
      symbol,
      Symbol.for('a'),
      String,
      instance,
    ],
    ...[[], [[]], [1, 2], [2, 1], ['1', 2], [[1], 2], ['1,2'], [Number.NaN], [undefined], [null]],
    ...[Uint8Array.of(1, 2), Int8Array.of(1, 2), BigInt64Array.of(1n, 2n), Float64Array.of(Number.NaN)],
    ...[{}, { a: undefined }, { b: undefined }, { 0: 1, 1: 2 }, { a: [{ b: 1 }] }, new Date(0), new Date(1)],
  ]
  const map = new HashMap(keys().map((key, i) => [key, i]))
  expect(keys().map((key) => map.get(key))).toEqual([...keys().keys()])
  expect([map.has(new Set()), map.has(Symbol('a'))]).toEqual([false, false])
})

test.each([
  ['zeros', [0], [-0]],
  ['points with zeros', [0, 1], [-0, 1]],
  ['fields in another order', { x: 1, y: 2 }, { y: 2, x: 1 }],
  ['a Buffer and its bytes', Buffer.from([1]), Uint8Array.of(0, 1).subarray(1)],
  ['values from two realms', { a: [Uint8Array.of(1)] }, runInNewContext('({ a: [Uint8Array.of(1)] })')],
])('%s are one key', (_, first, second) => {
  const map = new HashMap([[first, 'old']]).set(second, 'new')
  expect([...map.values()]).toEqual(['new'])
  expect([...map.keys()][0]).toBe(first)
})

test('the rest of the native interface', () => {
  const map = new HashMap([[-0, 'a']])
  expect([map.getOrInsert(0, 'b'), map.getOrInsertComputed([1], String)]).toEqual(['a', '1'])
  const seen = []
  map.forEach(function (value, key, owner) {
    this.push(value, key, owner === map)
  }, seen)
  expect(seen).toEqual(['a', 0, true, '1', [1], true])
  expect(String(map)).toBe('[object HashMap]')
  expect([...new HashMap(null)]).toEqual([])
})

test('leaving a loop early does not close the iterator', () => {
  const keys = new HashMap(['a', 'b', 'c'].entries()).keys()
  const [first] = keys
  expect([first, ...keys]).toEqual([0, 1, 2])
})

test('bad input is refused', () => {
  const cycle = []
  cycle.push(cycle, cycle)
  expect(() => new HashMap().set(cycle, 1)).toThrow('HashMap: expected a structure with no cycle')
  expect(() => new HashMap([1])).toThrow(ArgumentError)
  expect(() => new HashMap({ a: 1 })).toThrow(ArgumentError)
  expect(() => new HashMap([], { hash: String })).toThrow(ArgumentError)
  expect(() => new HashMap([], { hash() {}, equals: Object.is }).has(1)).toThrow(ArgumentError)
})

test('an iterator has the prototype of the built-in ones, and so their helpers', () => {
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf(new Map().keys()))
  expect(Object.prototype.isPrototypeOf.call(builtIn, new HashMap().keys())).toBe(true)
})

test('forEach sees the changes that its callback makes, as that of the native Map does', () => {
  const visits = (map) => {
    const seen = []
    for (let key = 0; key < 100; key++) map.set(key, -key)
    map.forEach((value, key) => {
      seen.push([key, value])
      if (key === 10) for (let gone = 5; gone < 90; gone++) map.delete(gone)
      if (key === 95) map.clear()
      if (key === 95) map.set(200, 1)
    })
    return seen
  }
  expect(visits(new HashMap())).toEqual(visits(new Map()))
})

test('forEach goes by the `entries` of a subclass', () => {
  class Reversed extends HashMap<string, number> {
    override entries() {
      return new Map([...super.entries()].reverse()).entries()
    }
  }
  const seen: number[] = []
  new Reversed(Object.entries({ a: 1, b: 2 })).forEach((value) => void seen.push(value))
  expect(seen).toEqual([2, 1])
})
