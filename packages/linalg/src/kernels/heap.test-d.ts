import { expectError, expectType } from 'tsd'
import { activeKernels, useKernels } from '../index.js'

expectType<'simd' | 'plain'>(activeKernels())
expectType<void>(useKernels('plain'))
expectError(useKernels('gpu'))
