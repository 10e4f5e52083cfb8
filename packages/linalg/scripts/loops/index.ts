import type { Template } from '../unrolled/frame.js'
import { callbackLoops } from './callbacks.js'
import { directionLoops } from './directions.js'
import { elementwiseLoops } from './elementwise.js'
import { extremeLoops } from './extremes.js'
import { matrixLoops, rangeLoops } from './matrices.js'
import { reductionLoops } from './reductions.js'

/** Every file of loops. */
export const loops: readonly Template[] = [
  elementwiseLoops,
  callbackLoops,
  reductionLoops,
  directionLoops,
  extremeLoops,
  rangeLoops,
  matrixLoops,
]
