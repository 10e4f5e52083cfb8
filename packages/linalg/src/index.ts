export type { AnyMat, Mat, Mat32, MatData, Vec, VecLike } from '@shapewise/dim'
export { ArgumentError, DimensionError } from '@shapewise/dim'
export { type Cholesky, cholesky } from './cholesky/cholesky.js'
export type { Tolerance } from './core/numbers.js'
export type { Quat, VecOut } from './core/types.js'
export type { VarianceOptions } from './core/variance.js'
export { type Eig, type Eigenvalues, eig, eigvals } from './eig/eig.js'
export { type Eigh, eigh, eigvalsh } from './eigh/eigh.js'
export {
  NotConvergedError,
  NotFiniteError,
  NotPositiveDefiniteError,
  NotSymmetricError,
  SingularMatrixError,
  TooLargeError,
} from './errors.js'
export { expm } from './functions/expm.js'
export { matrixPower } from './functions/power.js'
export { activeKernels, type KernelSet, setKernels } from './kernels/heap.js'
export { type Lstsq, type LstsqOptions, lstsq } from './lstsq/lstsq.js'
export type { LogDet } from './lu/determinant.js'
export { type Lu, lu } from './lu/lu.js'
/** Matrices, stored column by column. */
export * as mat from './mat/index.js'
export { type Qr, type QrOptions, qr } from './qr/qr.js'
/** Rotations as quaternions, `[x, y, z, w]`. */
export * as quat from './quat/index.js'
export { type Schur, schur } from './schur/schur.js'
export { det, logDet } from './solve/det.js'
export { inverse, tryInverse } from './solve/inverse.js'
export { solve } from './solve/solve.js'
export { solveTriangular, type TriangularOptions } from './solve/triangular.js'
export { cond, nuclearNorm, spectralNorm } from './svd/norms.js'
export { nullSpace, pinv, type RankOptions, rank } from './svd/rank.js'
export { type FullSvd, type Svd, type SvdOptions, svd, svdvals } from './svd/svd.js'
/** Transforms and cameras: 4x4 matrices for space, and 3x3 for the plane. */
export * as transform from './transform/index.js'
/** Vectors: any array or typed array of the right length. */
export * as vec from './vec/index.js'
