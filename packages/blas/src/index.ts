export type { BackendInfo } from '@shapewise/kernels'
export { BlasUnavailableError } from './errors.js'
export { type BlasOptions, stopBlas, useBlas } from './use-blas.js'
