import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { ArgumentError } from '@shapewise/dim'
import { activeBackend } from '@shapewise/kernels'
import { addProduct, block, multiply, productKernels, withProducts } from '@shapewise/kernels/internal'
import { cholesky, eig, eigh, mat, NotPositiveDefiniteError, qr, solve, svd } from '@shapewise/linalg'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { BlasUnavailableError, stopBlas, useBlas } from './index.js'
import { Library } from './library.js'
import { installed } from './testing/libraries.js'

const system = await installed()

afterEach(() => {
  stopBlas()
  vi.restoreAllMocks()
})

/** The second difference matrix, whose eigenvalues are 2 - 2·cos(kπ / (n + 1)). */
function chain(n: number) {
  const data = new Float64Array(n * n)
  for (let i = 0; i < n; i++) {
    data[i + i * n] = 2
    if (i > 0) data[i + (i - 1) * n] = data[i - 1 + i * n] = -1
  }
  return { rows: n, cols: n, data }
}

function routinesOf(work: () => unknown) {
  const call = vi.spyOn(Library.prototype, 'call')
  work()
  const names = new Set(call.mock.calls.map(([routine]) => routine))
  call.mockRestore()
  return [...names]
}

function expectRightAnswers() {
  const n = 200
  const a = chain(n)
  const modes = Array.from({ length: n }, (_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)))
  const close = (values: number[]) => values.map((x) => expect.closeTo(x, 10))
  expect(eigh(a).values).toEqual(close(modes))
  expect(svd(a).s.toReversed()).toEqual(close(modes))
  expect(eig(a).values.re.toSorted((x, y) => x - y)).toEqual(close(modes))
  // With its rows reversed, elimination has to exchange them all.
  const reversed = { ...a, data: a.data.map((_, at) => a.data[n - 1 - (at % n) + at - (at % n)]) }
  const x = Array.from({ length: n }, (_, i) => i % 7)
  expect(solve(reversed, mat.apply(reversed, x))).toEqual(close(x))
  expect([...mat.mul(a, a).data].slice(0, 4)).toEqual([5, -4, 1, 0])
}

const DEBIAN = '/usr/lib/x86_64-linux-gnu'
const builds = [
  ['OpenBLAS', 'libopenblas.so.0', 1],
  ['OpenBLAS with 64-bit integers', 'libopenblas64.so.0', 2],
  ['the reference LAPACK', `${DEBIAN}/lapack/liblapack.so.3`, 1],
  ['the reference BLAS, which has no LAPACK', `${DEBIAN}/blas/libblas.so.3`, 1],
] as const

test.for(builds)('works on %s', async ([, path, integerWords], { skip }) => {
  const library = await installed(path)
  skip(!library, `${path} is not installed`)
  expect(library?.integerWords).toBe(integerWords)
  expect(await useBlas({ path })).toMatchObject({ name: 'blas', library: path })
  expect(routinesOf(expectRightAnswers)).toContain(path.includes('libblas') ? 'dgemm' : 'dgetrf')
})

describe.skipIf(!system)("on the system's library", () => {
  test('large calls go to it, until it is stopped, and small ones never do', async () => {
    const info = await useBlas()
    expect(activeBackend()).toEqual(info)
    const [large, small] = [chain(128), chain(40)]
    const single = mat.toFloat32(large)
    expect(routinesOf(() => [mat.mul(large, large), mat.mul(single, single)])).toEqual(['dgemm', 'sgemm'])
    expect(routinesOf(() => [cholesky(large), qr(large)])).toEqual(['dpotrf', 'dgeqrf', 'dgemm'])
    expect(routinesOf(() => [mat.mul(small, small), svd(small), eig(small), cholesky(small)])).toEqual([])
    stopBlas()
    expect(routinesOf(() => svd(large))).toEqual([])
    expect(activeBackend().name).toBe('simd')
  })

  test('a failure is the error that the built-in kernels give', async () => {
    await useBlas()
    const a = chain(128)
    a.data[70 + 70 * 128] = 0
    // The pivots of a chain are (j + 2) / (j + 1), so this one is 0 - 70 / 71.
    const error = expect.objectContaining({ pivot: 70, value: expect.closeTo(-70 / 71, 12) })
    expect(() => cholesky(a)).toThrow(NotPositiveDefiniteError)
    expect(() => cholesky(a)).toThrow(error)
  })

  test('out may be an operand, or another view of its buffer', async () => {
    const expected = mat.mul(chain(64), chain(64)).data
    await useBlas()
    const [a, b] = [chain(64), chain(64)]
    expect(mat.mul(a, a, a).data).toEqual(expected)
    expect(mat.mul(b, b, { ...b, data: b.data.subarray() }).data).toEqual(expected)
  })

  test('an array that is shorter than it claims never reaches native code', async () => {
    await useBlas()
    const a = chain(64)
    const short = () => Object.defineProperty(new Float64Array(1), 'length', { value: 64 * 64 })
    const detached = chain(64)
    structuredClone(detached.data, { transfer: [detached.data.buffer] })
    const given: unknown[] = []
    vi.spyOn(Library.prototype, 'call').mockImplementation((_, ...args) => void given.push(...args))
    const bad = [short(), short(), detached.data]
    const attempts = [
      () => multiply('test', { ...a, data: bad[0] }, a),
      () => multiply('test', a, a, bad[1]),
      () => multiply('test', detached, a),
    ]
    // They may throw or not. Either way, only checked copies are passed on.
    await Promise.allSettled(attempts.map(async (attempt) => attempt()))
    expect(given.length).toBeGreaterThan(0)
    for (const data of bad) expect(given).not.toContain(data)
  })

  test.each([
    ['past the end', 2 ** 30, 64],
    ['at a negative position', -1, 64],
    ['with a stride below its height', 70_000, 3],
  ])('a block %s is refused', async (_, at, stride) => {
    await useBlas()
    const a = block(at, 64, 64, stride)
    const effort = { elements: 1e5, multiplications: 64 ** 3 }
    expect(() => withProducts('test', productKernels, effort, (w) => addProduct(w, 1, a, a, a))).toThrow(
      ArgumentError,
    )
  })

  test.each([
    ['the stack that it asks for', ''],
    ['a stack that the program has fixed', `globalThis.kept = koffi.load(${JSON.stringify(system?.name)})`],
  ])('a large threaded LU survives on %s, and the process ends by itself', (_, before) => {
    const program = `import koffi from 'koffi'
      import { useBlas } from '@shapewise/blas'
      import { logDet, mat } from '@shapewise/linalg'
      ${before}
      await useBlas({ threads: 2 })
      console.log(logDet(mat.identity(1200)))`
    const run = spawnSync(process.execPath, ['--input-type=module', '--eval', program], { encoding: 'utf8' })
    expect([run.status, run.stdout]).toEqual([0, '{ sign: 1, logAbs: 0 }\n'])
  })
})

test('with no library, the error says what to install', async () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue(process.platform === 'win32' ? 'darwin' : 'win32')
  await expect(useBlas()).rejects.toThrow(/found none of .*OpenBLAS.*or pass a library's path/)
})

test.each(['/no/such/library.so', fileURLToPath(import.meta.url), 'libm.so.6'])(
  'refuses %s, and goes on as before',
  async (path) => {
    const refusal = useBlas({ path })
    await expect(refusal).rejects.toThrow(BlasUnavailableError)
    await expect(refusal).rejects.toMatchObject({
      tried: [path],
      message: expect.stringContaining(JSON.stringify(path)),
    })
    expect(activeBackend().name).toBe('simd')
  },
)

test.each([
  'openblas',
  { path: 3 },
  { path: '' },
  { path: 'a\0b' },
  { threads: 0 },
  { threads: 1.5 },
  { threads: 2 ** 31 },
])('refuses the options %j', (options) => expect(useBlas(options as never)).rejects.toThrow(ArgumentError))
