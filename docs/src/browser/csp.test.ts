import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import type { Browser } from 'playwright-core'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium, openPage, serveFolder } from '../../../scripts/browser.js'
import { docs } from '../folder.js'

const folder = mkdtempSync(join(tmpdir(), 'shapewise-csp-'))
let browser: Browser

beforeAll(async () => {
  const script = join(docs, 'src/browser/strict-page.ts')
  await build({ entryPoints: [script], bundle: true, outfile: join(folder, 'page.js') })
  writeFileSync(join(folder, 'index.html'), '<!doctype html><script defer src="page.js"></script>')
  browser = await launchChromium()
  return () => browser.close().finally(() => rmSync(folder, { recursive: true }))
})

async function visit(scriptSources: string, query = '') {
  const headers = { 'Content-Security-Policy': `default-src 'none'; script-src ${scriptSources}` }
  const site = await serveFolder(folder, { headers })
  const { page, problems } = await openPage(browser, site)
  onTestFinished(() => page.close().finally(site.close))
  await page.goto(site.url + query)
  expect(problems.filter((problem) => !/Content Security Policy/.test(problem))).toEqual([])
  return JSON.parse(await page.getByText('answers').innerText())
}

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

test('a page that allows eval and WebAssembly runs on SIMD', async () => {
  expect(await visit("'self' 'unsafe-eval'")).toEqual({ answers, kernels: 'simd', violations: [] })
})

test('a page that forbids both falls back, after one report for each', async () => {
  expect(await visit("'self'")).toEqual({ answers, kernels: 'plain', violations: ['wasm-eval', 'eval'] })
})

test('with the two switches, that page files no report', async () => {
  expect(await visit("'self'", '?switches')).toEqual({ answers, kernels: 'plain', violations: [] })
})
