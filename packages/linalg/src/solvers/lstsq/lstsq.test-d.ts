import type { Dim, Mat, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { type Lstsq, lstsq } from '../../index.js'

declare const design: Mat<Dim<'samples'>, 3>
declare const response: Vec<Dim<'samples'>>
declare const responses: Mat<Dim<'samples'>, 2>

expectType<Lstsq<Vec<3>, number>>(lstsq(design, response))
expectType<Lstsq<Mat<3, 2>, Vec<2>>>(lstsq(design, responses, { tolerance: 1e-9 }))
expectType<number>(lstsq(design, response).rank)
expectError(lstsq(design, [1, 2, 3]))

export function generic<R extends number, C extends number>(a: Mat<R, C>, b: Vec<R>) {
  expectType<Vec<C>>(lstsq(a, b).x)
}
