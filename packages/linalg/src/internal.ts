// What the sparse package shares with this one. It is no part of the public API, and may change in any release.
export { mayOverlap, newVector, vectorResult } from './core/storage.js'
export type { VecOut } from './core/types.js'
export { updateCholeskyColumns } from './decompositions/cholesky/factor.js'
export type { Fits } from './mat/blocks.js'
export { norm2, unitScale } from './primitives/norm.js'
export {
  allowsIllConditioned,
  type ConditionOptions,
  type SymmetricOptions,
  triangleOf,
} from './primitives/options.js'
export {
  type AnyRightSide,
  asColumns,
  type Forms,
  isMatrix,
  type RightSide,
  type Solution,
} from './primitives/right-side.js'
export { isRoundingAsymmetry } from './primitives/symmetry.js'
