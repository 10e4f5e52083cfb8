import * as tensor from '@shapewise/tensor'

export const a = tensor.from([2, 3], [1, 2, 3, 4, 5, 6])
export const gram = tensor.matmul(a, tensor.transpose(a))
export const width: 2 = gram.shape[1]
console.log(`${gram.shape} ${gram.data}`) // => 2,2 14,32,32,77

export const totals = <R extends number, C extends number>(t: tensor.Tensor<[R, C]>) => tensor.sum(t, 0)

// @ts-expect-error the inner sizes differ
export const mistake = (): unknown => tensor.matmul(a, a)
