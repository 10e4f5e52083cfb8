export {
  NotConvergedError,
  NotFiniteError,
  NotPositiveDefiniteError,
  NotSymmetricError,
  SingularMatrixError,
  TooLargeError,
} from './errors.js'
export { activeKernels, type KernelSet, useKernels } from './kernels/heap.js'
