// For the other Shapewise packages, which are released together with this one. Users are promised none of it.
export type { Backend, Effort, Factorizations, TriangleForm } from './backend.js'
export { denseKernels } from './dense/factory.js'
export type { DenseKernels } from './dense/kernels.js'
export { MAX_BYTES } from './errors.js'
export { multiplyDown, multiplyEach } from './graphics/matrices.js'
export { composeEach, firstNonRotation, slerpEach } from './graphics/poses.js'
export { skinVertices } from './graphics/skin.js'
export type { Attribute } from './graphics/stream.js'
export {
  boundVertices,
  cullSpheres,
  type Finish,
  transformPoints2d,
  transformVertices,
} from './graphics/vertices.js'
export type { Arena, ElementType, FloatType } from './memory/arena.js'
export { type KernelFactory, kernelsOf, startModule } from './memory/binding.js'
export { type Block, block, part, transposed } from './memory/block.js'
export { copyOut, fill } from './memory/copy.js'
export { PendingResult } from './memory/result.js'
export { type SavedWorkspace, saveWorkspace, withSavedWorkspace } from './memory/saved.js'
export {
  allocate,
  allocateZeros,
  restartAlone,
  type Workspace,
  withinLimit,
  withProducts,
  withWorkspace,
} from './memory/workspace.js'
export { multiplyVector } from './product/apply.js'
export { multiplyTransposedVector } from './product/apply-transposed.js'
export { addProduct, productKernels, setProduct } from './product/gemm.js'
export { innerProducts } from './product/inner.js'
export { addLowerProduct } from './product/lower.js'
export { multiply, type Operand } from './product/multiply.js'
export { setThinProduct } from './product/thin.js'
export {
  normalBatches,
  normalSource,
  type RandomBatches,
  type RandomSource,
  seedOf,
  uniformBatches,
  uniformSource,
} from './random.js'
export { locateRowExtremes } from './row-extremes.js'
export { settings } from './settings.js'
export { tryExtreme, trySumRuns } from './totals.js'
