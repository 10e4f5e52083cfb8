export { ArgumentError, DimensionError } from '@shapewise/dim'
/** Grids of any element type on any number of axes, with their sizes in the type. */
export * as grid from './grid/index.js'
export type { CellCount, Grid, GridIndex, GridOptions, GridView } from './grid/types.js'
