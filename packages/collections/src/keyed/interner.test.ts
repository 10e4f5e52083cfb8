import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, interner } from '../index.js'
import { forAll } from '../testing/support.js'

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.nat(1),
    fc.array(tie('tree'), { maxLength: 2 }),
    fc.record({ a: tie('tree') }),
  ),
}))

test('two structures become one object exactly when they are equal', () => {
  forAll([fc.array(tree, { minLength: 20 })], (trees) => {
    const texts = trees.map((value) => JSON.stringify(value))
    const interned = trees.map(interner())
    expect(interned.map((value) => JSON.stringify(value))).toEqual(texts)
    expect(interned.map((value) => interned.indexOf(value))).toEqual(texts.map((text) => texts.indexOf(text)))
  })
})

test('equal parts are shared too, and the result is a frozen copy', () => {
  const intern = interner()
  const input = { point: [1, 2], bytes: Uint8Array.of(1), at: new Date(5) }
  const shared = intern(input)
  input.point[0] = input.bytes[0] = 9
  expect(shared.point).toBe(intern([1, 2]))
  expect(shared.bytes).toBe(intern(Uint8Array.of(1)))
  expect(shared.at).toBe(intern(new Date(5)))
  expect([shared, shared.point, input].map(Object.isFrozen)).toEqual([true, true, false])
  expect(interner()([1, 2])).not.toBe(shared.point)
})

test('a field named __proto__ stays a field', () => {
  expect(Object.keys(interner()(JSON.parse('{"__proto__": {"a": 1}}')))).toEqual(['__proto__'])
})

test('a structure built from interned parts may be of any depth, but not a cycle', () => {
  const intern = interner()
  const build = () => Array.from({ length: 20_000 }).reduce((part) => intern([part, part]), null)
  expect(new Set([build(), build()]).size).toBe(1)
  const cycle = {}
  cycle.self = cycle
  expect(() => intern(cycle)).toThrow(ArgumentError)
})
