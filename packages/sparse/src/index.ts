// Results have these types, so a library that depends on this package alone needs them for its declaration files.
export type {
  Add,
  AnySparse,
  Calculate,
  Dim,
  Mat,
  Min,
  MinLength,
  Mul,
  OneSided,
  Sized,
  Sparse,
  Tuple,
  Vec,
  VecLike,
} from '@shapewise/dim'
export { ArgumentError, DimensionError } from '@shapewise/dim'
export type { LogDet, RightSide, RightSideForm, Solution } from '@shapewise/linalg'
export {
  NotConvergedError,
  NotFiniteError,
  NotPositiveDefiniteError,
  NotSymmetricError,
  SingularMatrixError,
  TooLargeError,
} from '@shapewise/linalg'
export { type CholeskyOptions, cholesky } from './direct/cholesky/cholesky.js'
export type { Factorization, FactorOptions } from './direct/factorization.js'
export { lu } from './direct/lu/lu.js'
export { solve } from './direct/solve.js'
export { type CgOptions, cg } from './iterative/cg.js'
export { type GmresOptions, gmres } from './iterative/gmres.js'
export type { IterativeOptions, IterativeSolution, Progress } from './iterative/iterate.js'
export { lsqr } from './iterative/lsqr.js'
export { incompleteCholesky, incompleteLu, jacobi } from './iterative/preconditioners.js'
export type { Implicit, Operator } from './krylov/operator.js'
export { col, colSums, diagonal, get, norm, row, rowSums } from './matrix/access.js'
export { apply, transposeApply } from './matrix/apply.js'
export { add, addScaled, filter, map, scale, scaleCols, scaleRows, sub } from './matrix/arithmetic.js'
export { block, hstack, selectCols, selectRows, transpose, vstack } from './matrix/arrange.js'
export { type Builder, builder } from './matrix/builder.js'
export {
  type Compressed,
  fromCsc,
  fromCsr,
  fromDense,
  hasShape,
  type Triplets,
  toCsr,
  toDense,
  toTriplets,
} from './matrix/convert.js'
export { diag, fromDiagonals, fromTriplets, identity, zeros } from './matrix/create.js'
export { kron, mul } from './matrix/product.js'
export { type Eigenpairs, type EighOptions, eigh } from './spectral/eigh.js'
export type { SpectrumOptions } from './spectral/request.js'
export { type SingularTriplets, svd } from './spectral/svd.js'
