import { elementwiseLoops } from '../loops/elementwise.js'
import { matrixLoops, rangeLoops } from '../loops/matrices.js'
import { reductionLoops } from '../loops/reductions.js'
import { cofactors } from './cofactors.js'
import { fixedMatrices } from './fixed-matrices.js'
import { fixedVectors } from './fixed-vectors.js'
import type { Template } from './frame.js'
import { inverses } from './inverse.js'
import { matrixArrangements, matrixProducts } from './mat.js'
import { vectorElementwise, vectorGeometry } from './vec.js'

/** Every file of unrolled code. */
export const templates: readonly Template[] = [
  vectorElementwise,
  vectorGeometry,
  matrixArrangements,
  elementwiseLoops,
  reductionLoops,
  rangeLoops,
  matrixLoops,
  matrixProducts,
  cofactors,
  inverses,
  ...fixedVectors,
  ...fixedMatrices,
]
