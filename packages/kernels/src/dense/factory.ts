import type { Arena } from '../memory/arena.js'
import { kernelsOf, startModule } from '../memory/binding.js'
import { DENSE_MODULE } from '../modules/dense.generated.js'
import { SPECTRAL_MODULE } from '../modules/spectral.generated.js'
import { SURVEY_MODULE } from '../modules/survey.generated.js'
import { applyKernels } from '../product/apply.js'
import type { DenseKernels } from './kernels.js'
import { plainEliminationKernels } from './plain-elimination.js'
import { plainRotationKernels } from './plain-rotation.js'
import { plainSpectralKernels } from './plain-spectral.js'
import { plainSurveyKernels } from './plain-survey.js'
import { plainVectorKernels } from './plain-vector.js'

export function denseKernels(arena: Arena): DenseKernels {
  return {
    ...kernelsOf(arena, applyKernels),
    ...(startModule(arena, DENSE_MODULE) ?? {
      ...plainVectorKernels(arena),
      ...plainEliminationKernels(arena),
      ...plainRotationKernels(arena),
    }),
    ...(startModule(arena, SPECTRAL_MODULE) ?? plainSpectralKernels(arena)),
    ...(startModule(arena, SURVEY_MODULE) ?? plainSurveyKernels(arena)),
  }
}
