// Files as real programs wrote them. The expected numbers are those that each program was given.
import { expect, test } from 'vitest'
import { readCsv } from '../index.js'
import recorded from '../testing/exported-tables.json' with { type: 'json' }
import { spell, thrownBy } from '../testing/support.js'

const XY = '1.5 2|3 40|4.25 7'

test.each([
  ...['ascii', 'csvwrite', 'dlmwrite', 'tabs', 'text'].map((name) => [
    `Octave ${name}`,
    'column 1,column 2',
    XY,
  ]),
  ...['write.csv', 'write.csv2', 'write.table', 'tabs', 'unquoted'].map((name) => [`R ${name}`, 'x,y', XY]),
  ...['index', 'tabs', 'european', 'printed', 'grouped twice'].map((name) => [`pandas ${name}`, 'x,y', XY]),
  ...['aligned', 'unaligned', 'border', 'csv'].map((name) => [`psql ${name}`, 'x,y', '1.5 2|3 NaN|4.25 7']),
  ...['series', 'labelled series', 'dated series'].map((name) => [`pandas ${name}`, '0', '1.5|4']),
  ...['R vector', 'R vector table', 'pandas named series', 'psql one column'].map((name) => [
    name,
    'x',
    '1.5|3|4.25',
  ]),
  ...['en', 'de'].map((name) => [
    `LibreOffice ${name}`,
    'Revenue,Share,Ratio',
    '1200 0.255 1.5|34500 0.745 NaN',
  ]),
  ['numpy', 'x,y', XY],
  ['R matrix', 'V1,V2', XY],
  ['R matrix table', 'V1,V2', XY],
  ['R csv2 three decimals', 'x,y', '1.125 NaN|2.375 1e-20'],
  ['R table', '2,7,40', '1 0 1|0 1 0'],
  ['R margins', '2,7,40,Sum', '1 0 1 2|0 1 0 1'],
  ['pandas unnamed', '0,1', XY],
  ['pandas filtered', 'x,y', '3 40|4.25 7'],
  ['pandas counts', 'g', '2|1'],
  ['pandas grouped', 'x,y', '4.5 42|4.25 7'],
  ['pandas years', '2020,2021', '1.5 3|4.25 NaN'],
  ['pandas aggregated', 'x min,x max,y min,y max', '1.5 3 2 40|4.25 4.25 7 7'],
  ['pandas aggregated twice', 'x min,x max,y min,y max', '1.5 1.5 2 2|3 3 40 40|4.25 4.25 7 7'],
  ['pandas margins', 'u,v,All', '1.5 3 4.5|4.25 NaN 4.25'],
  ['pandas mean margins', 'u,v,All', '1.5 3 2.25|4.25 NaN 4.25'],
  ['pandas numeric margins', 'y,u,v,All', '2 1.5 NaN 1.5|7 4.25 NaN 4.25|40 NaN 3 3'],
  ['pandas two margins', 'x u,x v,x All,y u,y v,y All', '1.5 3 4.5 2 40 42|4.25 NaN 4.25 7 NaN 7'],
  ['pandas crosstab', '2,7,40,All', '1 0 1 2|0 1 0 1'],
  ['psql copy', 'column 2,column 3', '1.5 2|3 NaN|4.25 7'],
  ['psql one row', 'x,y', '1.5 2'],
  ['psql unnamed', '?column?,?column?', '1.5 2'],
  ['psql empty', 'g,x,y', ''],
])('%s reads with no option', (name, names, numbers) => {
  const { columns, matrix } = readCsv(recorded.text[name])
  expect([columns.join(), spell(matrix)]).toEqual([names, numbers])
})

test('what pandas describes keeps every statistic', () => {
  expect(readCsv(recorded.text['pandas describe']).matrix).toMatchObject({ rows: 8, cols: 2 })
  expect(readCsv(recorded.text['pandas grouped describe']).matrix).toMatchObject({ rows: 2, cols: 8 })
})

test.each([
  ['pandas sizes', '2|1'],
  ['pandas unnamed no index', XY],
  ['pandas crosstab plain', '1 0 1|0 1 0'],
])('%s has names that could be data', (name, numbers) => {
  expect(thrownBy(() => readCsv(recorded.text[name]))).toMatchObject({ option: 'header', line: 1 })
  expect(spell(readCsv(recorded.text[name], { header: true }).matrix)).toBe(numbers)
})

test('an index is reported, and is read where the caller asks for it', () => {
  const text = recorded.text['pandas filtered']
  expect(readCsv(text).skippedColumns).toEqual(['column 1'])
  expect(readCsv(text, { textColumns: [1] }).textColumns[0].values).toEqual(['1', '2'])
  for (const options of [{ index: false }, { cols: 3 }, { cols: ['column 1', 'x', 'y'] }]) {
    expect(spell(readCsv(text, options).matrix)).toBe('1 3 40|2 4.25 7')
  }
  expect(readCsv(recorded.text['pandas numeric margins'], { index: true }).columns).toEqual(['u', 'v', 'All'])
})
