// The module that `mat.mul` needs. src/product/gemm.ts documents its kernel.
export { gemm } from '../gemm'
