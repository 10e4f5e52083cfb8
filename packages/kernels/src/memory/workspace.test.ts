import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { TooLargeError } from '../errors.js'
import { productKernels } from '../product/gemm.js'
import { activeKernels, setKernels } from '../select.js'
import { describeOnBothKernelSets } from '../testing/support.js'
import { saveWorkspace, withSavedWorkspace } from './saved.js'
import { allocate, allocateZeros, type Workspace, withWorkspace } from './workspace.js'

const run = <T>(body: (w: Workspace<unknown>) => T) => withWorkspace('test', productKernels, 0, body)
const currentHeap = () => run((w) => w.heap)

describeOnBothKernelSets('a workspace', () => {
  test('starts again in a larger arena, a few times at most, until its allocations fit', () => {
    setKernels(activeKernels())
    let attempts = 0
    const sum = run((w) => {
      attempts++
      const places = Array.from({ length: 100 }, (_, i) => {
        const at = allocate(w, 10_000)
        w.heap.fill(i, at, at + 10_000)
        return at
      })
      return places.reduce((total, at) => total + w.heap[at] + w.heap[at + 9_999], 0)
    })
    expect(sum).toBe(9900)
    expect(attempts).toBeGreaterThan(1)
    expect(attempts).toBeLessThanOrEqual(5)
  })

  test('hands out elements of each type that do not overlap', () => {
    run((w) => {
      const types = ['u8', 'f32', 'i32', 'f64'] as const
      const views = types.map((type) => {
        const at = allocateZeros(w, 3, type)
        return w.arena[type].subarray(at, at + 3)
      })
      for (const [i, view] of views.entries()) view.fill(i + 1)
      expect(views.join(' ')).toBe('1,1,1 2,2,2 3,3,3 4,4,4')
    })
  })

  test('is left alone by a call that is made from inside it, however large', () => {
    run((outer) => {
      const at = allocate(outer, 1)
      outer.heap[at] = 7
      run((inner) => allocateZeros(inner, 2 * outer.heap.length))
      expect(outer.heap[at]).toBe(7)
    })
  })

  test('reuses its arena, whether calls succeed or fail', () => {
    const before = currentHeap()
    expect(() => run(() => JSON.parse('{'))).toThrow(SyntaxError)
    expect(currentHeap()).toBe(before)
  })

  test('is refused above the limit, before any memory is taken', () => {
    const before = currentHeap()
    const tooLarge = () => run((w) => allocate(w, 2 ** 28))
    expect(tooLarge).toThrow(TooLargeError)
    expect(tooLarge).toThrow(expect.objectContaining({ operation: 'test', maxBytes: 2 ** 31 }))
    expect(currentHeap()).toBe(before)
  })

  test('grows without detaching a buffer, which would slow every typed array in the program', () => {
    const before = currentHeap()
    run((w) => allocate(w, before.length))
    expect(currentHeap()).not.toBe(before)
    expect(before.length).toBeGreaterThan(0)
  })

  test('can be saved, with integers that would read as NaN, and opened in another arena', () => {
    const [saved, at] = run((w) => {
      const at = allocate(w, 2, 'i32')
      w.arena.i32.set([1, -2], at)
      return [saveWorkspace(w, w.top), at] as const
    })
    setKernels(activeKernels())
    const read = withSavedWorkspace('test', productKernels, saved, 1, (w) => [
      ...w.arena.i32.subarray(at, at + 2),
    ])
    expect(read).toEqual([1, -2])
  })
})

test('a product stays on SIMD where there is memory for its need, though not for headroom', () => {
  const program = `import { activeKernels } from '@shapewise/kernels'
    import { multiply } from '@shapewise/kernels/internal'
    const ones = () => ({ rows: 150, cols: 150, data: new Float64Array(22500).fill(1) })
    console.log(multiply('test', ones(), ones())[0], activeKernels())`
  const flags = ['--wasm-max-mem-pages=17', '--input-type=module', '--eval', program]
  expect(spawnSync(process.execPath, flags, { encoding: 'utf8' }).stdout).toBe('150 simd\n')
})
