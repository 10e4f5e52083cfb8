import { spawnSync } from 'node:child_process'
import { ArgumentError } from '@shapewise/dim'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { UNCLAIMED } from '../memory/scratch.js'
import { withProducts } from '../memory/workspace.js'
import { productKernels } from '../product/gemm.js'
import { multiply } from '../product/multiply.js'
import { activeBackend, setKernels } from '../select.js'
import { integers, product, transposeOf } from '../testing/support.js'
import { chooseTile } from './tiles.js'
import { stopThreads, useThreads } from './use-threads.js'

afterEach(() => {
  stopThreads()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
  setKernels('simd')
})

function runProgram(body: string) {
  const program = `import { activeBackend } from '@shapewise/kernels'
    import { multiply } from '@shapewise/kernels/internal'
    import { useThreads } from '@shapewise/kernels/threads'
    ${body}`
  const options = { encoding: 'utf8', timeout: 60_000 } as const
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', program],
    options,
  )
  expect(status, stderr).toBe(0)
  return stdout.trim()
}

test.each([
  [301, 203, 259],
  [21, 9000, 70],
  [9000, 70, 21],
])('a product of %i by %i by %i is exact, with either operand transposed', async (m, k, n) => {
  expect(await useThreads(3)).toEqual({ threads: 3 })
  const [a, b] = [integers(m, k, 1), integers(k, n, 2)]
  const expected = product(a, b).data.join()
  for (const Data of [Float64Array, Float32Array]) {
    const [left, right] = [a, b].map((x) => [
      { ...x, data: new Data(x.data) },
      { ...transposeOf(x), data: new Data(transposeOf(x).data), transposed: true },
    ])
    for (const x of left) for (const y of right) expect(multiply('test', x, y).join()).toBe(expected)
  }
  expect(activeBackend()).toEqual({ name: 'threads', threads: 3 })
})

test('results are the same to the last bit on any number of threads', async () => {
  const a = { rows: 333, cols: 333, data: Float64Array.from({ length: 333 * 333 }, (_, i) => Math.sin(i)) }
  const alone = multiply('test', a, a).join()
  for (const count of [2, 16]) {
    await useThreads(count)
    expect(multiply('test', a, a).join()).toBe(alone)
  }
})

test('only calls with much arithmetic work in shared memory, which grows under running workers', async () => {
  await useThreads(2)
  const bufferFor = (elements: number, multiplications: number) =>
    withProducts('test', productKernels, { elements, multiplications }, (w) => w.heap.buffer)
  expect(bufferFor(3e4, 1e6)).toBeInstanceOf(ArrayBuffer)
  expect(bufferFor(4e6, 4e6)).toBeInstanceOf(ArrayBuffer)
  expect(bufferFor(3e6, 1e9)).toBeInstanceOf(SharedArrayBuffer)
  for (const n of [300, 1100]) {
    const ones = { rows: n, cols: n, data: new Float64Array(n * n).fill(1) }
    expect(new Set(multiply('test', ones, ones))).toEqual(new Set([n]))
  }
})

test('tiles are whole, and plenty for 16 threads', () => {
  const side = fc.integer({ min: 1, max: 20_000 })
  const property = fc.property(side, side, side, (m, n, k) => {
    const [rows, cols] = chooseTile(m, n, k, 16)
    expect(Number.isInteger(rows) && rows > 0 && Number.isInteger(cols) && cols > 0).toBe(true)
    if (Math.min(m, n, k) >= 1000) expect(Math.ceil(m / rows) * Math.ceil(n / cols)).toBeGreaterThan(128)
  })
  fc.assert(property, { seed: 1 })
})

test('a worker that dies with a task in hand costs neither a hang nor a wrong result', async () => {
  const { Worker } = process.getBuiltinModule('node:worker_threads')
  // It does what a real worker would up to its death: it takes a task, leaves rubbish, and never reports.
  const dying = `const { parentPort, workerData: { memory } } = require('node:worker_threads')
    parentPort.postMessage('ready')
    const counters = new Int32Array(memory.buffer)
    for (let left; !((left = Atomics.load(counters, ${UNCLAIMED / 4})) > 0 &&
      Atomics.compareExchange(counters, ${UNCLAIMED / 4}, left, left - 1) === left); );
    new Float64Array(memory.buffer).fill(NaN, 100000, 1000000)
    process.exit(1)`
  function Dying(_program: string, options: object) {
    return new Worker(dying, options)
  }
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue({ Worker: Dying })
  await useThreads(2)
  const ones = { rows: 500, cols: 500, data: new Float64Array(250_000).fill(1) }
  // On a busy machine the caller may finish a product before the worker gets a turn.
  for (let i = 0; i < 100 && activeBackend().name === 'threads'; i++) {
    expect(new Set(multiply('test', ones, ones))).toEqual(new Set([500]))
  }
  expect(activeBackend()).toEqual({ name: 'simd', threads: 1 })
})

test('a worker that ends between calls is only missed', async () => {
  const started = new Promise<{ terminate(): Promise<number> }>((resolve) => process.once('worker', resolve))
  await useThreads(3)
  await (await started).terminate()
  const a = integers(300, 300, 1)
  expect(multiply('test', a, a).join()).toBe(product(a, a).data.join())
  expect(activeBackend()).toEqual({ name: 'threads', threads: 2 })
})

test('idle workers use no CPU, and do not keep the process alive', () => {
  const busyMs = runProgram(`await useThreads(4)
    const a = { rows: 300, cols: 300, data: new Float64Array(90000) }
    multiply('test', a, a)
    const rest = () => new Promise((resolve) => setTimeout(resolve, 1000))
    await rest()
    const before = process.cpuUsage()
    await rest()
    console.log(process.cpuUsage(before).user / 1000)`)
  expect(Number(busyMs)).toBeLessThan(100)
})

test.each([
  ['the plain kernels', () => setKernels('plain'), 'plain kernels'],
  [
    'a page that is not isolated',
    () => vi.stubGlobal('SharedArrayBuffer', undefined),
    'Cross-Origin-Opener-Policy',
  ],
  [
    'a platform with no workers',
    () => vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined),
    'could not start',
  ],
])('with %s the call says why, and the program goes on', async (_, restrict, words) => {
  restrict()
  expect(await useThreads(2)).toEqual({ threads: 1, reason: expect.stringContaining(words) })
  expect(activeBackend().threads).toBe(1)
  const a = integers(210, 210, 1)
  expect(multiply('test', a, a).join()).toBe(product(a, a).data.join())
})

test('the last of several calls decides, even while the others are starting', async () => {
  const statuses = await Promise.all([useThreads(2), useThreads(3)])
  expect(statuses).toEqual([{ threads: 1, reason: expect.stringContaining('replaced') }, { threads: 3 }])
  expect(activeBackend().threads).toBe(3)
  const pending = useThreads(2)
  stopThreads()
  await pending
  expect(activeBackend()).toEqual({ name: 'simd', threads: 1 })
})

test.each([0, 1.5, 257, Number.NaN, '2', null])('refuses a count of %o', (count) =>
  expect(useThreads(count as never)).rejects.toThrow(ArgumentError),
)
