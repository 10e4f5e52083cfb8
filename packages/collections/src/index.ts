// Results have these types, so a library that depends on this package alone needs them for its declaration files.
export type {
  Add,
  AtLeast,
  Calculate,
  Compare,
  Dim,
  Div,
  Max,
  Min,
  MinLength,
  Mul,
  Sized,
  Sub,
  Tuple,
  Vec,
} from '@shapewise/dim'
export { ArgumentError, DimensionError } from '@shapewise/dim'
export { drop, dropLast, split, take, takeLast, tryTake } from './arrays/cut.js'
export { append, concat, flatten, prepend } from './arrays/join.js'
export { init, map } from './arrays/map.js'
export type { WithMinimum } from './arrays/minimum.js'
export { reverse, rotate, shift } from './arrays/move.js'
export { type ChunkOptions, chunk, pairs, windows } from './arrays/runs.js'
export type { Items, Remaining } from './arrays/types.js'
export { unzip, zip } from './arrays/zip.js'
export { allPresent, lift } from './folds/absent.js'
export { maxBy, minBy } from './folds/extremes.js'
export { fold, foldRest, type Rest, scan, sumBy } from './folds/fold.js'
export { groupBy } from './folds/group-by.js'
export type { SortKey } from './folds/keys.js'
export { lastIndexOfBytes } from './folds/search.js'
export { type SortRule, sortBy } from './folds/sort-by.js'
/** Grids of any element type on any number of axes, with their sizes in the type. */
export * as grid from './grid/index.js'
export type { CellCount, Grid, GridIndex, GridOptions, GridView } from './grid/types.js'
export { HashMap } from './keyed/hash-map.js'
export { HashSet } from './keyed/hash-set.js'
export type { Equality } from './keyed/hasher.js'
export { type Interned, interner } from './keyed/interner.js'
export {
  type Memoized,
  type MemoizedWithDelete,
  type MemoizeOptions,
  memoize,
  memoizeRecursive,
} from './keyed/memoize.js'
export { Deque } from './sequences/deque.js'
export { type Endless, Seq } from './sequences/seq.js'
export { type TwoWay, twoWay } from './sequences/two-way.js'
export type { Cells } from './storage.js'
