import { describe, expect, test } from 'vitest'
import { readCsv } from '../index.js'
import { ascii, spell, thrownBy } from '../testing/support.js'

const reads = (text, numbers) => expect(spell(readCsv(text).matrix)).toBe(numbers)

describe('the evidence supports one reading', () => {
  test.each([
    ['country,2021,2020,2019\nA,1.5,3,4\nB,4,5,6', '1.5 3 4|4 5 6'],
    ['country,1990,2020\nA,1.5,3\nB,4,5', '1.5 3|4 5'],
    ['country,2019,2020,2021\nA,1950,2010,2100\nB,2000,1900,1990', '1950 2010 2100|2000 1900 1990'],
    ['id,2019,2020\n7,1,2\n8,3,4', '7 1 2|8 3 4'],
    ['2019,2020,2021\n1.5,2,3', '1.5 2 3'],
    ['sample,400,410,420,430,440\nB,0.1,0.5,0.2,0.3,0.1', '0.1 0.5 0.2 0.3 0.1'],
    ['Mon,1850,2100\nTue,2300,2450\nWed,1900,2000', '1850 2100|2300 2450|1900 2000'],
    ['Bizet,1838,1875\nRavel,1875,1937', '1838 1875|1875 1937'],
    ['a,1,2,3\nb,4,6,5\nc,9,8,2', '1 2 3|4 6 5|9 8 2'],
    [',0\n0,0\n1,0\n2,3', '0|0|3'],
    ['Report for May, 2024\nx,y\n1,2', '1 2'],
    ['Sales, 2024\n\nname,y\na,1\nb,2', '1|2'],
    ['a,0\nb,1.5\nc,2.5', '0|1.5|2.5'],
    ['USA,0\nChad,1\nUK,2', '0|1|2'],
    ['Oslo;0;1\nBonn;2;3\nLima;4;5', '0 1|2 3|4 5'],
    ['USA,2017,2016\n', '2017 2016'],
    [',5,6\n1.5,2,3', 'NaN 5 6|1.5 2 3'],
    ['"1","2"\n"3","4"\n', '1 2|3 4'],
  ])('of the first row: %j', reads)

  test.each([
    ['metric,q1,q2\nRevenue,100,120\n% growth,5,20\nCost,70,80', '100 120|5 20|70 80'],
    ['% growth,5,20\nCost,70,80', '5 20|70 80'],
    ['metric,q\n# of visits,5\n#2,6\nCost,70', '5|6|70'],
    ['name,x\na,1\n# checked, twice\nb,2', '1|2'],
    ['x,y\n1,2\n# pipe, "wide\n3,4\n5,6\n# was 12"\n7,8', '1 2|3 4|5 6|7 8'],
    ['n,y\na,2\n#pipe,"wide\nb,4\n#was 12"\nc,8', '2|4|8'],
    ['tag,text,n\n#a,"two\nlines",1\n#b,one,2', '1|2'],
  ])('of a marked line: %j', reads)

  test.each([
    ['name,a,b\nx,1,2\ny,3,4\nTotal sales,4,6', '1 2|3 4'],
    ['name,a,b\nTotal,4,6\nx,1,2\ny,3,4', '1 2|3 4'],
    ['name,a\nx,1\ny,3\nSubtotal,4\nz,5\nw,6\nSubtotal,11\nGrand total,15', '1|3|5|6'],
    ['year,a\n2020,33.3\n2021,33.3\n2022,33.3\nTotal,100', '2020 33.3|2021 33.3|2022 33.3'],
    ['name,a,b\nx,1,2\ny,3,4\n,4,6', '1 2|3 4'],
    ['film,a,b\nx,1,2\ny,3,4\nTotal Recall,9,1', '1 2|3 4|9 1'],
    ['name,a,b\nx,1,10\ny,2,20\nz,3,30', '1 10|2 20|3 30'],
    ['name,a,b\nw,0,0\nx,1,10\ny,2,20\nz,3,30', '0 0|1 10|2 20|3 30'],
    ['name,a,b\nx,1,1\ny,4,4\nz,5,5', '1 1|4 4|5 5'],
    ['1,2\n3,4\n4,6', '1 2|3 4|4 6'],
  ])('of a last row: %j', reads)

  test.each([
    ['x,y\n1,2\n3,4\nSource: ONS', '1 2|3 4'],
    ['n,y\na,2\nb,4\nSource: ONS, 2024', '2|4'],
    ['n,y\na,2\nb,4\nLast updated: May 3, 2024', '2|4'],
    ['right,cases\nPatent,1\nCopyright,2', '1|2'],
    ['n,x,y\na,1,2\nb,3,4\n* Figures are provisional,,', '1 2|3 4'],
    ['n,x,y\na,1,2\nb,3,4\nOslo,,', '1 2|3 4|NaN NaN'],
    ['n,x,y\na,1,2\n\nAssets,,\nb,3,4', '1 2|NaN NaN|3 4'],
    ['x y\n1 2\n3 4\nData from the 2020 survey', '1 2|3 4'],
  ])('of the lines below: %j', reads)

  test.each([
    ['item,cost\na,"$1,200"\nb, $-   \nc,#DIV/0!', '1200|0|NaN'],
    ['item,cost\na,"1,200"\nb,950', '1200|950'],
    ['Monat;Wert\n10.2024;1,5\n11.2024;2', '1.5|2'],
    ['x,y\n10.2024,1.5\n11.2024,2', '10.2024 1.5|11.2024 2'],
  ])('of the numbers: %j', reads)

  // These follow the layouts of the offices' downloads, with figures of our own.
  test.each([
    [
      'Destatis',
      'Tabelle: 1\nEinwohner;;\n;2022;2023\nNord;1,5;...\nSüd;2;3\n__________\n© Amt, 2024\nStand: 1.2.2024',
      '1.5 NaN|2 3',
    ],
    [
      'Destatis, in levels',
      'Tabelle: 1\nEinwohner;;\n;Stand;Zuwachs\n;Anzahl;Prozent\n31.12.2020;83.155.031;0,1\n',
      '83155031 0.1',
    ],
    [
      'ONS',
      '"Title","Rate"\n"CDID","AB"\n"PreUnit",""\n"Unit","%"\n"Release date","01-02-2024"\n"Next release","1 May 2024"\n"Important notes",\n"2020 Q1","4.1"\n"2020 Q2","4.2"\n',
      '4.1|4.2',
    ],
    [
      'the World Bank',
      '"Data Source","WDI",\n\n"Last Updated Date","2024-01-02",\n\n"Name","Code","1960","1961",\n"Aruba","ABW","","2.5",\n"Chad","TCD","3","4",\n',
      'NaN 2.5|3 4',
    ],
    [
      'Statistics Canada',
      '"Prices"\n"Frequency: Annual"\n\n"Geography","2022","2023"\n"East","1.5",".."\n"West","2","3"\n\nSymbol legend:\n..,not available\n\nFootnotes:\n1,"Figures are rounded."\n\n"How to cite: Table 18-10"\n',
      '1.5 NaN|2 3',
    ],
    ['Eurostat', 'freq,geo\\TIME_PERIOD\t2022 \t2023 \nA,AT\t1.5 \t: \nA,BE\t2 \t3 \n', '1.5 NaN|2 3'],
  ])('of a table from %s', (_, text, numbers) => reads(text, numbers))
})

test.each([
  ['Mon,1850,2100\nTue,2300,2450', 1, 'header', [true, '2300 2450'], [false, '1850 2100|2300 2450']],
  ['Country,2020\nFrance,1.5\nChad,4', 1, 'header', [true, '1.5|4'], [false, '2020|1.5|4']],
  [
    'a,2024,2023,2022\nb,2023,2023,2025',
    1,
    'header',
    [true, '2023 2023 2025'],
    [false, '2024 2023 2022|2023 2023 2025'],
  ],
  ['Peru,0\nChad,2\nMali,1', 1, 'header', [true, '2|1'], [false, '0|2|1']],
  ['2021,2020\r\n1.5,4\r\n', 1, 'header', [true, '1.5 4'], [false, '2021 2020|1.5 4']],
  ['n,x\na,1\n# b,2\nc,4', 3, 'comment', ['#', '1|4'], [false, '1|2|4']],
  ['n,a,b\nx,1,2\ny,3,5\nEurope,4,7', 4, 'totals', ['skip', '1 2|3 5'], ['keep', '1 2|3 5|4 7']],
  ['n,a\nx,1\ny,3\nTotal,9', 4, 'totals', ['skip', '1|3'], ['keep', '1|3|9']],
  ['Zeit;Wert\n08.30;1.250', 2, 'decimal', ['.', '8.3 1.25'], [',', '1250']],
  ['Monat;Wert\n01.2024;1.250\n02.2024;2.500', 2, 'decimal', ['.', '1.25|2.5'], [',', '1250|2500']],
])('%j has two readings', (text, line, option, ...readings) => {
  const error = thrownBy(() => readCsv(text))
  expect(error).toMatchObject({ line, option })
  expect(error.message).toMatch(new RegExp(`which is .+ or .+; set ${option} to .+ or .+`))
  for (const [value, numbers] of readings)
    expect(spell(readCsv(text, { [option]: value }).matrix)).toBe(numbers)
})

test.each([
  'n,x,y\na,1,2\nb,3,4\nOslo,5',
  'n,x,y\na,1,2\nb,3,4\nOslo;5;6',
  'x,y\n1,2\n3,4\nfive,six',
  'x,y\n1,2\nSource: ONS\n3,4',
  'x,y\n1,2\n3,4\n\nu,v,w\n5,6,7',
  'x\n1\n2\nthree',
])('a line that may be data is not taken for a footnote: %j', (text) => {
  expect(thrownBy(() => readCsv(text))).toMatchObject({ option: expect.any(String) })
})

test('a total is reported, and leaves nothing behind', () => {
  expect(readCsv('n,a,b\nx,1,2\ny,3,4\nTotal,4,\nSource: us', { rows: 2, missing: 'error' })).toMatchObject({
    textColumns: [{ values: ['x', 'y'] }],
    skippedLines: [{ line: 4 }, { line: 5 }],
    missingCount: 0,
  })
})

test('short words in another code page are not garbled', () => {
  const bytes = ascii('\xc3\xee\xe4;\xc2\xe5\xf1\n2020;1,5')
  expect(thrownBy(() => readCsv(bytes))).toMatchObject({ option: 'encoding' })
  expect(readCsv(bytes, { encoding: 'windows-1251' }).columns).toEqual(['Год', 'Вес'])
  expect(readCsv(ascii('Gr\xf6\xdfe;\xe0;\xc5\xb2 \xe9t\xe9\n1;2;3')).columns).toEqual([
    'Größe',
    'à',
    'Å² été',
  ])
})
