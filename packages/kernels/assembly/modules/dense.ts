// The module that the decompositions need. src/dense/kernels.ts documents each kernel.

export { swapRows, trsm } from '../elimination'
export { gemvT, ger } from '../matrix-vector'
export { rot, rotateColumns } from '../rotation'
export { axpy, copy, divide, dot, indexOfLargest, maxAbs, scal, sumAbs, swap } from '../vector'
