import { mat } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import { npyOf } from '../testing/npy.js'
import { precipitation, readTable } from './table.js'

const read = (content, report = () => {}) => readTable(new Blob([content]), report)
const rows = [
  [1, 2, 3],
  [4, 5, 6],
]

test.each([
  ['CSV', '1,2,3\n4,5,6\n'],
  ['.npy', npyOf(rows)],
  ['Matrix Market', '%%MatrixMarket matrix array real general\n2 3\n1\n4\n2\n5\n3\n6\n'],
])('knows %s by its content', async (_, content) => {
  const { matrix, columns } = await read(content)
  expect(mat.toRows(matrix)).toEqual(rows)
  expect(columns).toEqual(['column 1', 'column 2', 'column 3'])
})

test('names the columns, says what it left out, and reports its progress', async () => {
  const fractions = []
  const table = await read('x,city,y\n1,Oslo,2\n3,Lima,4\n', (_, fraction) => fractions.push(fraction))
  expect(table).toMatchObject({ columns: ['x', 'y'], notes: ['Text columns, left out: city.'] })
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1])
})

test('refuses a file in words that name no option', async () => {
  await expect(read('a,b\n1,2\n3\n4,5\n')).rejects.toThrow(/^Line 3.*expected 2 cells.*received 1\.$/)
  await expect(read('%%MatrixMarket matrix coordinate real general\n100000 100000 0\n')).rejects.toThrow(
    /expected at most .* received 100000x100000\.$/i,
  )
})

test('turns the precipitation grid upright', () => {
  const { matrix, columns } = precipitation({ width: 3, height: 2, values: rows.flat() })
  expect(mat.toRows(matrix)).toEqual(rows)
  expect(columns).toEqual(['180° W', '179° W', '178° W'])
})

test.skipIf(!hasSharedData).each([
  ['csv/wine.csv', 178, 14],
  ['npy/65x65-float64.npy', 65, 65],
  ['npy/10-float16.npy', 10, 1],
  ['mtx/west0067.mtx', 67, 67],
])('opens %s', async (path, rows, cols) => {
  expect((await read(readSharedData(path))).matrix).toMatchObject({ rows, cols })
})
