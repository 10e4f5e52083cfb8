// Programs that are generic in their sizes, as a library author writes them. None may use a cast.
export * from './control.js'
export * from './geometry.js'
export * from './signal.js'
export * from './statistics.js'
