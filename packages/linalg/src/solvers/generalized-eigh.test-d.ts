import type { Dim, Mat, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { generalizedEigh, generalizedEigvalsh } from './generalized-eigh.js'

type N = Dim<'n'>
declare const named: Mat<N, N>
declare const small: Mat<3, 3>
declare const tall: Mat<N, 3>

expectType<Mat<N, N>>(generalizedEigh(named, named).vectors)
expectType<Vec<3>>(generalizedEigh(small, small, { triangle: 'upper' }).values)
expectType<Vec<N>>(generalizedEigvalsh(named, named))
expectError(generalizedEigh(named, small))
expectError(generalizedEigvalsh(tall, tall))
