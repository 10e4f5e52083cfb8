export { TooLargeError } from './errors.js'
export { activeKernels, type KernelSet, setKernels } from './select.js'
