import { fileURLToPath } from 'node:url'
import type { Browser, BrowserContextOptions, JSHandle, Locator, Page } from 'playwright-core'
import { beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium, openPage, type Site, serveFolder } from '../../../scripts/browser.js'
import { SOFTWARE_WEBGL } from './flags.js'

const dist = fileURLToPath(new URL('../dist', import.meta.url))

/**
 * Serves the built demo, from a subfolder, for one test file. The function that it returns opens a view. The
 * test then fails if the page logs an error or makes an outside request.
 */
export function useDemo(): (view: string, options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser
  let site: Site
  beforeAll(async () => {
    ;[browser, site] = await Promise.all([
      launchChromium(SOFTWARE_WEBGL),
      serveFolder(dist, { base: '/demo/' }),
    ])
    return () => Promise.all([browser.close(), site.close()])
  })

  return async (view, options) => {
    const { page, problems } = await openPage(browser, site, options)
    onTestFinished(async () => {
      await page.close()
      expect(problems).toEqual([])
    })
    page.setDefaultTimeout(60_000)
    await page.goto(`${site.url}#/${view}`)
    return page
  }
}

/** Lets go of a file over the page. */
export async function dropFile(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name))
      return transfer
    },
    [name, Buffer.from(content).toString('base64')],
  )
  await page.dispatchEvent('main', 'drop', { dataTransfer })
}

/** Opens a file through the button and the file chooser. */
export async function pickFile(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: /^Open/ }).click(),
  ])
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
}

/** Waits for the text of what a locator finds, with each run of white space as one space. */
export function expectText(locator: Locator) {
  return expect.poll(async () => (await locator.allInnerTexts()).join(' ').replace(/\s+/g, ' ').trim())
}

/** The pixels of a canvas of any kind, as red, green, blue and alpha. They stay in the page. */
function pixelsOf(canvas: Locator): Promise<JSHandle<Uint8ClampedArray>> {
  return canvas.evaluateHandle((element: HTMLCanvasElement) => {
    const { width, height } = element
    const copy = new OffscreenCanvas(width, height).getContext('2d')
    copy?.drawImage(element, 0, 0)
    return copy?.getImageData(0, 0, width, height).data ?? new Uint8ClampedArray()
  })
}

/** The distinct colors on a canvas, each as `rrggbb`. */
export async function colorsOf(canvas: Locator): Promise<string[]> {
  return (await pixelsOf(canvas)).evaluate((data) => {
    const colors = new Set<number>()
    for (let i = 0; i < data.length; i += 4) colors.add((data[i] << 16) | (data[i + 1] << 8) | data[i + 2])
    return Array.from(colors, (color) => color.toString(16).padStart(6, '0'))
  })
}

/** A value that changes whenever a pixel of the canvas does. */
export async function pictureOf(canvas: Locator): Promise<number> {
  return (await pixelsOf(canvas)).evaluate((data) =>
    data.reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 0),
  )
}
