export * from './algebra.generated.js'
export * from './arithmetic.generated.js'
export * from './each.js'
export * from './storage.generated.js'
