// Serves a built site on loopback and drives it in the machine's own Chromium.
import { existsSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { build, preview } from 'vite'

/** The `CHROMIUM` setting, or else the first Chromium or Chrome on the PATH. */
function findChromium(): string {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
  const folders = (process.env.PATH ?? '').split(delimiter)
  const found =
    process.env.CHROMIUM ||
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (!found) throw new Error('No Chromium on the PATH. Install it, or set CHROMIUM to its executable.')
  return found
}

/** Starts a headless Chromium that makes no connections of its own, with any further `flags`. */
export function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...flags,
    ],
  })
}

/** Bundles a script for production, as `page.js` in a folder. */
export async function buildWithVite(entry: string, folder: string): Promise<void> {
  const rolldownOptions = { input: entry, output: { entryFileNames: 'page.js' } }
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: { outDir: folder, emptyOutDir: true, rolldownOptions },
  })
}

/** The headers that make a page cross-origin-isolated, which gives it shared memory. */
export const ISOLATED: Record<string, string> = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

export interface Site {
  /** Ends in a slash. */
  readonly url: string
  close(): Promise<void>
}

export interface ServeOptions {
  /** The path that the folder appears under, such as `/demo/`. */
  readonly base?: string
  /** Sent with every response, such as a `Content-Security-Policy`. */
  readonly headers?: Record<string, string>
}

/** Serves a folder on a free loopback port. `/guide` finds `guide.html`, and a missing file is a 404. */
export async function serveFolder(
  folder: string,
  { base = '/', headers = {} }: ServeOptions = {},
): Promise<Site> {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'error',
    base,
    build: { outDir: resolve(folder) },
    preview: { host: '127.0.0.1', port: 0, headers },
  })
  const url = server.resolvedUrls?.local[0]
  if (!url) throw new Error(`The server for ${folder} has no address.`)
  return { url, close: () => server.close() }
}

export interface WatchedPage {
  readonly page: Page
  /** Console errors, uncaught exceptions, failed responses and outside requests so far. It should stay empty. */
  readonly problems: readonly string[]
}

/** Opens a blank page in a profile of its own. Requests that would leave the site are blocked and recorded. */
export async function openPage(
  browser: Browser,
  site: Site,
  options: BrowserContextOptions = {},
): Promise<WatchedPage> {
  const page = await browser.newPage(options)
  const problems: string[] = []
  const { origin } = new URL(site.url)
  await page.context().route(
    (url) => url.origin !== origin,
    (route) => {
      problems.push(`outside request: ${route.request().url()}`)
      return route.abort()
    },
  )
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`console error: ${message.text()}`)
  })
  page.on('pageerror', (error) => problems.push(`uncaught: ${error.message}`))
  page.on('response', (response) => {
    if (response.status() >= 400) problems.push(`status ${response.status()}: ${response.url()}`)
  })
  return { page, problems }
}
