import type { Dim, Mat, Mat32 } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as mat from './index.js'

declare const table: Mat<Dim<'n'>, 3>
declare const single: Mat32<9, 2>

expectType<Mat<3, 3>>(mat.covariance(table, { sample: true }))
expectType<Mat32<2, 2, ArrayBuffer>>(mat.correlation(single))
expectError(mat.covariance(table, { ddof: 1 }))

expectType<Mat<3, 3>>(mat.symmetricPart(mat.covariance(table)))
expectError(mat.symmetricPart(table))

expectType<Mat<Dim<'n'>, 3>>(mat.map2(table, mat.randomNormal(table.rows, 3, { seed: 1 }), (x, y) => x + y))
expectType<Mat<2, 3>>(mat.randomUniform(2, 3))
expectError(mat.map2(table, single, Math.max))
expectError(mat.randomUniform(-1, 3))
