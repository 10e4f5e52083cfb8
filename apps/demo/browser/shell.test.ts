import { expect, test } from 'vitest'
import { expectText, useDemo } from './demo.js'

const open = useDemo()

test('each view has a URL, is reached by keyboard, and fits a narrow phone in light and dark', async () => {
  const page = await open('', { viewport: { width: 320, height: 640 }, reducedMotion: 'reduce' })
  const views = { Scene: 'canvas.stage', Fluid: 'canvas.tank', Packets: '.hex', Matrix: '.coefficients' }
  await page.getByRole('navigation').waitFor()
  for (const [title, content] of Object.entries(views)) {
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await page.locator(content).first().waitFor()
    expect(page.url()).toMatch(new RegExp(`#/${title.toLowerCase()}$`))
    await expect.poll(() => page.title()).toBe(`${title} · Shapewise`)
    expect(await page.evaluate(() => document.documentElement.scrollWidth), title).toBe(320)
  }

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const light = await background()
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(background).not.toBe(light)

  await page.goBack()
  await expectText(page.getByRole('heading', { level: 1 })).toBe('Packets')

  const manual = await page
    .getByRole('link', { name: 'Manual' })
    .evaluate((link: HTMLAnchorElement) => link.href)
  expect(manual).toBe(new URL('/', page.url()).href)
})
