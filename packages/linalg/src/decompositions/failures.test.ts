// What every spectral function owes its caller, whatever it computes.
import { ArgumentError, DimensionError } from '@shapewise/dim'
import { TooLargeError } from '@shapewise/kernels'
import { allocate } from '@shapewise/kernels/internal'
import { describe, expect, test } from 'vitest'
import { NotConvergedError, NotFiniteError } from '../errors.js'
import { cond, nuclearNorm, spectralNorm } from '../functions/norms.js'
import { sweepUntilDiagonal } from '../primitives/band.js'
import { withWorkspaceFor } from '../primitives/workspace.js'
import { nullSpace, pinv, rank } from '../solvers/rank.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomMatrix, symmetrized } from '../testing/matrices.js'
import { build, type Matrix } from '../testing/reference.js'
import { eig, eigvals } from './eig/eig.js'
import { eigh, eigvalsh } from './eigh/eigh.js'
import { iterateDoubleShift } from './schur/francis.js'
import { HessenbergMatrix } from './schur/hessenberg-matrix.js'
import { schur } from './schur/schur.js'
import { svd, svdvals } from './svd/svd.js'

type Functions = Record<string, (a: Matrix) => unknown>

const square: Functions = { eig, eigvals, eigh, eigvalsh, schur }
const all: Functions = { ...square, svd, svdvals, pinv, rank, nullSpace, cond, spectralNorm, nuclearNorm }

describeOnBothKernelSets('spectral functions', () => {
  describe.each(Object.entries(all))('%s', (operation, f) => {
    test.each([Number.NaN, Number.POSITIVE_INFINITY])(
      'refuses %d, and the next call is unharmed',
      (received) => {
        const a = symmetrized(randomMatrix(11, 11))
        const before = f(a)
        const broken = build(30, 30, (i, j) => (i === 2 && j === 1 ? received : 1))
        expect(() => f(broken)).toThrow(NotFiniteError)
        expect(() => f(broken)).toThrow(expect.objectContaining({ operation, row: 2, col: 1, received }))
        expect(f(a)).toEqual(before)
      },
    )

    test('reads nothing that an earlier call left in memory', () => {
      for (const n of [0, 1, 2, 5, 37]) {
        const a = symmetrized(randomMatrix(n, n))
        const before = f(a)
        withWorkspaceFor('test', a, (w) => w.heap.fill(Number.NaN, w.top))
        expect(f(a)).toEqual(before)
      }
    })

    test('leaves its input alone, and its result survives later calls', () => {
      const a = symmetrized(randomMatrix(12, 12))
      const result = f(a)
      const copies = structuredClone([symmetrized(randomMatrix(12, 12)), result])
      f(symmetrized(randomMatrix(20, 20)))
      expect([a, result]).toEqual(copies)
    })

    test('computes in 64 bits from any storage', () => {
      const single = Float32Array.from(symmetrized(randomMatrix(9, 9)).data)
      const expected = f({ rows: 9, cols: 9, data: Float64Array.from(single) })
      for (const data of [single, Array.from(single)]) expect(f({ rows: 9, cols: 9, data })).toEqual(expected)
    })

    test('refuses what is not a matrix', () => {
      expect(() => f({ rows: 2, cols: 2, data: [1, 2, 3] })).toThrow(DimensionError)
      expect(() => f([[1]] as never)).toThrow(ArgumentError)
    })

    test('refuses a matrix that is too large before it reads an element', () => {
      const data = { length: 20_000 ** 2 } as number[]
      expect(() => f({ rows: 20_000, cols: 20_000, data })).toThrow(TooLargeError)
    })
  })

  test.each(Object.entries(square))('%s refuses a matrix that is not square', (operation, f) => {
    expect(() => f(randomMatrix(2, 3))).toThrow(`${operation}: expected a square matrix, received 2x3`)
  })

  test.each(Object.entries({ ...square, svd, svdvals }))('%s refuses a result that overflows', (_, f) => {
    expect(() => f(build(3, 3, () => 1e308))).toThrow(expect.objectContaining({ source: 'result' }))
  })

  test('svd refuses a `full` that is not a boolean', () => {
    expect(() => svd(randomMatrix(2, 3), { full: 'no' as never })).toThrow(ArgumentError)
  })

  test.each(Object.entries({ svd, rank, pinv, nullSpace }))(
    '%s refuses a bare value for its options',
    (_, f) => {
      for (const options of [true, 1e-6, [1]]) {
        expect(() => f(randomMatrix(2, 3), options as never)).toThrow(ArgumentError)
      }
    },
  )

  test('an iteration that makes no progress gives up', () => {
    withWorkspaceFor('svd', { rows: 2, cols: 2 }, (w) => {
      const d = allocate(w, 4)
      w.heap.fill(1, d, d + 4)
      expect(() => sweepUntilDiagonal(w, { n: 2, d, e: d + 2 }, () => {})).toThrow(NotConvergedError)
    })
  })

  test('the Schur iteration gives up on elements that never become small', () => {
    withWorkspaceFor('eig', { rows: 3, cols: 3 }, (w) => {
      const h = allocate(w, 9)
      w.heap.fill(Number.NaN, h, h + 9)
      expect(() => iterateDoubleShift(new HessenbergMatrix(w, 3, h, 3))).toThrow(
        expect.objectContaining({ name: 'NotConvergedError', operation: 'eig', iterations: 300 }),
      )
    })
  })
})
