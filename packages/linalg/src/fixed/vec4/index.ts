export * from './arithmetic.generated.js'
export * from './geometry.generated.js'
export * from './storage.generated.js'
