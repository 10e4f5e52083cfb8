// Grids, against what a user would otherwise keep: an array of rows.
import { grid } from '@shapewise/collections'
import { randoms } from '../collections/inputs.js'
import { entrant, type Group, group, row } from '../harness/index.js'

const N: number = 100
const cells = randoms(N * N)
const toRows = <T>(list: T[]): T[][] => Array.from({ length: N }, (_, y) => list.slice(y * N, (y + 1) * N))
const [rows, writtenRows] = [toRows(cells), toRows(cells)]
const [table, written] = [grid.of(rows), grid.of(rows)]
const sparseRows = toRows(cells.map((x) => (x < 0.1 ? null : x)))
const sparse = grid.of(sparseRows)

function sumGrid(): number {
  let sum = 0
  for (let y = 0; y < N; y++) for (let x = 0; x < N; x++) sum += grid.get(table, y, x)
  return sum
}

function sumRows(): number {
  let sum = 0
  for (let y = 0; y < N; y++) for (let x = 0; x < N; x++) sum += rows[y][x]
  return sum
}

function sumGridNeighbors(): number {
  let sum = 0
  for (let y = 0; y < N; y++) for (let x = 0; x < N; x++) sum += grid.tryGet(table, y - 1, x + 1) ?? 0
  return sum
}

function sumRowsNeighbors(): number {
  let sum = 0
  for (let y = 0; y < N; y++) for (let x = 0; x < N; x++) sum += rows[y - 1]?.[x + 1] ?? 0
  return sum
}

function fillGrid(): object {
  for (let y = 0; y < N; y++) for (let x = 0; x < N; x++) grid.set(written, y, x, x + 0.5 * y)
  return written
}

function fillRows(): number[][] {
  for (let y = 0; y < N; y++) for (let x = 0; x < N; x++) writtenRows[y][x] = x + 0.5 * y
  return writtenRows
}

function tabulate<T>(f: (y: number, x: number) => T): T[][] {
  return Array.from({ length: N }, (_, y) => Array.from({ length: N }, (_, x) => f(y, x)))
}

/** Other kinds of cell and other numbers of axes come first. */
export function warmUp(): void {
  for (let round = 0; round < 20; round++) {
    const flat = [
      grid.zeros(Float32Array, [9, 9]),
      grid.zeros(Uint8Array, [9, 9]),
      grid.init([9, 9], Math.max),
    ]
    for (const each of flat as (typeof table)[]) {
      grid.set(each, 1, 1, grid.get(each, 2, 2) + (grid.tryGet(each, 9, 9) ?? 0))
      grid.toArray(grid.map(grid.copy(grid.transpose(each)), String))
    }
    grid.get(grid.init([3, 3, 3], String), 1, 1, 1)
  }
}

const onRows = (work: () => unknown[][]) => ({
  'an array of rows': entrant(work, { read: (list) => list.flat() }),
})
const EACH = { items: N * N }

export default (): Group[] => [
  group('collections', 'Grids', [
    row('grid.get', 'each cell', sumGrid, { 'an array of rows': sumRows }, EACH),
    row(
      'grid.tryGet',
      'a neighbor of each cell',
      sumGridNeighbors,
      { 'an array of rows': sumRowsNeighbors },
      EACH,
    ),
    row('grid.set', 'each cell', fillGrid, onRows(fillRows), EACH),
    row('grid.of', '100x100', () => grid.of(rows), {
      'the built-in concat': () => ([] as number[]).concat(...rows),
    }),
    row('grid.zeros', '100x100', () => grid.zeros(Float32Array, [N, N]), {
      'a bare Float32Array': () => new Float32Array(N * N),
    }),
    row(
      'grid.init',
      '100x100',
      () => grid.init([N, N], (y, x) => x + 0.5 * y),
      onRows(() => tabulate((y, x) => x + 0.5 * y)),
    ),
    row(
      'grid.tryInit',
      '100x100',
      () => grid.tryInit([N, N], (y, x) => x + y),
      onRows(() => tabulate((y, x) => x + y)),
    ),
    row(
      'grid.map',
      '100x100',
      () => grid.map(table, (cell, y) => cell * y),
      onRows(() => rows.map((line, y) => line.map((cell) => cell * y))),
    ),
    row(
      'grid.fillAbsent',
      '100x100',
      () => grid.fillAbsent(sparse, 0),
      onRows(() => sparseRows.map((line) => line.map((cell) => cell ?? 0))),
    ),
    row('grid.copy', '100x100', () => grid.copy(table), {
      structuredClone: entrant(() => structuredClone(rows), { read: (list) => list.flat() }),
    }),
    row('grid.toArray', '100x100', () => grid.toArray(table), {
      'the built-in concat': () => ([] as number[]).concat(...rows),
    }),
    row(
      ['grid.transpose'],
      '`grid.toArray` of a `grid.transpose`, 100x100',
      () => grid.toArray(grid.transpose(table)),
      onRows(() => rows[0].map((_, x) => rows.map((line) => line[x]))),
    ),
    row(['grid.col'], '`grid.toArray` of a `grid.col`, 100x100', (i) => grid.toArray(grid.col(table, i)), {
      'an array of rows': (i) => rows.map((line) => line[i]),
    }),
  ]),
]
