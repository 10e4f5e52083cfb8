import type { Add, AnyMat, Dim, Mat, Mat32, Min, Mul, Sized, Tuple, Vec, VecLike } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as vec from '../vec/index.js'
import * as mat from './index.js'

type N = Dim<'n'>
declare const wide: Mat<2, 3>
declare const tall: Mat<3, 2>
declare const square: Mat<3, 3>
declare const wide32: Mat32<2, 3, ArrayBuffer>
declare const square32: Mat32<3, 3, ArrayBuffer>
declare const table: Mat<N, 3>
declare const unknown: Mat<number, number>
declare const any: AnyMat
declare const two: Vec<2>
declare const three: Vec<3>
declare const single: Sized<Float32Array, 2>
declare const named: Vec<N>
declare const numbers: number[]
declare const nested: number[][]
declare const points: Vec<3>[]
declare const n: N
declare const count: number
declare const value: unknown

// Construction
expectType<Mat<2, 3>>(
  mat.of([
    [1, 2, 3],
    [4, 5, 6],
  ]),
)
expectType<Mat<2, 2>>(
  mat.of([
    [1, 2],
    [3, 4],
  ] as const),
)
expectType<Mat<2, 2>>(mat.of([two, single]))
expectType<Mat<2, N>>(mat.of([named, named]))
expectType<Mat<number, 3>>(mat.of(points))
expectType<Mat<number, number>>(mat.of(nested))
expectType<Mat<2, number>>(mat.of([numbers, numbers]))
expectType<Mat<3, 2>>(mat.fromCols([three, [4, 5, 6]]))
expectType<Mat<3, number>>(mat.fromCols(points))
expectError(
  mat.of([
    [1, 2, 3],
    [4, 5],
  ]),
)
expectError(
  mat.of([
    [1, 2],
    [3, 4, 5],
  ]),
)
expectError(mat.of([three, numbers]))
expectError(mat.of([numbers, three]))
expectError(mat.of([['1']]))
expectError(mat.of([1, 2]))
expectError(mat.fromCols([two, three]))

expectType<Mat<2, 2>>(mat.from(2, 2, [1, 2, 3, 4]))
expectType<Mat<168, 360>>(mat.from(168, 360, numbers))
expectType<Mat<N, 3>>(mat.from(n, 3, new Float64Array(6)))
expectType<Mat32<4, 4, ArrayBuffer>>(mat.from(4, 4, new Float32Array(16)))
expectType<Mat32<2, 1>>(mat.from(2, 1, single))
expectError(mat.from(2, 2, [1, 2, 3]))
expectError(mat.from(2, 2, single))
expectError(mat.from(2, 2, new Int32Array(4)))

expectType<Mat<2, 3>>(mat.zeros(2, 3))
expectType<Mat<N, number>>(mat.zeros(n, count))
expectType<Mat<2, 3>>(mat.filled(2, 3, 1))
expectType<Mat<2, 3>>(mat.init(2, 3, (i, j) => i + j))
expectType<Mat<4, 4>>(mat.identity(4))
expectType<Mat<3, 3>>(mat.diag([1, 2, 3]))
expectType<Mat<N, N>>(mat.diag(named))
expectError(mat.zeros(-1, 2))
expectError(mat.identity(2.5))
expectError<Mat<3, 3>>(mat.identity(count))

// Conversion
expectType<Mat<N, 3>>(mat.sized(unknown, n, 3))
expectType<Mat<2, 3>>(mat.sized(any, 2, 3))
expectType<Mat32<number, number, ArrayBuffer>>(mat.sized(wide32, count, count))
if (mat.hasShape(value, 2, 3)) expectType<Mat<2, 3>>(value)
if (mat.hasShape(any, 2, 3)) expectType<Mat<2, 2>>(mat.mul(any, tall))
expectType<Mat32<2, 3, ArrayBuffer>>(mat.toFloat32(wide))
expectType<Float64Array<ArrayBuffer>>(mat.toFloat64(wide32).data)
expectType<[Vec<3>, Vec<3>]>(mat.toRows(wide))
expectType<Tuple<Vec<3>, N>>(mat.toRows(table))
expectType<[Vec<2>, Vec<2>, Vec<2>]>(mat.toCols(wide))
expectType<Mat<N, 3>>(mat.of(mat.toRows(table)))

// Element-wise: the result is stored as the first operand is, or is `out`.
for (const f of [mat.add, mat.sub, mat.mulElements, mat.divElements]) {
  expectType<Mat<2, 3>>(f(wide, wide32))
  expectType<Mat32<2, 3, ArrayBuffer>>(f(wide32, wide))
  expectType<Mat32<2, 3, ArrayBuffer>>(f(wide, wide, wide32))
  expectType<Mat<2, 3>>(f(wide32, wide32, wide))
  expectType<Mat<number, number>>(f(unknown, unknown))
  expectError(f(wide, tall))
  expectError(f(wide, unknown))
  expectError(f(unknown, wide))
  expectError(f(unknown, wide32))
  expectError(f(table, square))
  expectError(f(wide, wide, tall))
  expectError(f(unknown, unknown, wide))
  expectError<Mat32<2, 3, ArrayBuffer>>(f(wide, wide))
}
for (const f of [mat.addScaled, mat.lerp]) {
  expectType<Mat32<2, 3, ArrayBuffer>>(f(wide32, wide, 0.5))
  expectError(f(wide, tall, 0.5))
}
for (const f of [mat.copy, mat.negate]) {
  expectType<Mat32<2, 3, ArrayBuffer>>(f(wide32))
  expectError(f(wide, tall))
}
expectType<Mat32<2, 3, ArrayBuffer>>(mat.scale(wide32, 2))
expectType<Mat<N, 3>>(mat.map(table, (x, i, j) => x + i + j))
for (const f of [mat.addToRows, mat.subFromRows, mat.scaleCols]) {
  expectType<Mat32<2, 3, ArrayBuffer>>(f(wide32, [1, 2, 3]))
  expectError(f(wide, two))
  expectError(f(wide, numbers))
  expectError(f(unknown, three))
}
for (const f of [mat.addToCols, mat.subFromCols, mat.scaleRows]) {
  expectType<Mat<N, 3>>(f(table, named))
  expectError(f(wide, three))
  expectError(f(unknown, two))
}

// Products
expectType<Mat<2, 2>>(mat.mul(wide, tall))
expectType<Mat<N, 2>>(mat.mul(table, tall))
expectType<Mat32<2, 3, ArrayBuffer>>(mat.mul(wide32, square32))
expectType<Mat32<2, 3, ArrayBuffer>>(mat.mul(wide, square, wide32))
expectType<Mat<3, 3>>(mat.mul(mat.transpose(table), table))
expectType<Mat<number, number>>(mat.mul(unknown, unknown))
expectError(mat.mul(wide, wide))
expectError(mat.mul(wide, table))
expectError(mat.mul(wide, unknown))
expectError(mat.mul(unknown, wide))
expectError(mat.mul(wide, tall, square))
expectError(mat.mul(wide, three))
expectType<Vec<2>>(mat.apply(wide, [1, 2, 3]))
expectType<Vec<N>>(mat.apply(table, three))
expectType<Sized<Float32Array, 2>>(mat.apply(wide, three, single))
expectType<number[]>(mat.apply(unknown, numbers))
expectError(mat.apply(wide, two))
expectError(mat.apply(wide, numbers))
expectError(mat.apply(unknown, three))
expectError(mat.apply(wide, three, three))
expectError(mat.apply(unknown, numbers, three))
expectType<Mat<6, 6>>(mat.kron(wide, tall))
expectType<Mat32<Mul<2, N>, 9, ArrayBuffer>>(mat.kron(wide32, table))

// Parts and arrangement
expectType<number>(mat.get(wide, 1, 2))
expectType<number>(mat.get(wide, count, count))
expectType<void>(mat.set(table, 100, 2, 1))
expectType<Vec<3>>(mat.row(wide, 1))
expectType<Vec<N>>(mat.col(table, 2))
expectType<Vec<2>>(mat.diagonal(wide))
expectType<Mat32<2, 2, ArrayBuffer>>(mat.block(square32, 1, 1, 2, 2))
expectType<void>(mat.setBlock(square, 1, 0, wide))
expectType<Mat32<3, 2, ArrayBuffer>>(mat.transpose(wide32))
expectType<Mat<6, 1>>(mat.reshape(wide, 6, 1))
expectType<Mat<2, 6>>(mat.reshape(unknown, 2, 6))
expectType<Mat<3, 5>>(mat.hstack(square, tall))
expectType<Mat32<5, 3, ArrayBuffer>>(mat.vstack(wide32, square))
expectType<Mat<Add<N, 2>, 3>>(mat.vstack(table, wide))
expectError(mat.get(wide, 2, 0))
expectError(mat.set(wide, 0, 3, 1))
expectError(mat.row(wide, -1))
expectError(mat.col(wide, 3))
expectError(mat.block(square, 2, 0, 2, 2))
expectError(mat.setBlock(square, 0, 1, wide))
expectError(mat.transpose(wide, wide))
expectError(mat.reshape(wide, 4, 2))
expectError(mat.hstack(wide, tall))
expectError(mat.vstack(wide, tall))

// Reductions
for (const f of [mat.sum, mat.mean, mat.minElement, mat.maxElement, mat.norm, mat.norm1, mat.normInf]) {
  expectType<number>(f(table))
  expectError(f(three))
}
for (const f of [mat.rowSums, mat.rowMeans]) expectType<Vec<N>>(f(table))
for (const f of [mat.colSums, mat.colMeans]) expectType<Vec<3>>(f(table))
expectType<Vec<N>>(mat.reduceRows(table, ([x, y, z]) => x + y + z))
expectType<Vec<3>>(mat.reduceCols(table, vec.norm))
expectType<number>(mat.trace(square))
expectType<number>(mat.distance(wide, wide32))
expectType<boolean>(mat.equals(wide, wide32))
expectType<boolean>(mat.approxEquals(wide, wide, { relative: 1e-9 }))
expectType<string>(mat.format(table, { maxRows: 4 }))
expectError(mat.trace(wide))
expectError(mat.distance(wide, tall))
expectError(mat.equals(wide, tall))
expectError(mat.approxEquals(wide, unknown))

export function generic<R extends number, C extends number>(
  a: Mat<R, C>,
  a32: Mat32<R, C>,
  p: Mat<C, C>,
  x: Vec<C>,
  like: VecLike<C>,
  rows: Vec<C>[],
) {
  expectType<Mat<R, C>>(mat.zeros(a.rows, a.cols))
  expectType<Mat<C, C>>(mat.sub(mat.identity(a.cols), mat.mul(mat.transpose(a), a)))
  expectType<Mat<R, R>>(mat.mul(mat.mul(a, p), mat.transpose(a)))
  expectType<Mat32<R, C, ArrayBuffer>>(mat.scale(mat.mul(a32, p), 2))
  expectType<Mat<C, C>>(mat.add(p, vec.outer(x, like), p))
  expectType<Mat<C, C>>(mat.mul(p, mat.diag(x)))
  expectType<Vec<R>>(mat.apply(a, like))
  expectType<Vec<C>>(mat.apply(p, mat.apply(p, x), x))
  expectType<Vec<C>>(vec.add(x, mat.row(a, 0)))
  expectType<Vec<C>>(vec.add(x, mat.diagonal(p)))
  expectType<Vec<Min<R, C>>>(mat.diagonal(a))
  expectType<Mat<R, C>>(mat.addToRows(a, vec.negate(mat.colMeans(a))))
  expectType<Vec<C>>(mat.colVariances(mat.subFromRows(a, mat.colMeans(a)), { sample: true }))
  expectType<Vec<R>>(mat.rowVariances(a))
  expectType<Mat<R, C>>(mat.scaleRows(a, mat.reduceRows(a, vec.norm)))
  expectType<Mat<R, Add<C, 1>>>(mat.hstack(a, mat.filled(a.rows, 1, 1)))
  expectType<Mat<Add<R, C>, C>>(mat.vstack(a, p))
  expectType<Vec<R>>(mat.apply(mat.hstack(a, mat.zeros(a.rows, 1)), vec.concat(x, [1])))
  expectType<Mat<Mul<R, C>, Mul<C, C>>>(mat.kron(a, p))
  expectType<Mat<C, R>>(mat.reshape(a, a.cols, a.rows))
  expectType<Mat<R, 1>>(mat.block(a, 0, 0, a.rows, 1))
  expectType<Mat<R, C>>(mat.from(a.rows, a.cols, a.data))
  expectType<Mat<2, C>>(mat.of([x, like]))
  expectType<Mat<C, 2>>(mat.fromCols([x, x]))
  expectType<Mat<number, C>>(mat.of(rows))
  expectType<Mat<R, C>>(mat.of(mat.toRows(a)))
  expectType<number>(mat.trace(p) + mat.get(a, 0, 0))
  expectError(mat.mul(a, a))
  expectError(mat.add(a, p))
  expectError(mat.trace(a))
  expectError(mat.apply(mat.transpose(a), x))
}
