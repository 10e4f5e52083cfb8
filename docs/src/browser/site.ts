import { createRequire } from 'node:module'
import { join } from 'node:path'
import type axe from 'axe-core'
import type { Browser, BrowserContextOptions, Page } from 'playwright-core'
import { beforeAll, onTestFinished } from 'vitest'
import {
  launchChromium,
  openPage,
  type Site,
  serveFolder,
  type WatchedPage,
} from '../../../scripts/browser.js'
import { docs } from '../folder.js'

export const dist: string = join(docs, 'dist')

/** What axe finds on the page as it stands, with its default rules less those in `skipped`. */
export async function violationsOn(page: Page, skipped: readonly string[] = []): Promise<string[]> {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') })
  return page.evaluate(async (skipped) => {
    const rules = Object.fromEntries(skipped.map((id) => [id, { enabled: false }]))
    const { run } = (window as unknown as { axe: typeof axe }).axe
    const { violations } = await run({ rules, resultTypes: ['violations'], iframes: false })
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, any }) => `${id}: ${html} ${any[0]?.message ?? ''}`),
    )
  }, skipped)
}

/** Serves the built site for one test file. The function that it returns opens a page until its test ends. */
export function useSite(): (path: string, options?: BrowserContextOptions) => Promise<WatchedPage> {
  let browser: Browser
  let site: Site
  beforeAll(async () => {
    ;[browser, site] = await Promise.all([launchChromium(), serveFolder(dist)])
    return () => Promise.all([browser.close(), site.close()])
  })

  return async (path, options) => {
    const watched = await openPage(browser, site, options)
    onTestFinished(() => watched.page.close())
    watched.page.setDefaultTimeout(60_000)
    await watched.page.goto(site.url + path)
    // The page is static HTML until Vue has taken it over.
    await watched.page.waitForFunction(() => '__vue_app__' in (document.getElementById('app') ?? {}))
    return watched
  }
}
