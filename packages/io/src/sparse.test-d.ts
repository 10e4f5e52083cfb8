import type { AnySparse, Dim, Sparse } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { readSparseMatrixMarket, readSparseNpz, writeSparseMatrixMarket } from './index.js'

declare const bytes: Uint8Array
declare const a: AnySparse
declare const maybeRows: 2 | undefined
declare const maybeCompress: true | undefined

expectType<Sparse<number, number>>(readSparseMatrixMarket(bytes))
expectType<Sparse<Dim<'nodes'>, 3>>(readSparseMatrixMarket('', { rows: 'nodes', cols: 3 }))
expectType<Sparse<2, number>>(readSparseNpz(bytes, { rows: 2 }))
expectType<Sparse<number, number>>(readSparseNpz(bytes, { rows: maybeRows }))
expectError(readSparseNpz(''))

expectType<string>(writeSparseMatrixMarket(a))
expectType<string>(writeSparseMatrixMarket(a, { symmetry: 'symmetric' }))
expectType<Uint8Array<ArrayBuffer>>(writeSparseMatrixMarket(a, { compress: true }))
expectType<string | Uint8Array<ArrayBuffer>>(writeSparseMatrixMarket(a, { compress: maybeCompress }))
expectError(writeSparseMatrixMarket({ rows: 1, cols: 1, data: [1] }))
