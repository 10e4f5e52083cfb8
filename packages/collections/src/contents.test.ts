import { deepStrictEqual, notDeepStrictEqual } from 'node:assert'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { Deque, HashMap, HashSet, Seq } from './index.js'

const makers = {
  Deque: (values) => new Deque(values),
  HashSet: (values) => new HashSet(values.map((value) => [value])),
  HashMap: (values) => new HashMap(values.map((value, i) => [[i, i], value])),
  Seq: (values) => Seq.from(values),
}

test('Node prints the contents', () => {
  expect(inspect(new Deque([1, 2]))).toBe('Deque(2) [ 1, 2 ]')
  expect(inspect(new HashSet([[1, 2]]))).toBe('HashSet(1) { [ 1, 2 ] }')
  expect(inspect(new HashMap([[[3, 4], 'knight']]))).toBe("HashMap(1) { [ 3, 4 ] => 'knight' }")
  expect(inspect({ a: { b: { c: new Deque([1]) } } })).toBe('{ a: { b: { c: [Deque] } } }')
})

test('printing a Seq computes only what is shown, and nothing where the length is unknown', () => {
  let calls = 0
  const counted = Seq.init(1_000_000, () => calls++)
  expect(inspect(counted, { maxArrayLength: 2 })).toBe('Seq(1000000) [ 0, 1, ... 999998 more items ]')
  expect(inspect(counted.filter(Boolean))).toBe('Seq { length: undefined }')
  expect(inspect(Seq.iterate(0, () => calls++))).toBe('Seq { length: Infinity }')
  expect(calls).toBe(2)
})

test.each(Object.entries(makers))('deep equality goes by the contents of a %s', (_, make) => {
  deepStrictEqual(make([1, 2]), make([1, 2]))
  expect(make([1, 2])).toStrictEqual(make([1, 2]))
  for (const other of [[9], [1, 3], []]) {
    notDeepStrictEqual(make([1, 2]), make(other))
    expect(make([1, 2])).not.toEqual(make(other))
  }
})

test('how a collection came by its contents does not count', () => {
  const wrapped = new Deque([2, 3])
  wrapped.unshift(1)
  wrapped.pop()
  deepStrictEqual(wrapped, new Deque([1, 2]))
  deepStrictEqual(new HashSet([[1], [2]]), new HashSet([[2], [1]]))
})

test('sequences that may not end are not run, and are not taken for equal', () => {
  notDeepStrictEqual(Seq.iterate(0, Math.cos), Seq.iterate(1, Math.cos))
  const endless = Seq.iterate(0, Math.cos)
  notDeepStrictEqual(endless, endless.drop(1))
})

test('a collection that holds itself can be printed and compared', () => {
  const [a, b] = [new Deque(), new Deque()]
  a.push(a)
  b.push(b)
  expect(inspect(a, { depth: 1 })).toBe('Deque(1) [ Deque(1) [ [Deque] ] ]')
  deepStrictEqual(a, b)
})

test('JSON and Object.keys see nothing, as with a Map', () => {
  expect(JSON.stringify([new Deque([1n]), new HashMap([[1, 2]])])).toBe('[{},{}]')
})
