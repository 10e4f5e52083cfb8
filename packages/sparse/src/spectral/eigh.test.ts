import { eigvalsh } from '@shapewise/linalg'
import { describe, expect, it } from 'vitest'
import * as sparse from '../index.js'
import {
  columnsOf,
  distance,
  floating,
  fromEntries,
  grid,
  gridSpectrum,
  largest,
  product,
  randomSparse,
  randomVector,
  shuffled,
} from '../testing/matrices.js'

const ways = {
  'a matrix': (a, k, which) => sparse.eigh(a, k, { which }),
  'a matrix that may not be factored': (a, k, which) => sparse.eigh(a, k, { which, maxBytes: 0 }),
  'a function': (a, k, which) =>
    sparse.eigh({ rows: a.rows, cols: a.cols, apply: (v, out) => sparse.apply(a, v, out) }, k, { which }),
}

function expectPairs(a, { values, vectors }, expected) {
  const norm = largest(sparse.rowSums(sparse.map(a, Math.abs)))
  expect(distance(values, expected)).toBeLessThanOrEqual(1e-12 * norm)
  const columns = columnsOf(vectors)
  for (const [j, x] of columns.entries()) {
    expect(
      distance(
        product(a, x),
        x.map((element) => element * values[j]),
      ),
    ).toBeLessThanOrEqual(1e-9 * norm)
    const overlaps = columns.map((y) => y.reduce((sum, element, i) => sum + element * x[i], 0))
    expect(
      distance(
        overlaps,
        columns.map((_, i) => (i === j ? 1 : 0)),
      ),
    ).toBeLessThan(1e-12)
  }
}

const withDenseSpectrum = (a) => [a, eigvalsh(sparse.toDense(a))]
const symmetrized = (a) => sparse.add(a, sparse.transpose(a))
const repeated = (count, values) => values.flatMap((value) => new Array(count).fill(value))
const freePath = (n) => Array.from({ length: n }, (_, k) => 4 * Math.sin((k * Math.PI) / (2 * n)) ** 2)

const problems = {
  'a square grid, whose values come in pairs': () => [shuffled(grid(30, 30)), gridSpectrum(30, 30)],
  'a cube, whose values come in threes and sixes': () => [grid(9, 9, 9), gridSpectrum(9, 9, 9)],
  'a long line': () => [grid(1500), gridSpectrum(1500)],
  'a singular Laplacian of five pieces': () => [
    shuffled(sparse.kron(sparse.identity(5), floating(grid(90)))),
    repeated(5, freePath(90)),
  ],
  'more pieces than values': () => [
    sparse.kron(sparse.identity(40), floating(grid(10))),
    repeated(40, freePath(10)),
  ],
  'a star': () => [
    floating(
      symmetrized(
        fromEntries(
          300,
          300,
          Array.from({ length: 299 }, (_, v) => [0, v + 1, -1]),
        ),
      ),
    ),
    [0, ...repeated(298, [1]), 300],
  ],
  'a grid moved far from 0': () => [
    sparse.addScaled(grid(25, 20), sparse.identity(500), -50),
    gridSpectrum(25, 20).map((value) => value - 50),
  ],
  'an indefinite matrix with a positive diagonal': () => [
    sparse.addScaled(grid(25, 20), sparse.identity(500), -1),
    gridSpectrum(25, 20).map((value) => value - 1),
  ],
  'a random matrix': () => withDenseSpectrum(symmetrized(randomSparse(250, 250, 900))),
  'a huge scale': () => [
    sparse.scale(grid(15, 15), 1e200),
    gridSpectrum(15, 15).map((value) => value * 1e200),
  ],
  'the identity': () => [sparse.identity(200), repeated(200, [1])],
  zeros: () => [sparse.zeros(200, 200), repeated(200, [0])],
  'a small matrix': () => [grid(12), gridSpectrum(12)],
}

describe.each(Object.entries(ways))('given %s', (_, solve) => {
  it.each(Object.entries(problems))('finds both ends of %s', (_, make) => {
    const [a, spectrum] = make()
    for (const k of [1, 12]) {
      expectPairs(a, solve(a, k, 'smallest'), spectrum.slice(0, k))
      expectPairs(a, solve(a, k, 'largest'), spectrum.slice(-k))
    }
  })
})

it('resolves values that are tiny beside the largest', () => {
  const { values } = sparse.eigh(grid(30_000), 3, { which: 'smallest' })
  for (const [k, value] of gridSpectrum(30_000).slice(0, 3).entries())
    expect(values[k] / value).toBeCloseTo(1, 6)
})

it('finds the low end of a Laplacian whose weights span twelve decades', () => {
  const a = floating(symmetrized(sparse.map(randomSparse(200, 200, 250), (value) => -(1e6 ** value))))
  expectPairs(a, sparse.eigh(a, 30, { which: 'smallest' }), eigvalsh(sparse.toDense(a)).slice(0, 30))
})

it('is not misled by a penalty on the diagonal', () => {
  const pinned = sparse.add(grid(402), sparse.fromTriplets(402, 402, [0, 401], [0, 401], [1e20, 1e20]))
  expect(
    distance(sparse.eigh(pinned, 4, { which: 'smallest' }).values, gridSpectrum(400).slice(0, 4)),
  ).toBeLessThan(1e-12)
})

it('takes the largest by default, with their largest elements positive, and any count up to all', () => {
  expect(sparse.eigh(sparse.diag([3, -7, 1]), 2)).toMatchObject({
    values: [1, 3],
    vectors: { rows: 3, cols: 2 },
  })
  expect(Math.min(...sparse.eigh(sparse.map(grid(20, 20), Math.abs), 1).vectors.data)).toBeGreaterThan(0)
  expectPairs(grid(150), sparse.eigh(grid(150), 150), gridSpectrum(150))
  expect(sparse.eigh(grid(150), 0).values).toEqual([])
})

it('refuses what it cannot answer', () => {
  const lopsided = sparse.add(sparse.diag(randomVector(200)), randomSparse(200, 200, 300))
  expect(() => sparse.eigh(lopsided, 2)).toThrow(sparse.NotSymmetricError)
  expect(() => ways['a function'](lopsided, 2)).toThrow(sparse.NotConvergedError)
  expect(() => sparse.eigh(grid(5000), 2, { maxBytes: 0, maxIterations: 30 })).toThrow(
    sparse.NotConvergedError,
  )
  expect(() => sparse.eigh(grid(3), 4)).toThrow('a count of at most 3, received 4')
  expect(() => sparse.eigh(grid(3), 1, { which: 'SM' })).toThrow(sparse.ArgumentError)
  expect(() => sparse.eigh((v) => v, 1)).toThrow('a sparse matrix, or an object with rows, cols and apply')
})
