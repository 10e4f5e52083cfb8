import { activeBackend, setKernels } from '@shapewise/kernels'
import { useThreads } from '@shapewise/kernels/threads'

setKernels('plain')
export const backend = activeBackend()
export const start = (): Promise<unknown> => useThreads(2)
console.log(backend.name) // => plain

// @ts-expect-error there is no such set of kernels
export const mistake = (): unknown => setKernels('gpu')
