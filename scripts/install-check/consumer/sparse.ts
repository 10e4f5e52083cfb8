import * as sparse from '@shapewise/sparse'

export const a = sparse.fromDiagonals(3, 3, { [-1]: -1, 0: 2, 1: -1 })
export const x: [number, number, number] = sparse.solve(a, [0, 0, 4])
console.log(x.map((value) => value.toFixed(6)).join()) // => 1.000000,2.000000,3.000000

export const doubled = <R extends number, C extends number>(m: sparse.Sparse<R, C>) => sparse.hstack(m, m)

// @ts-expect-error the matrix has three columns
export const mistake = (): unknown => sparse.apply(a, [1, 2])
