import { ArgumentError } from '@shapewise/dim'
import { afterEach, expect, test, vi } from 'vitest'
import { qr } from '../decompositions/qr/qr.js'
import { TooLargeError } from '../errors.js'
import { solve } from '../solvers/solve.js'
import { thrownBy } from '../testing/failures.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomMatrix } from '../testing/matrices.js'
import { build } from '../testing/reference.js'
import { solveError, THRESHOLD } from '../testing/residuals.js'
import * as modules from './binaries.generated.js'
import { activeKernels, heap, setKernels } from './heap.js'

function expectSolves(n: number) {
  const [a, b] = [randomMatrix(n, n), randomMatrix(n, 2)]
  expect(solveError(a, solve(a, b), b)).toBeLessThan(THRESHOLD)
}

/** WebAssembly that compiles only this many modules. */
function limitModules(allowed: number) {
  const { Memory, Instance, Module } = WebAssembly
  function Limited(bytes: Uint8Array<ArrayBuffer>) {
    if (allowed-- <= 0) throw new RangeError('refused')
    return new Module(bytes)
  }
  vi.stubGlobal('WebAssembly', { Memory, Instance, Module: Limited })
}

afterEach(() => {
  vi.unstubAllGlobals()
})

test.each([
  ['is missing', () => vi.stubGlobal('WebAssembly', undefined)],
  ['is forbidden', () => limitModules(0)],
  ['takes only the first module', () => limitModules(1)],
  ['takes all but the last module', () => limitModules(2)],
])('falls back to the plain kernels where WebAssembly %s', (_, restrict) => {
  restrict()
  setKernels('simd')
  expectSolves(20)
  expect(activeKernels()).toBe('plain')
})

test('the plain set never touches WebAssembly', () => {
  const touched = vi.fn()
  vi.stubGlobal('WebAssembly', new Proxy({}, { get: touched }))
  setKernels('plain')
  expectSolves(20)
  expect(activeKernels()).toBe('plain')
  expect(touched).not.toHaveBeenCalled()
})

test('each module is within the 4 kB that Chrome before 115 compiles on its main thread', () => {
  for (const module of Object.values(modules)) expect(module.length / 2).toBeLessThanOrEqual(4096)
})

test('refuses an unknown set', () => {
  expect(() => setKernels('gpu' as never)).toThrow(ArgumentError)
})

function outOfMemory() {
  throw new RangeError('out of memory')
}

test('memory that WebAssembly will not give is taken for the plain set', () => {
  setKernels('simd')
  expectSolves(20)
  vi.stubGlobal('WebAssembly', { Memory: outOfMemory })
  expectSolves(200)
  expect(activeKernels()).toBe('plain')
})

test('memory that the platform will not give is a refusal too', () => {
  setKernels('simd')
  expectSolves(20)
  const a = randomMatrix(200, 200)
  vi.stubGlobal('WebAssembly', { Memory: outOfMemory })
  vi.stubGlobal('ArrayBuffer', outOfMemory)
  const error = thrownBy(() => qr(a))
  vi.unstubAllGlobals()
  expect(error).toBeInstanceOf(TooLargeError)
  expectSolves(20)
  expect(activeKernels()).toBe('simd')
})

describeOnBothKernelSets('working memory', () => {
  test('is reused, whether calls succeed or fail', () => {
    expectSolves(40)
    const before = heap
    const singular = build(40, 40, (i, j) => i + j)
    for (let i = 0; i < 100; i++) {
      expect(() => solve(singular, singular)).toThrow('singular')
      expectSolves(40)
    }
    expect(heap).toBe(before)
  })

  test('is refused above the limit, before any is taken', () => {
    const before = heap
    const error = thrownBy(() => qr(randomMatrix(20_000, 1), { full: true }))
    expect(error).toBeInstanceOf(TooLargeError)
    expect(error).toMatchObject({ operation: 'qr', maxBytes: 2 ** 31 })
    expect(heap).toBe(before)
    expectSolves(9)
  })

  test('grows without detaching a buffer, which would slow every typed array in the program', () => {
    const before = heap
    qr(randomMatrix(before.length, 1))
    expect(heap).not.toBe(before)
    expect(before.length).toBeGreaterThan(0)
  })

  test('is not aliased by results', () => {
    const { q } = qr(randomMatrix(30, 30))
    const copy = q.data.slice()
    expectSolves(150)
    expect(q.data).toEqual(copy)
  })
})
