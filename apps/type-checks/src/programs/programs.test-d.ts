// The sizes that callers of the generic programs get, and the mistakes that those programs then refuse.
import type { Dim, Sized } from '@shapewise/dim'
import type { Mat, Vec } from '@shapewise/linalg'
import { expectError, expectType } from 'tsd'
import * as p from './index.js'

declare function the<T>(): T
type Samples = Dim<'samples'>
const samples = the<Vec<Samples>>()
const table = the<Mat<Samples, 4>>()
const system = the<p.System<4, 2>>()

expectType<Vec<4>>(p.fitPolynomial(samples, samples, 3))
expectType<Vec<4>>(p.ridge(table, samples, 1).weights)
expectType<Mat<Samples, 2>>(p.principalScores(table, 2))
expectType<Vec<6>>(p.flattenTable(the<Mat<2, 3>>()))
expectType<Vec<Dim<'(samples*4)'>>>(p.flattenTable(table))
expectError(p.fitPolynomial([1, 2, 3], [1, 2], 1))
expectError(p.densest([[1, 2]], 1))

expectType<p.System<4, 2>>(p.discretize(system, 0.1))
expectType<Mat<4, 8>>(p.controllability(system))
expectType<Mat<2, 4>>(p.regulatorGain(system, the<Mat<4, 4>>(), the<Mat<2, 2>>()))
expectType<p.System<7, 2>>(p.parallel(system, the<p.System<3, 2>>()))
expectError(p.regulatorGain(system, the<Mat<2, 2>>(), the<Mat<4, 4>>()))
expectError(p.parallel(system, the<p.System<3, 1>>()))

expectType<Mat<4, 4>>(p.homogeneous(the<Mat<3, 3>>(), [1, 2, 3]))
expectType<Vec<3>>(p.projectPoint([1, 2, 3], the<Mat<4, 4>>()))
expectType<Vec<3>>(p.barycentric([1, 2], the<[Vec<2>, Vec<2>, Vec<2>]>()))
expectError(p.projectPoint([1, 2, 3], the<Mat<3, 3>>()))
expectError(p.barycentric([1, 2], the<[Vec<2>, Vec<2>]>()))
expectError(p.isInside([1, 2], [0, 0], [1, 1, 1]))

expectType<Vec<1026>>(p.convolve(the<Vec<1024>>(), [1, 2, 1]))
expectType<Vec<1022>>(p.filterValid(the<Vec<1024>>(), [1, 2, 1]))
expectType<[means: Vec<512>, details: Vec<512>]>(p.haar(the<Vec<1024>>()))
expectType<Sized<Float32Array<ArrayBuffer>, 4>>(p.interleave([1, 2], [3, 4]))
expectType<Vec<513>>(p.spectrum(the<Sized<Float32Array, 1024>>()))
expectType<Vec<Samples>>(p.smooth(samples, 1))
expectError(p.autoregression(2, [1, 0.5]))
