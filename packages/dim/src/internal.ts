// What the Shapewise packages share with each other. It is no part of the public API, and may change in any release.
export * from './checks/arrays.js'
export * from './checks/bytes.js'
export * from './checks/matrices.js'
export * from './checks/options.js'
export * from './checks/tensors.js'
export * from './checks/values.js'
export { describe } from './errors.js'
