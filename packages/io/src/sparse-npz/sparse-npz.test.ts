import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import {
  DimensionError,
  FormatError,
  readSparseNpz,
  writeNpy,
  writeNpz,
  writeSparseMatrixMarket,
  writeSparseNpz,
} from '../index.js'
import { anySparse, SCIPY_ROWS, scipyFile, sparseRowsOf } from '../testing/sparse.js'
import { seeded, thrownBy } from '../testing/support.js'

/** One of SciPy's files, with an array replaced. */
const altered = (file, name, array) =>
  zipSync({ ...unzipSync(scipyFile(file)), [`${name}.npy`]: writeNpy(array) })

test.each(['csr', 'csc', 'coo', 'dia', 'bsr', 'unsorted int64'])('reads what SciPy wrote: %s', (name) => {
  const a = readSparseNpz(scipyFile(name), { rows: 4, cols: 'six' })
  expect(sparseRowsOf(a)).toEqual(SCIPY_ROWS)
  expect(a.values).toHaveLength(6)
})

test('checks the stated shape and the limit', () => {
  expect(() => readSparseNpz(scipyFile('csr'), { cols: 5 })).toThrow(DimensionError)
  expect(thrownBy(() => readSparseNpz(scipyFile('csr'), { maxElements: 5 }))).toMatchObject({
    option: 'maxElements',
  })
})

test.each([
  ['complex numbers', scipyFile('complex')],
  ['a shape of two sizes, received (2, 2, 6)', scipyFile('three axes')],
  ['read dense arrays with readNpz', writeNpz({ data: [1] })],
  ['from 0 to 5 in "indices" at 2, received 6', altered('csr', 'indices', [0, 3, 6, 0, 4, 5])],
  ['from 3 to 6 in "indptr" at 3, received 1', altered('csr', 'indptr', [0, 2, 3, 1, 6])],
  ['5 elements in "indptr", received 2', altered('csr', 'indptr', [0, 6])],
  ['in "row" at 0, received -1', altered('coo', 'row', [-1, 0, 1, 3, 3, 3])],
  ['6 elements in "col", received 1', altered('coo', 'col', [0])],
  ['blocks that tile 5x6', altered('bsr', 'shape', [5, 6])],
  ['"data" to have rank 2', altered('dia', 'data', [1])],
  ['at most 2^28', altered('coo', 'shape', [2 ** 40, 6])],
])('refuses with: %s', (message, bytes) => {
  const error = thrownBy(() => readSparseNpz(bytes))
  expect(error).toBeInstanceOf(FormatError)
  expect(error.message).toContain(message)
})

test('what it writes reads back exactly', () => {
  fc.assert(
    fc.property(anySparse, fc.boolean(), (a, compress) => {
      expect(readSparseNpz(writeSparseNpz(a, { compress }))).toEqual(a)
    }),
    { ...seeded, numRuns: 50 },
  )
})

const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', 'import scipy']).status === 0,
)

describe.skipIf(!python)('SciPy', () => {
  test('opens the .npz and the .mtx.gz that we write', () => {
    const a = readSparseNpz(scipyFile('csr'))
    const files = [writeSparseNpz(a), writeSparseMatrixMarket(a, { compress: true })]
    const script = [
      'import gzip, io, json, sys, scipy.io, scipy.sparse',
      'npz, mtx = (io.BytesIO(bytes.fromhex(text)) for text in sys.argv[1:])',
      'print(json.dumps([a.toarray().tolist() for a in (scipy.sparse.load_npz(npz), scipy.io.mmread(gzip.open(mtx)))]))',
    ].join('\n')
    const { stdout } = spawnSync(python, [
      '-c',
      script,
      ...files.map((file) => Buffer.from(file).toString('hex')),
    ])
    expect(JSON.parse(stdout.toString())).toEqual([SCIPY_ROWS, SCIPY_ROWS])
  })
})
