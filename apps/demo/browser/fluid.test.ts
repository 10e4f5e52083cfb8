import { expect, test } from 'vitest'
import { colorsOf, expectText, pictureOf, useDemo } from './demo.js'

const open = useDemo()

test('flows at once, and shows its frame time', async () => {
  const page = await open('fluid')
  const tank = page.locator('canvas.tank')
  await expectText(page.getByRole('region', { name: 'Simulation' })).toMatch(
    /128 × 128.*Frame time \d+\.\d ms/,
  )
  const before = await pictureOf(tank)
  await expect.poll(() => pictureOf(tank)).not.toBe(before)
})

test('shows each quantity through any colormap, smooth or banded, with a legend to match', async () => {
  const page = await open('fluid', { reducedMotion: 'reduce' })
  const [tank, legend] = [page.locator('canvas.tank'), page.getByRole('img', { name: 'Color scale' })]
  await page.getByRole('button', { name: 'Play' }).waitFor()
  await expect.poll(async () => (await colorsOf(tank)).length).toBeGreaterThan(100)

  await page.getByRole('radio', { name: 'density' }).focus()
  for (const unit of ['cells per step 1.5', 'cells per step² 0.12']) {
    const before = await pictureOf(tank)
    await page.keyboard.press('ArrowRight')
    await expectText(page.locator('.legend')).toBe(`0 ${unit}`)
    await expect.poll(() => pictureOf(tank)).not.toBe(before)
  }

  await page.getByLabel('Colormap').selectOption('gray')
  await expect.poll(async () => (await colorsOf(tank)).every((color) => /^(..)\1\1$/.test(color))).toBe(true)
  await page.getByRole('radio', { name: 'banded' }).check()
  await expect.poll(() => colorsOf(legend)).toHaveLength(10)
  await expect.poll(async () => (await colorsOf(tank)).sort()).toEqual((await colorsOf(legend)).sort())
})

test('is stirred by the pointer and by the arrow keys', async () => {
  const page = await open('fluid')
  const tank = page.locator('canvas.tank')
  const colorCount = async () => (await colorsOf(tank)).length
  const stirs = [
    async () => {
      await tank.hover({ position: { x: 100, y: 100 } })
      await tank.hover({ position: { x: 300, y: 200 } })
    },
    () => tank.press('ArrowRight'),
  ]
  await page.getByLabel('Jets').uncheck()
  for (const stir of stirs) {
    await page.getByRole('button', { name: 'Clear' }).click()
    await expect.poll(colorCount).toBe(1)
    await stir()
    await expect.poll(colorCount).toBeGreaterThan(5)
  }
})
