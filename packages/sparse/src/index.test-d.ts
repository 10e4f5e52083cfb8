import {
  type Add,
  type Dim,
  dim,
  type Mat,
  type Mul,
  type Sized,
  sizedZeros,
  type Vec,
  type VecLike,
} from '@shapewise/dim'
import { mat, vec } from '@shapewise/linalg'
import { expectError, expectNotAssignable, expectType } from 'tsd'
import type { Sparse } from './index.js'
import * as sparse from './index.js'

const a = sparse.fromTriplets(2, 3, [0], [0], [1])
const square = sparse.identity(3)
const nodes = dim('nodes', 1000)
const graph = sparse.zeros(nodes, nodes)
const unknown = sparse.zeros(Number('4'), Number('4'))
declare const numbers: number[]
declare const floats: Float64Array
type Nodes = Dim<'nodes'>

// Building
expectType<Sparse<2, 3>>(a)
expectType<Sparse<Nodes, Nodes>>(graph)
expectType<Sparse<2, 2>>(sparse.diag([1, 2]))
expectType<Sparse<2, 3>>(sparse.fromDense(mat.zeros(2, 3)))
expectType<Mat<2, 3>>(sparse.toDense(a))
expectType<Sparse<2, 3>>(sparse.builder(2, 3).build())
expectNotAssignable<Sparse<number, number>>(a)
expectNotAssignable<Mat<2, 3>>(a)
expectError(sparse.identity(-1))
expectError(sparse.builder(2, 3).add(2, 0, 1))
expectError(sparse.builder(5, 5).addBlock([0, 1], [0, 1, 2], mat.identity(2)))
expectError(sparse.get(a, 0, 3))

declare const message: unknown
if (sparse.hasShape(message, nodes, 3)) expectType<Sparse<Nodes, 3>>(message)
if (!sparse.hasShape(unknown, Number('4'), Number('4'))) expectType<number>(unknown.rows)

// Arithmetic
expectType<Sparse<3, 2>>(sparse.transpose(a))
expectType<Sparse<2, 3>>(sparse.mul(a, square))
expectType<Mat<2, 5>>(sparse.mul(a, mat.zeros(3, 5)))
expectType<Mat<5, 3>>(sparse.mul(mat.zeros(5, 2), a))
expectType<Sparse<6, 9>>(sparse.kron(a, square))
expectType<Sparse<5, 3>>(sparse.vstack(a, square))
expectType<Sparse<2, 6>>(sparse.hstack(a, a))
expectType<Sparse<1, 2>>(sparse.block(a, 1, 1, 1, 2))
expectType<Sparse<2, 4>>(sparse.selectCols(a, [0, 0, 1, 2]))
expectType<Vec<2>>(sparse.diagonal(a))
expectError(sparse.mul(a, a))
expectError(sparse.mul(a, mat.zeros(2, 2)))
expectError(sparse.add(a, square))
expectError(sparse.add(graph, unknown))
expectError(sparse.hstack(a, square))
expectError(sparse.block(a, 1, 1, 2, 2))
expectError(sparse.scaleRows(a, [1, 2, 3]))

// Vectors
expectType<Vec<2>>(sparse.apply(a, [1, 2, 3]))
expectType<Vec<3>>(sparse.transposeApply(a, [1, 2]))
expectType<number[]>(sparse.apply(unknown, floats))
expectType<Float64Array>(sparse.apply(unknown, numbers, floats))
expectError(sparse.apply(a, [1, 2]))
expectError(sparse.apply(a, numbers))
expectError(sparse.apply(a, [1, 2, 3], vec.zeros(3)))

// Solving
expectType<Vec<3>>(sparse.solve(square, [1, 2, 3]))
expectType<Mat<3, 7>>(sparse.lu(square).solve(mat.zeros(3, 7)))
expectType<Vec<Nodes>>(sparse.cholesky(graph).refactor(graph).solve(vec.zeros(nodes)))
expectType<number[]>(sparse.solve(unknown, floats))
expectError(sparse.solve(square, [1, 2]))
expectError(sparse.cholesky(a))
expectError(sparse.lu(square).refactor(sparse.identity(4)))

expectType<Vec<3>>(
  sparse.cg(square, [1, 2, 3], { preconditioner: sparse.jacobi(square), start: [0, 0, 0] }).x,
)
expectType<Vec<Nodes>>(sparse.gmres(graph, sizedZeros(Float64Array, nodes)).x)
expectType<number[]>(sparse.cg(unknown, floats, { preconditioner: sparse.incompleteCholesky(unknown) }).x)
expectType<Vec<3>>(sparse.cg((v) => sparse.apply(square, v), [1, 2, 3]).x)
expectType<Vec<3>>(sparse.gmres((v, out) => sparse.apply(square, v, out), vec.zeros(3)).x)
expectType<Vec<3>>(
  sparse.cg(square, [1, 2, 3], { preconditioner: (r) => sparse.cholesky(square).solve(r) }).x,
)
sparse.cg((v, out) => {
  expectType<Sized<Float64Array, Nodes>>(v)
  out.set(v)
}, vec.zeros(nodes))
expectType<Vec<3>>(sparse.lsqr(a, [1, 2]).x)
expectType<Vec<3>>(
  sparse.lsqr(
    {
      rows: 2,
      cols: 3,
      apply: (v) => sparse.apply(a, v),
      transposeApply: (v) => sparse.transposeApply(a, v),
    },
    [1, 2],
  ).x,
)
expectError(sparse.cg(square, [1, 2]))
expectError(sparse.cg(unknown, [1, 2], { start: [1] }))
expectError(sparse.cg(a, [1, 2]))
expectError(sparse.gmres(graph, numbers))
expectError(sparse.cg(square, [1, 2, 3], { preconditioner: sparse.jacobi(graph) }))
expectError(sparse.cg(() => vec.zeros(2), vec.zeros(3)))
expectError(sparse.lsqr(a, [1, 2, 3]))

// Spectra
expectType<Vec<4>>(sparse.eigh(graph, 4, { which: 'smallest' }).values)
expectType<Mat<Nodes, 4>>(sparse.eigh(graph, 4).vectors)
expectType<Mat<Nodes, 2>>(
  sparse.eigh({ rows: nodes, cols: nodes, apply: (v) => sparse.apply(graph, v) }, 2).vectors,
)
expectType<Mat<1, 3>>(sparse.svd(a, 1).vt)
expectError(sparse.eigh(square, 4))
expectError(sparse.eigh(a, 1))
expectError(sparse.svd(a, 3))

// Generic sizes
export function generic<M extends number, N extends number, K extends number>(
  a: Sparse<M, N>,
  b: VecLike<M>,
  k: K,
  v: Vec<N>,
) {
  const gram = sparse.addScaled(sparse.mul(sparse.transpose(a), a), sparse.identity(a.cols), 0.1)
  const right = sparse.transposeApply(a, b)
  expectType<Sparse<N, N>>(gram)
  expectType<Vec<N>>(sparse.solve(gram, right))
  expectType<Vec<N>>(sparse.cholesky(gram).solve(v))
  expectType<Vec<N>>(sparse.cg(gram, right, { preconditioner: sparse.jacobi(gram), start: v }).x)
  expectType<Vec<N>>(sparse.gmres((x, out) => sparse.apply(gram, x, out), right).x)
  expectType<Vec<N>>(sparse.lsqr(a, b).x)
  expectType<Mat<N, K>>(sparse.eigh(gram, k).vectors)
  expectType<Mat<M, K>>(sparse.svd(a, k).u)
  expectType<Sparse<Add<M, N>, N>>(sparse.vstack(a, gram))
  expectType<Sparse<Mul<M, N>, Mul<N, N>>>(sparse.kron(a, gram))
  expectError(sparse.mul(a, a))
  expectError(sparse.cg(gram, b))
}
