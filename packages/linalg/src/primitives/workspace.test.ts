import { ArgumentError } from '@shapewise/dim'
import { activeKernels, setKernels, TooLargeError } from '@shapewise/kernels'
import { afterEach, expect, test, vi } from 'vitest'
import { qr } from '../decompositions/qr/qr.js'
import { solve } from '../solvers/solve.js'
import { thrownBy } from '../testing/failures.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomMatrix } from '../testing/matrices.js'
import { solveError, THRESHOLD } from '../testing/residuals.js'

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

test('refuses an unknown set', () => {
  expect(() => setKernels('gpu' as never)).toThrow(ArgumentError)
})

function outOfMemory(): never {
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
  vi.stubGlobal('ArrayBuffer', new Proxy(ArrayBuffer, { construct: outOfMemory }))
  const error = thrownBy(() => qr(a))
  vi.unstubAllGlobals()
  expect(error).toBeInstanceOf(TooLargeError)
  expectSolves(20)
  expect(activeKernels()).toBe('simd')
})

describeOnBothKernelSets('working memory', () => {
  test('is refused above the limit', () => {
    const error = thrownBy(() => qr(randomMatrix(20_000, 1), { full: true }))
    expect(error).toBeInstanceOf(TooLargeError)
    expect(error).toMatchObject({ operation: 'qr', maxBytes: 2 ** 31 })
    expectSolves(9)
  })

  test('is not aliased by results', () => {
    const { q } = qr(randomMatrix(30, 30))
    const copy = q.data.slice()
    expectSolves(150)
    expect(q.data).toEqual(copy)
  })
})
