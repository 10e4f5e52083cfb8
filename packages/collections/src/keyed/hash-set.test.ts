import fc from 'fast-check'
import { expect, test } from 'vitest'
import { HashSet } from '../index.js'
import { forAll } from '../testing/support.js'

const members = fc.uniqueArray(fc.nat(6))
const boxed = (numbers) => numbers.map((n) => [n])
const others = fc.constantFrom(
  (values) => new HashSet(values),
  (values) => new Set(values),
  (values) => new Map(values.map((value) => [value, 0])),
)

test('set operations go by contents, whatever the other set is', () => {
  forAll([members, members, others], (a, b, other) => {
    const [set, theirs] = [new HashSet(boxed(a)), other(boxed(b))]
    const [onlyA, onlyB] = [a.filter((n) => !b.includes(n)), b.filter((n) => !a.includes(n))]
    const both = a.filter((n) => b.includes(n))
    expect([...set.union(theirs)]).toEqual(boxed([...a, ...onlyB]))
    expect([...set.intersection(theirs)]).toEqual(boxed(both))
    expect([...set.difference(theirs)]).toEqual(boxed(onlyA))
    expect([...set.symmetricDifference(theirs)]).toEqual(boxed([...onlyA, ...onlyB]))
    expect(set.isSubsetOf(theirs)).toBe(onlyA.length === 0)
    expect(set.isSupersetOf(theirs)).toBe(onlyB.length === 0)
    expect(set.isDisjointFrom(theirs)).toBe(both.length === 0)
  })
})

test('the rest of the native interface', () => {
  const set = new HashSet([[1], [1], [2]])
  expect([set.size, set.has([1]), set.delete([1]), set.delete([1])]).toEqual([2, true, true, false])
  expect([...set.keys(), ...set.entries()]).toEqual([[2], [[2], [2]]])
  const seen = []
  set.forEach((...args) => {
    seen.push(...args)
  })
  expect(seen).toEqual([[2], [2], set])
  set.clear()
  expect([...set]).toEqual([])
})

test("the caller's equality passes to the results of operations", () => {
  const lower = (text) => text.toLowerCase()
  const set = new HashSet(['a'], { hash: lower, equals: (a, b) => lower(a) === lower(b) })
  expect([...set.union(new HashSet(['A', 'b'])).add('B')]).toEqual(['a', 'b'])
})

test('an array is not taken for the set of its indices', () => {
  expect(() => new HashSet().union([5])).toThrow('HashSet.union: expected a set or a map, received [5]')
})

test('the result of an operation finds its values, and none that had been deleted', () => {
  const [a, b] = [new HashSet(['p', 'q', 'r']), new HashSet(['r', 's', 't'])]
  a.delete('q')
  b.delete('s')
  const union = a.union(b)
  expect([...'pqrst'].filter((letter) => union.has(letter))).toEqual(['p', 'r', 't'])
  expect([union.size, union.delete('t'), b.has('t')]).toEqual([3, true, true])
})

test('operations go by the `has` and `values` of a subclass', () => {
  class Folded extends HashSet<string> {
    override has(value: string) {
      return super.has(value.toLowerCase())
    }
    override values() {
      return new Set([...super.values()].sort()).values()
    }
  }
  const [folded, plain] = [new Folded(['c', 'b', 'a']), new HashSet(['A', 'b', 'D'])]
  expect([...plain.intersection(folded)]).toEqual(['A', 'b'])
  expect([...plain.symmetricDifference(folded)]).toEqual(['D', 'a', 'c'])
  expect([...folded.union(plain)]).toEqual(['a', 'b', 'c', 'A', 'D'])
  expect(folded.isSupersetOf(new Set(['A', 'C']))).toBe(true)
  const seen: string[] = []
  folded.forEach((value) => void seen.push(value))
  expect(seen).toEqual(['a', 'b', 'c'])
})
