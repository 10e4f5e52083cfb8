import { expect, test } from 'vitest'
import { group, row } from '../harness/index.js'
import { allGroups, coverageProblems, functionsOf, SURFACE } from './coverage.js'
import { REASONS } from './reasons.js'

test('every export has a row in the benchmark, or a reason for having none', async () => {
  expect(coverageProblems(SURFACE, await allGroups(), REASONS)).toEqual([])
})

test('the surface holds functions, the members of namespaces and methods, but no errors or data', () => {
  class Stack {
    static of() {}
    push() {}
    get size() {
      return 0
    }
  }
  const module = {
    solve() {},
    vec: { add() {} },
    Stack,
    Failure: class extends RangeError {},
    red: [1, 0, 0],
  }
  expect(functionsOf(module)).toEqual(['solve', 'vec.add', 'Stack.of', 'Stack.push'])
  expect(SURFACE.codec).toEqual(expect.arrayContaining(['decode u8', 'encode u8']))
})

test('a missing row, a stale name and a needless reason are each reported', () => {
  const surface = { codec: ['u8', 'u16', 'trace'].flatMap((name) => [`decode ${name}`, `encode ${name}`]) }
  const covering = (...names: string[]) => [row(names, 'work', () => 1, {})]
  const groups = [
    group('codec', 'Fields', covering('decode u8', 'decode u16', 'encode u16', 'decode u9')),
    group('linalg', 'Another package', covering('encode u8')),
  ]
  expect(coverageProblems(surface, groups, { codec: { 'A reason.': ['trace', 'encode u16'] } })).toEqual([
    'codec: encode u8 has neither a row nor a reason',
    'codec: decode u9 is not an export',
    'codec: encode u16 has a row, and so needs no reason',
  ])
})
