import type { Mat, Mat32 } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { expm, matrixPower } from '../index.js'

declare const single: Mat32<3, 3, ArrayBuffer>
declare const wide: Mat<2, 3>

expectType<Mat<3, 3>>(expm(single))
expectType<Mat<3, 3>>(matrixPower(single, -2))
expectError(expm(wide))
expectError(matrixPower(wide, 2))
