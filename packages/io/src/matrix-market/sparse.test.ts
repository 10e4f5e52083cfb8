import { gunzipSync, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import {
  ArgumentError,
  DimensionError,
  FormatError,
  readMatrixMarket,
  readSparseMatrixMarket,
  writeSparseMatrixMarket,
} from '../index.js'
import { anySparse, SCIPY_ROWS, scipyFile, sparseOf, sparseRowsOf } from '../testing/sparse.js'
import { rowsOf, seeded, thrownBy } from '../testing/support.js'

const file = (kind, lines) => `%%MatrixMarket matrix ${kind}\n${lines.replaceAll(' / ', '\n')}`

test.each([
  [
    'coordinate real general',
    '2 3 4 / 2 3 1.5 / 1 1 1 / 2 3 +1D0 /  1\t2  -2 ',
    [
      [1, -2, 0],
      [0, 0, 2.5],
    ],
  ],
  [
    'coordinate real symmetric',
    '2 2 2 / % naïve / 1 2 3 / % 数 /  / 2 2 inf',
    [
      [0, 3],
      [3, Infinity],
    ],
  ],
  [
    'coordinate integer skew-symmetric',
    '2 2 1 / 2 1 7',
    [
      [0, -7],
      [7, 0],
    ],
  ],
  [
    'coordinate pattern symmetric',
    '2 2 3 / 2 1 / 2 1 / 1 1',
    [
      [1, 1],
      [1, 0],
    ],
  ],
  [
    'array real symmetric',
    '2 2 / 0 / 2 / 3',
    [
      [0, 2],
      [2, 3],
    ],
  ],
])('reads %s', (kind, lines, rows) => {
  expect(sparseRowsOf(readSparseMatrixMarket(file(kind, lines)))).toEqual(rows)
})

test('keeps the zeros that coordinates list, and not those of an array', () => {
  expect(readSparseMatrixMarket(file('coordinate real general', '1 2 1 / 1 2 0')).values).toHaveLength(1)
  expect(readSparseMatrixMarket(file('array real general', '1 2 / 0 / 0')).values).toHaveLength(0)
})

test('reads a matrix that could never be dense, and checks its shape and the limit from the header', () => {
  const text = file('coordinate real general', '100000 200000 1 / 99999 200000 4')
  const a = readSparseMatrixMarket(text, { rows: 100000, cols: 'wide' })
  expect([a.cols, a.rowIndices[0], a.colStarts.indexOf(1)]).toEqual([200000, 99998, 200000])
  expect(() => readSparseMatrixMarket(text, { rows: 3 })).toThrow(DimensionError)
  expect(thrownBy(() => readSparseMatrixMarket(text, { maxElements: 1000 }))).toMatchObject({
    option: 'maxElements',
  })
})

test.each([
  ['coordinate real general', '2 2 1 / 3 1 1', 'line 3, column 1: expected a row from 1 to 2'],
  ['coordinate real general', '2 2 1 / 1 0 1', 'line 3, column 2: expected a column from 1 to 2'],
  ['coordinate real general', '2 2 1 / 1 1-1', 'line 3: expected 3 numbers'],
  ['coordinate real general', '2 2 1 / 1 1 1 1', 'line 3: expected 3 numbers'],
  ['coordinate real general', '2 2 1 / 1 1 1 / 2 2 1', 'line 4: expected no more entries'],
  ['coordinate real general', '2 2 2 / 1 1 1', 'expected 2 entries, received 1'],
  ['coordinate integer general', '2 2 1 / 1 1 1.5', 'an integer'],
  ['coordinate real symmetric', '2 2 2 / 2 1 1 / 1 2 1', 'received both (2, 1) and (1, 2)'],
  ['coordinate real general', '999999999999 2 0', 'at most 2^28'],
  ['coordinate complex general', '1 1 0', 'received "complex"'],
])('refuses %s: %s', (kind, lines, message) => {
  const error = thrownBy(() => readSparseMatrixMarket(file(kind, lines)))
  expect(error).toBeInstanceOf(FormatError)
  expect(error).toMatchObject({
    operation: 'readSparseMatrixMarket',
    message: expect.stringContaining(message),
  })
})

describe('gzip', () => {
  const large = sparseOf(
    9000,
    9000,
    Array.from({ length: 9000 }, (_, k) => [k, (7 * k) % 9000, Math.sin(k)]),
  )
  const text = writeSparseMatrixMarket(large)

  test('as SciPy writes it opens in both readers', () => {
    expect(sparseRowsOf(readSparseMatrixMarket(scipyFile('mtx.gz')))).toEqual(SCIPY_ROWS)
    expect(rowsOf(readMatrixMarket(scipyFile('mtx.gz')))).toEqual(SCIPY_ROWS)
  })

  test('is read in one member or several, and is written as zlib reads it', () => {
    const members = [text.slice(0, 3), '', text.slice(3, 100_000), text.slice(100_000)].map((part) =>
      gzipSync(part),
    )
    for (const bytes of [gzipSync(text), gzipSync(text, { level: 0 }), Buffer.concat(members)]) {
      expect(readSparseMatrixMarket(bytes)).toEqual(large)
    }
    expect(gunzipSync(writeSparseMatrixMarket(large, { compress: true })).toString()).toBe(text)
  })

  test('is refused where it is cut short or damaged, even in one digit', () => {
    const stored = gzipSync(text, { level: 0 })
    const digit = stored.indexOf('0.84') + 2
    const damaged = [2, 9, 500, -9, -1].map((end) => gzipSync(text).subarray(0, end))
    for (const bytes of [...damaged, Uint8Array.from(stored).with(digit, 0x39)]) {
      expect(() => readSparseMatrixMarket(bytes)).toThrow('damaged or cut short')
    }
  })

  test('of a tar archive says what to do', () => {
    const header = `${'a/a.mtx'.padEnd(257, '\0')}ustar`.padEnd(512, '\0')
    expect(() => readSparseMatrixMarket(gzipSync(header + text))).toThrow('extract the .mtx file')
  })
})

describe('writing', () => {
  const symmetric = sparseOf(2, 2, [
    [0, 0, 1],
    [1, 0, 1],
    [0, 1, 1],
    [1, 1, 0],
  ])

  test('reads back exactly', () => {
    fc.assert(
      fc.property(anySparse, fc.boolean(), (a, compress) => {
        expect(readSparseMatrixMarket(writeSparseMatrixMarket(a, { compress }))).toEqual(a)
      }),
      seeded,
    )
  })

  test('lists one triangle, and no zero of a pattern', () => {
    expect(writeSparseMatrixMarket(symmetric, { symmetry: 'symmetric' })).toBe(
      file('coordinate real symmetric', '2 2 3 / 1 1 1 / 2 1 1 / 2 2 0\n'),
    )
    expect(writeSparseMatrixMarket(symmetric, { field: 'pattern' })).toBe(
      file('coordinate pattern general', '2 2 3 / 1 1 / 2 1 / 1 2\n'),
    )
  })

  test('refuses what would not read back', () => {
    const upper = sparseOf(2, 2, [[0, 1, 0.5]])
    expect(() => writeSparseMatrixMarket(upper, { symmetry: 'symmetric' })).toThrow('to have 0 at (0, 1)')
    expect(() => writeSparseMatrixMarket(upper, { field: 'integer' })).toThrow('an integer at (0, 1)')
    expect(() => writeSparseMatrixMarket(symmetric, { symmetry: 'skew-symmetric' })).toThrow(ArgumentError)
    expect(() => writeSparseMatrixMarket({ rows: 1, cols: 1, data: [1] })).toThrow('expected a sparse matrix')
  })
})

describe.skipIf(!hasSharedData)('public files', () => {
  test.each(['LFAT5', 'full', 'full_symmetric', 'karate', 'skew_fp64', 'west0067'])('%s', (name) => {
    const bytes = readSharedData(`mtx/${name}.mtx`)
    expect(sparseRowsOf(readSparseMatrixMarket(bytes))).toEqual(rowsOf(readMatrixMarket(bytes)))
  })
})
