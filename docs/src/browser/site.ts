import { join } from 'node:path'
import type { Browser, BrowserContextOptions } from 'playwright-core'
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
