import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'
import { docs } from '../folder.js'
import { inEachBrowser } from './browsers.js'

const folder = mkdtempSync(join(tmpdir(), 'shapewise-csp-'))

beforeAll(async () => {
  const script = join(docs, 'src/browser/strict-page.ts')
  await build({ entryPoints: [script], bundle: true, outfile: join(folder, 'page.js') })
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><meta charset="utf-8"><script defer src="page.js"></script>',
  )
  return () => rmSync(folder, { recursive: true })
})

const table = [
  [1.5, 2],
  [3, 4.25],
]
const answers = {
  dim: 5,
  color: [0x44, 0x01, 0x54, 255, 0xfd, 0xe7, 0x25, 255],
  linalg: {
    square: 99,
    solution: expect.closeTo(1, 10),
    cholesky: expect.closeTo(1, 10),
    largestSingularValue: expect.closeTo(97, 10),
    smallestEigenvalue: expect.closeTo(1, 10),
    cross: [-3, 6, -3],
  },
  sparse: {
    product: [1, 0, 1],
    direct: expect.closeTo(1, 8),
    iterative: expect.closeTo(1, 8),
  },
  tensor: { product: 96, sum: 2 * 96 * 96, softmax: expect.closeTo(1 / 96, 6) },
  codec: {
    bytes: [1, 2, 0, 0, 0x80, 0x3f, 0, 0, 0, 0xc0],
    decoded: { id: 258, position: [1, -2] },
    failure: 'id',
    lines: ['hi'],
  },
  io: { csv: table, npz: table },
  collections: {
    chunks: [
      [1, 2],
      [3, 4],
    ],
    sorted: ['a', 'bb', 'ccc'],
    found: 'here',
    sums: [3, 4],
  },
}

inEachBrowser((visit) => {
  const visitWith = (scriptSources: string, query = '') =>
    visit(folder, { 'Content-Security-Policy': `default-src 'none'; script-src ${scriptSources}` }, query)

  test('a page that allows eval and WebAssembly runs on SIMD', async () => {
    expect(await visitWith("'self' 'unsafe-eval'")).toEqual({ answers, kernels: 'simd', violations: [] })
  })

  test('a page that forbids both falls back, after one report for each', async () => {
    expect(await visitWith("'self'")).toEqual({
      answers,
      kernels: 'plain',
      violations: ['wasm-eval', 'eval'],
    })
  })

  test('with the two switches, that page files no report', async () => {
    expect(await visitWith("'self'", '?switches')).toEqual({ answers, kernels: 'plain', violations: [] })
  })
})
