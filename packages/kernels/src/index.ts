export type { BackendInfo } from './backend.js'
export { TooLargeError } from './errors.js'
export { activeBackend, activeKernels, type KernelSet, setKernels } from './select.js'
