import type { Dim, Mat, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as vec from '../vec/index.js'
import * as mat from './index.js'

type N = Dim<'n'>
declare const table: Mat<N, 3>

for (const ofRows of [mat.rowMins, mat.rowMaxes, mat.rowArgmins, mat.rowArgmaxes])
  expectType<Vec<N>>(ofRows(table))
for (const ofCols of [mat.colMins, mat.colMaxes, mat.colArgmins, mat.colArgmaxes])
  expectType<Vec<3>>(ofCols(table))
expectType<[row: number, col: number]>(mat.argmax(table))
expectType<number>(vec.argmin([1, 2]))
expectError(vec.argmin(table))
