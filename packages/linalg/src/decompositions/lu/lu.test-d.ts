import type { Mat, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { type LogDet, type Lu, lu } from '../../index.js'

declare const a: Mat<3, 3>
declare const tall: Mat<3, 2>

expectType<Lu<3>>(lu(a))
expectType<Mat<3, 3>>(lu(a).l)
expectType<Mat<3, 3>>(lu(a).u)
expectType<Vec<3>>(lu(a).permutation)
expectType<Vec<3>>(lu(a).solve([1, 2, 3]))
expectType<Mat<3, 2>>(lu(a).solve(tall))
expectType<number>(lu(a).det())
expectType<LogDet>(lu(a).logDet())
expectError(lu(tall))
expectError(lu(a).solve([1, 2]))
