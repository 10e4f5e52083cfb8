// The module that the eigenvalue algorithms add. src/dense/kernels.ts documents each kernel.
export { reflectColumns, reflectRows } from '../short-reflector'
export { symv } from '../symmetric'
