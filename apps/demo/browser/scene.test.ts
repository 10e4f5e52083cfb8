import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { colorsOf, expectText, pictureOf, useDemo } from './demo.js'

const open = useDemo()
const figures = (page: Page) => page.getByRole('region', { name: 'Each frame' }).locator('.stats')
// WebGL is drawn in software here, so the picture is small, and still unless a test plays it.
const small = { viewport: { width: 400, height: 700 }, reducedMotion: 'reduce' } as const

test('draws its beads in the chosen colors, culls them, turns and moves', async () => {
  const page = await open('scene', small)
  const stage = page.locator('canvas.stage')
  await page.getByRole('slider', { name: 'Distance' }).press('End')
  await expectText(figures(page)).toContain('In view 12,000')
  expect((await colorsOf(stage)).length).toBeGreaterThan(1000)

  const changes = [
    () => page.getByLabel('Colormap').selectOption('viridis'),
    () => stage.press('ArrowRight'),
    () => stage.dragTo(stage, { targetPosition: { x: 50, y: 50 } }),
    async () => {
      await page.getByRole('slider', { name: 'Distance' }).press('Home')
      await expectText(figures(page)).toMatch(/^In view \d,\d{3} /)
    },
    async () => {
      await page.getByRole('button', { name: 'Play' }).click()
      await expectText(figures(page)).toMatch(/Frame time \d+\.\d ms/)
    },
  ]
  for (const change of changes) {
    const before = await pictureOf(stage)
    await change()
    await expect.poll(() => pictureOf(stage)).not.toBe(before)
  }
})

test("lays its uniforms out as the browser's compiler does, and comes back after a lost context", async () => {
  const page = await open('scene', small)
  const stage = page.locator('canvas.stage')
  await expectText(figures(page)).toMatch(/^In view \d/)
  const offsets = await stage.evaluate((canvas: HTMLCanvasElement) => {
    const gl = canvas.getContext('webgl2') as WebGL2RenderingContext
    const program = gl.getParameter(gl.CURRENT_PROGRAM)
    const names = ['viewProjection', 'eye', 'beadRadius', 'light'].map((name) => `scene.${name}`)
    return gl.getActiveUniforms(program, gl.getUniformIndices(program, names) ?? [], gl.UNIFORM_OFFSET)
  })
  const listed = await page.getByRole('row', { name: /^Uniforms\./ }).allInnerTexts()
  expect(listed.map((row) => Number(row.split(' at ')[1]))).toEqual([...offsets])

  const before = await pictureOf(stage)
  const context = await stage.evaluateHandle((canvas: HTMLCanvasElement) =>
    canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context'),
  )
  await context.evaluate((extension) => extension?.loseContext())
  await expectText(page.getByRole('alert')).toContain('stopped WebGL')
  await context.evaluate((extension) => extension?.restoreContext())
  await expect.poll(() => pictureOf(stage)).toBe(before)
})

test('says so where WebGL 2 is missing', async () => {
  const page = await open('packets', small)
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: string) {
        return kind === 'webgl2' ? null : getContext.call(this, kind)
      },
    })
  })
  await page.getByRole('link', { name: 'Scene' }).click()
  await expectText(page.getByRole('alert')).toBe(
    'This scene needs WebGL 2, which this browser lacks or has turned off.',
  )
})
