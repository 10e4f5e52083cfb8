import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import { ArgumentError, DimensionError, FormatError, readMatrixMarket, writeMatrixMarket } from '../index.js'
import { anyMatrix, ascii, matrixOf, rowsOf, seeded, thrownBy } from '../testing/support.js'

const file = (kind, lines) => `%%MatrixMarket matrix ${kind}\n${lines.replaceAll(' / ', '\n')}`

const KINDS = [
  [
    'array real general',
    '2 2 / 1.5 / 2 / 3 / -4',
    [
      [1.5, 3],
      [2, -4],
    ],
  ],
  [
    'array integer symmetric',
    '2 2 / 1 / 2 / 3',
    [
      [1, 2],
      [2, 3],
    ],
  ],
  [
    'array real skew-symmetric',
    '3 3 / 1 / 2 / 3',
    [
      [0, -1, -2],
      [1, 0, -3],
      [2, 3, 0],
    ],
  ],
  [
    'coordinate real general',
    '2 3 2 / 2 1 0.5 / 1 3 7',
    [
      [0, 0, 7],
      [0.5, 0, 0],
    ],
  ],
  [
    'coordinate pattern symmetric',
    '2 2 2 / 2 1 / 2 2',
    [
      [0, 1],
      [1, 1],
    ],
  ],
  [
    'coordinate integer skew-symmetric',
    '2 2 1 / 2 1 5',
    [
      [0, -5],
      [5, 0],
    ],
  ],
]

test.each(KINDS)('%s reads, and writes the same text', (kind, lines, rows) => {
  const [format, field, symmetry] = kind.split(' ')
  expect(rowsOf(readMatrixMarket(file(kind, lines)))).toEqual(rows)
  expect(writeMatrixMarket(matrixOf(rows), { format, field, symmetry })).toBe(`${file(kind, lines)}\n`)
})

test('comments, capitals, Fortran numbers and repeated entries', () => {
  const text =
    '%%MatrixMarket MATRIX Coordinate Real General\r\n% \xe2\xe5\xf1\xe0\r\n\r\n 1\t2 3\r\n1 1 +1.0D+01\r\n1 1 .5\r\n1 2 -inf'
  expect(rowsOf(readMatrixMarket(ascii(text)))).toEqual([[10.5, -Infinity]])
})

test('numbers read back exactly', () => {
  fc.assert(
    fc.property(anyMatrix, (matrix) => {
      expect(readMatrixMarket(writeMatrixMarket(matrix))).toEqual(matrix)
    }),
    seeded,
  )
})

test.each([
  ['1,2', 'line 1: expected "%%MatrixMarket"'],
  [file('array complex general', '1 1 / 1 2'), 'received "complex"'],
  [file('array pattern general', '1 1 / 1'), 'received "pattern"'],
  [file('array real general', ''), 'expected a line of sizes'],
  [file('array real general', '-1 2'), 'line 2'],
  [file('array real symmetric', '1 2 / 1'), 'to be square'],
  [file('array real general', '2 1 / 1'), 'expected 2 entries, received 1'],
  [file('array real general', '1 1 / 1 / 2'), 'line 4: expected no more entries'],
  [file('array real general', '1 1 / 1,5'), 'line 3, column 1: expected a number'],
  [file('array integer general', '1 1 / 9007199254740993'), 'an integer below 2^53'],
  [file('array real general', '9000 9000 / 1'), 'too short to hold them'],
  [file('coordinate real general', '1000000 1000000 0'), 'maxElements'],
  [file('coordinate real general', '2 2 1 / 1 3 1'), 'line 3, column 2: expected a column from 1 to 2'],
  [file('coordinate real general', '2 2 1 / 0 1 1'), 'line 3, column 1: expected a row from 1 to 2'],
  [file('coordinate real general', '2 2 1 / 1 1'), 'expected 3 numbers'],
  [file('coordinate real symmetric', '2 2 2 / 2 1 1 / 1 2 1'), 'one triangle'],
  [file('coordinate real skew-symmetric', '2 2 1 / 1 1 1'), 'zero on the diagonal'],
])('%j is refused', (text, message) => {
  const error = thrownBy(() => readMatrixMarket(text))
  expect(error).toBeInstanceOf(FormatError)
  expect(error.message).toContain(message)
})

test('a stated shape is checked', () => {
  expect(() => readMatrixMarket(file('array real general', '1 1 / 1'), { cols: 2 })).toThrow(DimensionError)
})

test('a matrix is not written as what it is not', () => {
  const matrix = matrixOf([
    [1, 2.5],
    [3, 4],
  ])
  for (const options of [
    { field: 'integer' },
    { field: 'pattern' },
    { symmetry: 'symmetric' },
    { format: 'csr' },
  ]) {
    expect(() => writeMatrixMarket(matrix, options)).toThrow(ArgumentError)
  }
  expect(() => writeMatrixMarket(matrixOf([[1]]), { symmetry: 'skew-symmetric' })).toThrow(ArgumentError)
  expect(() => writeMatrixMarket(matrixOf([[1, 1]]), { symmetry: 'symmetric' })).toThrow(DimensionError)
})

describe.skipIf(!hasSharedData)('public files', () => {
  // The sum of each element times its place in column-major order, from 1, as SciPy reads the file.
  test.each([
    ['LFAT5', 14, 956676847.4047244],
    ['full', 3, 19.315],
    ['full_symmetric', 4, 2320.179543018341],
    ['karate', 34, 88881.0],
    ['skew_fp64', 6, -14.779927329239378],
    ['west0067', 67, 77365.58891058998],
  ])('%s', (name, size, weightedSum) => {
    const { data } = readMatrixMarket(readSharedData(`mtx/${name}.mtx`), { rows: size, cols: size })
    const sum = data.reduce(
      (total, value, i) => (Number.isFinite(value) ? total + value * (i + 1) : total),
      0,
    )
    expect(sum / weightedSum).toBeCloseTo(1, 12)
  })
})
