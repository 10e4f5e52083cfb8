// Writes docs/public/demo.png: the views of the built demo, side by side. Shrink it with pngquant.
import { fileURLToPath } from 'node:url'
import { launchChromium, openPage, serveFolder } from '../../../scripts/browser.js'
import { SOFTWARE_WEBGL } from './flags.js'

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))
const contents = { scene: '.stage', fluid: '.tank', packets: '.hex', matrix: '.coefficients' }

const [browser, site] = await Promise.all([launchChromium(SOFTWARE_WEBGL), serveFolder(pathTo('../dist'))])
try {
  const { page } = await openPage(browser, site, {
    viewport: { width: 1720, height: 880 },
    colorScheme: 'dark',
    // The views start paused, since WebGL in software would hold the fluid up.
    reducedMotion: 'reduce',
  })
  page.setDefaultTimeout(120_000)
  await page.goto(site.url)
  await page.setContent(`
    <style>
      body { display: flex; gap: 18px; margin: 18px; background: #262d3b }
      iframe { flex: 1; height: 844px; border: 0; border-radius: 16px; box-shadow: 0 0 0 1px #3a4356 }
    </style>
    ${Object.keys(contents)
      .map((view) => `<iframe id="${view}" src="${site.url}?framed#/${view}"></iframe>`)
      .join('')}`)
  for (const [view, content] of Object.entries(contents)) {
    await page.frameLocator(`#${view}`).locator(content).first().waitFor()
  }
  await page
    .frameLocator('#packets')
    .locator('.inspector')
    .evaluate((inspector) => scrollBy(0, inspector.getBoundingClientRect().top - 8))
  // Lets the jets meet.
  await page.frameLocator('#fluid').getByRole('button', { name: 'Play' }).dispatchEvent('click')
  await page.evaluate(async () => {
    for (let frame = 0; frame < 140; frame++) await new Promise(requestAnimationFrame)
  })
  await page.screenshot({ path: pathTo('../../../docs/public/demo.png') })
} finally {
  await Promise.all([browser.close(), site.close()])
}
