import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import webpack from 'webpack'
import { buildWithVite, ISOLATED, launchChromium, openPage, serveFolder } from '../../../scripts/browser.js'
import { docs } from '../folder.js'

const entry = join(docs, 'src/browser/threads-page.js')

const bundlers = {
  Vite: (folder: string) => buildWithVite(entry, folder),
  async webpack(folder: string) {
    const stats = await new Promise<webpack.Stats | undefined>((resolve, reject) => {
      const config = { mode: 'production', entry, output: { path: folder, filename: 'page.js' } } as const
      webpack(config, (error, result) => (error ? reject(error) : resolve(result)))
    })
    expect([...(stats?.compilation.errors ?? []), ...(stats?.compilation.warnings ?? [])]).toEqual([])
  },
}

let browser: Browser

beforeAll(async () => {
  browser = await launchChromium()
  return () => browser.close()
})

describe.each(Object.entries(bundlers))('threads through %s', (_, bundle) => {
  const folder = mkdtempSync(join(tmpdir(), 'shapewise-threads-'))

  beforeAll(async () => {
    await bundle(folder)
    writeFileSync(join(folder, 'index.html'), '<!doctype html><script type="module" src="page.js"></script>')
    return () => rmSync(folder, { recursive: true })
  })

  async function visit(headers: Record<string, string>) {
    const site = await serveFolder(folder, { headers })
    const { page, problems } = await openPage(browser, site)
    onTestFinished(() => page.close().finally(site.close))
    await page.goto(site.url)
    const report = JSON.parse(await page.getByText('backend').innerText())
    expect(problems.filter((problem) => !/Content Security Policy/.test(problem))).toEqual([])
    return report
  }

  test('run from the main thread of an isolated page, with no file to serve', async () => {
    expect(readdirSync(folder).sort()).toEqual(['index.html', 'page.js'])
    const backend = { name: 'threads', threads: 3 }
    expect(await visit(ISOLATED)).toEqual({ status: { threads: 3 }, backend, same: true })
  })

  test.each([
    ['is not isolated', {}, 'Cross-Origin-Embedder-Policy'],
    ['forbids workers', { ...ISOLATED, 'Content-Security-Policy': "worker-src 'none'" }, 'worker-src blob:'],
  ])('say why they cannot start on a page that %s', async (_, headers, remedy) => {
    const status = { threads: 1, reason: expect.stringContaining(remedy) }
    expect(await visit(headers)).toEqual({ status, backend: { name: 'simd', threads: 1 }, same: true })
  })
})
