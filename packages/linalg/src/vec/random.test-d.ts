import type { Dim, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { randomPermutation } from './random.js'

declare const n: Dim<'n'>

expectType<Vec<3>>(randomPermutation(3))
expectType<Vec<Dim<'n'>>>(randomPermutation(n, { seed: 1 }))
expectError(randomPermutation(-1))
