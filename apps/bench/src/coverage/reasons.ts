import type { Reasons } from './coverage.js'

/** Why an export has no row in the benchmark. */
export const REASONS: Reasons = {
  codec: {
    'It changes a setting.': ['setCodeGeneration'],
  },
  collections: {},
  color: {},
  linalg: {
    'It reads or changes a setting.': ['activeKernels', 'setKernels'],
  },
}
