import { allocate } from '@shapewise/kernels/internal'
import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { norm2 } from './norm.js'
import { withWorkspaceFor } from './workspace.js'

describeOnBothKernelSets('norm2', () => {
  test.each([1, 2 ** 700, 2 ** -700, 2 ** -1070])('of (3, 4) times %d', (scale) => {
    const length = withWorkspaceFor('test', { rows: 2, cols: 1 }, (w) => {
      const x = allocate(w, 2)
      w.heap.set([3 * scale, 4 * scale], x)
      return norm2(w, 2, x)
    })
    expect(length).toBe(5 * scale)
  })
})
