// Results have these types, so a library that depends on linalg alone needs them for its declaration files.
export type {
  Add,
  AnyMat,
  Calculate,
  Dim,
  Div,
  Length,
  Mat,
  Mat32,
  Mat64,
  MatData,
  Max,
  Min,
  MinLength,
  Mul,
  OneSided,
  ReadonlyVec,
  Sized,
  Sub,
  Tuple,
  Vec,
  VecLike,
} from '@shapewise/dim'
export { ArgumentError, DimensionError } from '@shapewise/dim'
export { activeKernels, type KernelSet, setKernels, TooLargeError } from '@shapewise/kernels'
export type { BufferLength, NewFloat32 } from './core/buffers.js'
export type { Tolerance } from './core/numbers.js'
export type { MatIn, MatOver, Quat, VecOut } from './core/types.js'
export type { VarianceOptions } from './core/variance.js'
export { type Cholesky, type CholeskyOptions, cholesky } from './decompositions/cholesky/cholesky.js'
export { type Eig, type Eigenvalues, eig, eigvals } from './decompositions/eig/eig.js'
export { type Eigh, eigh, eigvalsh } from './decompositions/eigh/eigh.js'
export type { LogDet } from './decompositions/lu/determinant.js'
export { type Lu, lu } from './decompositions/lu/lu.js'
export { type Qr, type QrOptions, qr } from './decompositions/qr/qr.js'
export { type Schur, schur } from './decompositions/schur/schur.js'
export { type FullSvd, type Svd, type SvdOptions, svd, svdvals } from './decompositions/svd/svd.js'
export { type TruncatedSvd, type TruncatedSvdOptions, truncatedSvd } from './decompositions/svd/truncated.js'
export {
  NoRealResultError,
  NotConvergedError,
  NotFiniteError,
  NotPositiveDefiniteError,
  NotSymmetricError,
  SingularMatrixError,
} from './errors.js'
/** The functions of `mat` for 3x3 matrices alone, for hot loops. */
export * as mat3 from './fixed/mat3/index.js'
/** The functions of `mat` for 4x4 matrices alone, for hot loops. */
export * as mat4 from './fixed/mat4/index.js'
/** The functions of `vec` for 2 numbers alone, for hot loops. */
export * as vec2 from './fixed/vec2/index.js'
/** The functions of `vec` for 3 numbers alone, for hot loops. */
export * as vec3 from './fixed/vec3/index.js'
/** The functions of `vec` for 4 numbers alone, for hot loops. */
export * as vec4 from './fixed/vec4/index.js'
export { expm } from './functions/expm.js'
export { logm } from './functions/logm.js'
export { cond, nuclearNorm, spectralNorm } from './functions/norms.js'
export { matrixPower } from './functions/power.js'
export { sqrtm } from './functions/sqrtm.js'
/** Matrices, stored column by column. */
export * as mat from './mat/index.js'
export type { ConditionOptions, OrIndex, SymmetricOptions } from './primitives/options.js'
export type { Forms as RightSideForm, RightSide, Solution } from './primitives/right-side.js'
/** Rotations as quaternions, `[x, y, z, w]`. */
export * as quat from './quat/index.js'
export { det, logDet } from './solvers/det.js'
export {
  type GeneralizedEigh,
  generalizedEigh,
  generalizedEigvalsh,
} from './solvers/generalized-eigh.js'
export { inverse, tryInverse } from './solvers/inverse.js'
export { type Lstsq, type LstsqOptions, lstsq } from './solvers/lstsq/lstsq.js'
export { nullSpace, pinv, type RankOptions, rank } from './solvers/rank.js'
export { solve } from './solvers/solve.js'
export { solveDiscreteLyapunov, solveLyapunov, solveSylvester } from './solvers/sylvester/sylvester.js'
export { solveTriangular, type TriangularOptions } from './solvers/triangular.js'
/** Transforms and cameras: 4x4 matrices for space, and 3x3 for the plane. */
export * as transform from './transform/index.js'
/** Vectors: any array or typed array of the right length. */
export * as vec from './vec/index.js'
