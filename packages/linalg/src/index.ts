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
export { activeKernels, type KernelSet, useKernels } from './kernels/heap.js'
export { type Schur, schur } from './schur/schur.js'
export { cond, nuclearNorm, spectralNorm } from './svd/norms.js'
export { nullSpace, pinv, type RankOptions, rank } from './svd/rank.js'
export { type FullSvd, type Svd, svd, svdvals } from './svd/svd.js'
