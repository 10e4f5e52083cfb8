import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import webpack from 'webpack'
import { buildWithVite, ISOLATED } from '../../../scripts/browser.js'
import { docs } from '../folder.js'
import { inEachBrowser } from './browsers.js'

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

describe.each(Object.entries(bundlers))('threads through %s', (_, bundle) => {
  const folder = mkdtempSync(join(tmpdir(), 'shapewise-threads-'))

  beforeAll(async () => {
    await bundle(folder)
    writeFileSync(join(folder, 'index.html'), '<!doctype html><script type="module" src="page.js"></script>')
    return () => rmSync(folder, { recursive: true })
  })

  inEachBrowser((visit) => {
    test('run from the main thread of an isolated page, with no file to serve', async () => {
      expect(readdirSync(folder).sort()).toEqual(['index.html', 'page.js'])
      const backend = { name: 'threads', threads: 3 }
      expect(await visit(folder, ISOLATED)).toEqual({ status: { threads: 3 }, backend, same: true })
    })

    test.each([
      ['is not isolated', {}, 'Cross-Origin-Embedder-Policy'],
      [
        'forbids workers',
        { ...ISOLATED, 'Content-Security-Policy': "worker-src 'none'" },
        'worker-src blob:',
      ],
    ])('say why they cannot start on a page that %s', async (_, headers, remedy) => {
      const status = { threads: 1, reason: expect.stringContaining(remedy) }
      expect(await visit(folder, headers)).toEqual({
        status,
        backend: { name: 'simd', threads: 1 },
        same: true,
      })
    })
  })
})
