// The module that `mat.apply` needs. src/product/apply.ts documents its kernel.
export { gemv } from '../gemv'
