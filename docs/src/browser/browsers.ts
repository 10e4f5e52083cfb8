// Chromium and Firefox behind one interface, for the pages that do their work and then show a report as JSON.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import puppeteer from 'puppeteer-core'
import { beforeAll, describe, expect, onTestFinished, vi } from 'vitest'
import { launchChromium, openPage, type Site, serveFolder } from '../../../scripts/browser.js'

interface Tab {
  /** Console errors, uncaught exceptions and outside requests so far. */
  readonly problems: readonly string[]
  readonly page: {
    goto(url: string): Promise<unknown>
    evaluate(expression: string): Promise<unknown>
    close(): Promise<void>
  }
}

interface Browser {
  open(site: Site): Promise<Tab>
  close(): Promise<void>
}

/** Serves a folder with these headers, opens its index page, and gives the page's report. */
export type Visit = (folder: string, headers: Record<string, string>, query?: string) => Promise<unknown>

/** The `FIREFOX` setting, or else the first Firefox on the PATH. */
const firefoxPath =
  process.env.FIREFOX ||
  ['firefox-esr', 'firefox']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync)

/** Firefox makes no connections of its own, and looks up no names. The pages come from 127.0.0.1. */
const OFFLINE = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
}

async function chromium(): Promise<Browser> {
  const browser = await launchChromium()
  return { open: (site) => openPage(browser, site), close: () => browser.close() }
}

/** Playwright drives only its own build of Firefox, so Puppeteer drives this one, over WebDriver BiDi. */
async function firefox(executablePath: string): Promise<Browser> {
  const options = { executablePath, extraPrefsFirefox: OFFLINE, timeout: 100_000 }
  const browser = await puppeteer.launch({ browser: 'firefox', ...options })
  return {
    async open(site) {
      const page = await browser.newPage()
      const problems: string[] = []
      page.on('console', (message) => {
        if (message.type() === 'error') problems.push(`console error: ${message.text()}`)
      })
      page.on('pageerror', (error) => problems.push(`uncaught: ${error}`))
      page.on('request', (request) => {
        if (!request.url().includes(site.url)) problems.push(`outside request: ${request.url()}`)
      })
      return { page, problems }
    },
    close: () => browser.close(),
  }
}

/** Starts a browser for the current suite. */
function useBrowser(launch: () => Promise<Browser>): Visit {
  let browser: Browser
  beforeAll(async () => {
    browser = await launch()
    return () => browser.close()
  })

  return async (folder, headers, query = '') => {
    const site = await serveFolder(folder, { headers })
    const { page, problems } = await browser.open(site)
    onTestFinished(() => page.close().finally(site.close))
    await page.goto(site.url + query)
    const unexpected = (): string[] => problems.filter((each) => !/Content.Security.Policy/.test(each))
    const text = (): Promise<unknown> => page.evaluate('document.body.textContent')
    await vi.waitUntil(async () => unexpected().length > 0 || (await text()), { timeout: 60_000 })
    expect(unexpected()).toEqual([])
    return JSON.parse(String(await text()))
  }
}

/** Declares a suite for Chromium, and the same for Firefox, which is skipped where there is none. */
export function inEachBrowser(suite: (visit: Visit) => void): void {
  describe('in Chromium', () => suite(useBrowser(chromium)))
  describe.skipIf(!firefoxPath)('in Firefox', () => suite(useBrowser(() => firefox(firefoxPath ?? ''))))
}
