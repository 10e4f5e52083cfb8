import { expectError, expectType } from 'tsd'
import { type BackendInfo, stopBlas, useBlas } from './index.js'

expectType<Promise<BackendInfo>>(useBlas())
expectType<Promise<BackendInfo>>(useBlas({ path: undefined, threads: 2 }))
expectType<void>(stopBlas())
expectError(useBlas('libopenblas.so'))
expectError(useBlas({ threads: 'all' }))
