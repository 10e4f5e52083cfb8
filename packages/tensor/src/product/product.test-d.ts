import type { Shape, Tensor } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as tensor from '../index.js'
import { type Batch, type Doubles, type Singles, some, type Time } from '../testing/types.js'

declare const text: string
const wide = some<[2, 3]>()
const tall = some<[3, 4]>()
const unranked = some<number[]>()

expectType<Tensor<[2, 4]>>(tensor.matmul(wide, tall))
expectType<Tensor<[2]>>(tensor.matmul(wide, some<[3]>()))
expectType<Tensor<[4]>>(tensor.matmul(some<[3]>(), tall))
expectType<Tensor<[]>>(tensor.matmul(some<[3]>(), some<[3]>()))
expectType<Tensor<[5, 4]>>(tensor.matmul(some<[3]>(), some<[5, 3, 4]>()))
expectType<Tensor<[Batch, 7, Time, 4]>>(tensor.matmul(some<[Batch, 1, Time, 3]>(), some<[7, 3, 4]>()))
expectType<Tensor<number[]>>(tensor.matmul(unranked, tall))
expectType<Tensor<number[]>>(tensor.matmul(wide, unranked))
expectType<Tensor<[], Singles>>(tensor.matmul(some<[3], Singles>(), some<[3], Singles>()))
expectType<Tensor<[], Doubles>>(tensor.matmul(some<[3], Int8Array>(), some<[3], Int8Array>()))
expectError(tensor.matmul(wide, wide))
expectError(tensor.matmul(some<[2, 1]>(), tall))
expectError(tensor.matmul(some<[5, 2, 3]>(), some<[6, 3, 4]>()))
expectError(tensor.matmul(wide, some<[]>()))
expectError(tensor.matmul(wide, tall, wide))

expectType<Tensor<[4, 2]>>(tensor.einsum('ij, jk -> ki', wide, tall))
expectType<Tensor<[2, 4]>>(tensor.einsum('ij,jk', wide, tall))
expectType<Tensor<[3, 2]>>(tensor.einsum('ba', wide))
expectType<Tensor<[]>>(tensor.einsum('ii->', some<[3, 3]>()))
expectType<Tensor<[2, 3]>>(tensor.einsum(',ij->ij', some<[]>(), wide))
expectType<Tensor<[2, Time]>>(tensor.einsum('ij,jk,kl->il', wide, tall, some<[4, Time]>()))
expectType<Tensor<[5, 6, 2, 4]>>(tensor.einsum('...ij,...jk->...ik', some<[5, 1, 2, 3]>(), some<[6, 3, 4]>()))
expectType<Tensor<[3, 4, 2]>>(tensor.einsum('i...j->...i', some<[2, 3, 4, 5]>()))
expectType<Tensor<[number, 4]>>(tensor.einsum('ij,jk->ik', unranked, tall))
expectType<Tensor<[...number[], 4]>>(tensor.einsum('...j,jk->...k', unranked, tall))
expectType<Tensor<number[]>>(tensor.einsum(text, wide, tall))
expectType<Tensor<[], Doubles>>(tensor.einsum('i,i', some<[3], Singles>(), some<[3], Doubles>()))
expectError(tensor.einsum('ij,jk->ik', wide, wide))
expectError(tensor.einsum('ii->i', wide))
expectError(tensor.einsum('ijk->i', wide))
expectError(tensor.einsum('...ijk->...', wide))
expectError(tensor.einsum('ij,jk->ik', wide))
expectError(tensor.einsum('ij->i', wide, tall))
expectError(tensor.einsum('ij->ii', wide))
expectError(tensor.einsum('ij->k', wide))
expectError(tensor.einsum('i1->i', wide))
expectError(tensor.einsum('...,...->...', wide, tall))
expectError(tensor.einsum('...j->j', wide))

export function attention<B extends number, T extends number, D extends number>(
  q: Tensor<[B, T, D]>,
  k: Tensor<[B, T, D]>,
  v: Tensor<[B, T, D]>,
) {
  const scores = tensor.div(tensor.einsum('btd,bsd->bts', q, k), Math.sqrt(q.shape[2]))
  expectType<Tensor<[B, T, T]>>(scores)
  expectType<Tensor<[B, T, T]>>(tensor.matmul(q, tensor.permute(k, [0, 2, 1])))
  expectType<Tensor<[B, T, D]>>(tensor.matmul(tensor.softmax(scores, -1), v))
  expectError(tensor.matmul(q, k))
  expectError(tensor.einsum('btd,bds->bts', q, k))
}

export function anyLeadingAxes<S extends Shape, T extends number, D extends number>(x: Tensor<[...S, T, D]>) {
  expectType<Tensor<[...S, 5]>>(tensor.matmul(some<[...S, D]>(), some<[D, 5]>()))
  expectType<Tensor<[...S, T, T]>>(tensor.matmul(x, tensor.swapAxes(x, -1, -2)))
  expectType<Tensor<[...S, T, T]>>(tensor.einsum('...td,...sd->...ts', x, x))
}
