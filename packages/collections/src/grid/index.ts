export { get, set, tryGet } from './access.js'
export { from, init, of, tryInit, zeros } from './create.js'
export { copy, fillAbsent, map, toArray } from './derive.js'
export { col, row, select, transpose } from './views.js'
