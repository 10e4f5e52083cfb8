export * from './arithmetic.js'
export * from './create.js'
export * from './geometry.js'
export * from './summary.js'
