import { loops } from '../loops/index.js'
import { affineTransforms } from './affine.js'
import { projections, viewports, views } from './camera.js'
import { fixedMatrices } from './fixed-matrices.js'
import { fixedVectors } from './fixed-vectors.js'
import type { Template } from './frame.js'
import { inverses } from './inverse.js'
import { matrixArrangements, matrixProducts } from './mat.js'
import { normalMatrices, transformParts } from './parts.js'
import { quatAlgebra, quatArcs, quatAxisAngle, quatConversions } from './quat.js'
import { solvers } from './solve.js'
import { vectorElementwise, vectorGeometry } from './vec.js'

/** Every file of unrolled code. */
export const templates: readonly Template[] = [
  vectorElementwise,
  vectorGeometry,
  matrixArrangements,
  ...loops,
  matrixProducts,
  solvers,
  inverses,
  ...fixedVectors,
  ...fixedMatrices,
  quatAlgebra,
  quatArcs,
  quatAxisAngle,
  quatConversions,
  ...affineTransforms,
  transformParts,
  normalMatrices,
  views,
  projections,
  viewports,
]
