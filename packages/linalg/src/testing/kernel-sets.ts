import { activeKernels, type KernelSet, setKernels } from '@shapewise/kernels'
import { afterAll, beforeAll, describe, expect } from 'vitest'

/** Like `describe`, but the tests run twice: on the SIMD kernels and on the plain ones. */
export function describeOnBothKernelSets(name: string, tests: (set: KernelSet) => void): void {
  describe.each(['simd', 'plain'] as const)(`${name} (%s)`, (set) => {
    beforeAll(() => {
      setKernels(set)
      expect(activeKernels()).toBe(set)
    })
    afterAll(() => setKernels('simd'))
    tests(set)
  })
}
