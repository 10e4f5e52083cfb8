// Puts linalg's own tests on the native library, with thresholds so low that their small matrices reach it too.
import { settings } from '@shapewise/kernels/internal'
import { beforeEach } from 'vitest'
import { backendOf } from '../backend.js'
import { installed } from './libraries.js'

const library = await installed()
library?.setThreads(1)
if (library) settings.native = backendOf(library, { product: 4, factorization: 12 })

beforeEach(({ skip }) => skip(!library, 'no BLAS library is installed'))
