// Opens page.ts in Chromium, and times its entrants on request. It ends when its parent does.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { ISOLATED, launchChromium, openPage, serveFolder } from '../../../scripts/browser.js'

const browser = await launchChromium()
const folder = mkdtempSync(join(tmpdir(), 'shapewise-bench-'))
const entry = fileURLToPath(new URL('page.ts', import.meta.url))
await build({ entryPoints: [entry], bundle: true, format: 'esm', outfile: join(folder, 'page.js') })
writeFileSync(join(folder, 'index.html'), '<!doctype html><script type="module" src="page.js"></script>')
const site = await serveFolder(folder, { headers: ISOLATED })
const { page } = await openPage(browser, site)
await page.goto(site.url)

process.on('message', async ([entrant, times]: [string, number]) => {
  process.send?.(await page.evaluate(`time(${JSON.stringify(entrant)}, ${times})`))
})
process.on('disconnect', async () => {
  await Promise.all([browser.close(), site.close()])
  rmSync(folder, { recursive: true })
})
process.send?.('ready')
