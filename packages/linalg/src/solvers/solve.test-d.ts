import type { Dim, Mat, Mat32, Sized, Vec, VecLike } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { det, inverse, type LogDet, logDet, solve, solveTriangular, tryInverse } from '../index.js'

declare const a: Mat<3, 3>
declare const single: Mat32<3, 3, ArrayBuffer>
declare const wide: Mat<2, 3>
declare const tall: Mat<3, 2>
declare const named: Mat<Dim<'n'>, Dim<'n'>>
declare const unknown: Mat<number, number>
declare const typed: Sized<Float32Array, 3>
declare const samples: Vec<Dim<'n'>>
declare const numbers: number[]
declare const either: Vec<3> | Mat<3, 3>

expectType<Vec<3>>(solve(a, [1, 2, 3]))
expectType<Vec<3>>(solve(single, typed))
expectType<Mat<3, 2>>(solve(a, tall))
expectType<Mat<3, 3>>(solve(a, single))
expectType<Vec<Dim<'n'>>>(solve(named, samples))
expectType<number[]>(solve(unknown, numbers))
expectType<Mat<number, number>>(solve(unknown, unknown))
expectError(solve(a, [1, 2]))
expectError(solve(a, wide))
expectError(solve(tall, [1, 2, 3]))
expectError(solve(a, numbers))
expectError(solve(unknown, [1, 2, 3]))
expectError(solve(unknown, samples))
expectError(solve(named, numbers))
expectError(solve(a, either))
expectError(solve(a, ['1', '2', '3']))

expectType<Vec<3>>(solveTriangular(a, [1, 2, 3], { triangle: 'lower' }))
expectType<Mat<3, 2>>(solveTriangular(a, tall, { triangle: 'upper', transpose: true }))
expectError(solveTriangular(a, [1, 2, 3]))
expectError(solveTriangular(a, wide, { triangle: 'lower' }))

expectType<Mat<3, 3>>(inverse(a))
expectType<Mat32<3, 3, ArrayBuffer>>(inverse(single))
expectType<Mat32<3, 3, ArrayBuffer>>(inverse(a, single))
expectType<Mat<3, 3> | undefined>(tryInverse(a))
expectType<Mat32<3, 3, ArrayBuffer> | undefined>(tryInverse(single, single))
expectError(inverse(wide))
expectError(inverse(a, named))
expectError(tryInverse(tall))
expectError<Mat32<3, 3, ArrayBuffer>>(inverse(a))

expectType<number>(det(a))
expectType<LogDet>(logDet(named))
expectError(det(wide))

export function generic<N extends number, K extends number>(
  m: Mat<N, N>,
  v: Vec<N>,
  like: VecLike<N>,
  b: Mat<N, K>,
) {
  expectType<Vec<N>>(solve(m, v))
  expectType<Vec<N>>(solve(m, like))
  expectType<Vec<N>>(solve(m, solve(m, v)))
  expectType<Mat<N, K>>(solve(m, b))
  expectType<Mat<N, N>>(inverse(m))
}
