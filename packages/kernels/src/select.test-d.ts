import { expectError, expectType } from 'tsd'
import { activeKernels, setKernels } from './index.js'

expectType<'simd' | 'plain'>(activeKernels())
expectType<void>(setKernels('plain'))
expectError(setKernels('gpu'))
