import type { Dim, Mul, Sized, Tuple, Vec } from '@shapewise/dim'
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd'
import { type Grid, type GridView, grid } from '../index.js'
import { type Named, the } from '../testing/types.js'

type Floats = Float32Array<ArrayBuffer>
const field = grid.zeros(Float32Array, [720, 1280])
const board = grid.init([2, 3], (i, j) => `${i}${j}`)

// Construction
expectType<Grid<number, [720, 1280], Floats>>(field)
expectType<921600>(field.data.length)
expectAssignable<Sized<Float32Array, 921600>>(field.data)
expectType<Grid<bigint, [0, 1], BigInt64Array<ArrayBuffer>>>(grid.zeros(BigInt64Array, [0, 1]))
expectType<Grid<string, [2, 3], string[]>>(board)
expectType<Grid<number, [Named, number, 50], number[]>>(
  grid.init([the<Named>(), the<number>(), 50], (i, j, k) => i + j + k),
)
expectType<Grid<number, [2, 2], number[]> | undefined>(grid.tryInit([2, 2], (i) => (i ? i : undefined)))
expectType<Grid<number, [2, 3], number[]>>(
  grid.of([
    [1, 2, 3],
    [4, 5, 6],
  ]),
)
expectType<Grid<string, [number, number], string[]>>(grid.of(the<string[][]>()))
expectType<Grid<number, [2, 2], number[]>>(grid.from([2, 2], [1, 2, 3, 4]))
expectType<Grid<number, [2, 2], Floats>>(grid.from([2, 2], new Float32Array(4), { origin: [1, 1] }))
expectType<Grid<number, [number, 0 | 3], number[]>>(grid.of(the<Vec<3>[]>()))
expectError(grid.of([[1, 2], [3]]))
expectError(grid.from([2, 2], [1, 2, 3]))
expectError(grid.zeros(Float32Array, [2, -1]))
expectError(grid.zeros(Array, [2, 2]))
expectError(grid.init([1.5, 2], () => 0))
expectError(grid.init([2, 2], () => 0, { origin: [1] }))

// Shapes match exactly; the storage may be left out.
expectAssignable<Grid<number, [720, 1280]>>(field)
expectAssignable<Grid<number, [720, 1280], Float32Array>>(field)
expectAssignable<GridView<number, [720, 1280]>>(field)
expectNotAssignable<Grid<number, [1280, 720]>>(field)
expectNotAssignable<Grid<number, [number, number]>>(field)
expectNotAssignable<Grid<number, [1280, 720]>>(grid.transpose(field))

// Cells
expectType<number>(grid.get(field, 1, 2))
expectType<string | undefined>(grid.tryGet(board, 1, 2))
grid.set(board, 1, 2, 'x')
expectError(grid.get(field, 1))
expectError(grid.get(field, 1, 2, 3))
expectError(grid.set(board, 1, 2, 3))
expectError(grid.set(field, 1, 2))

// Views and copies
expectType<GridView<number, [1280], Sized<Floats, 921600>>>(grid.row(field, 0))
expectType<GridView<string, [2], typeof board.data>>(grid.col(board, 0))
expectType<GridView<number, [1280, 720], Sized<Floats, 921600>>>(grid.transpose(field))
expectType<GridView<number, [2, 4], Sized<Floats, 24>>>(
  grid.select(grid.zeros(Float32Array, [2, 3, 4]), 1, 0),
)
expectError(grid.select(field, 2, 0))
expectError(grid.row(grid.zeros(Float32Array, [2, 3, 4]), 0))
expectType<Grid<number, [720], Floats>>(grid.copy(grid.col(field, 0)))
expectType<Grid<string, [2, 3], string[]>>(grid.copy(board))
expectType<Grid<number, [2, 3], number[]>>(grid.map(board, (cell, i, j) => cell.length + i + j))
expectType<Grid<number, [1, 2], number[]>>(grid.fillAbsent(the<Grid<number | null, [1, 2]>>(), 0))
expectType<[string, string, string]>(grid.toArray(grid.row(board, 0)))
expectType<Vec<Dim<'(n*2)'>>>(grid.toArray(the<Grid<number, [Named, 2]>>()))

export function generic<T, R extends number, C extends number>(
  cells: Grid<T, [R, C], T[]>,
  rows: R,
  cols: C,
) {
  const zeros = grid.zeros(Float32Array, [rows, cols])
  expectType<Grid<number, [R, C], Floats>>(zeros)
  expectType<Grid<number, [R, C], Floats>>(grid.copy(zeros))
  expectAssignable<Grid<number, [R, C], Floats>>(grid.from([rows, cols], zeros.data))
  expectType<Grid<T, [R, C], T[]>>(grid.copy(cells))
  expectType<Tuple<T, C>>(grid.toArray(grid.row(cells, 0)))
  expectType<Tuple<T, Mul<R, C>>>(grid.toArray(cells))
  expectType<R>(cells.shape[0])
  grid.set(cells, 0, 0, grid.get(cells, 1, 1))
}
