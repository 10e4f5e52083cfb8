import { expect, test } from 'vitest'
import speed from '../site/speed.data.js'
import { useSite, violationsOn } from './site.js'

const open = useSite()

const KINDS_OF_PAGE = ['', 'getting-started', 'playground', 'api/linalg/mat/products']

test.for(
  KINDS_OF_PAGE.flatMap((path) => (['light', 'dark'] as const).map((scheme) => [path, scheme] as const)),
)('axe finds nothing on /%s, wide and %s', async ([path, colorScheme]) => {
  const { page } = await open(path, { colorScheme, viewport: { width: 1440, height: 900 } })
  if (path === 'playground') await page.getByText('No errors').waitFor()
  expect(await violationsOn(page)).toEqual([])
})

test("the home page's example becomes an editor, with its error", async () => {
  const { page, problems } = await open('')
  await page.getByRole('button', { name: 'Edit and run it here' }).click()
  await page.getByRole('region', { name: 'Compiler' }).getByText('1 error').waitFor()
  await page.getByRole('button', { name: 'Run' }).click()
  await page.getByRole('region', { name: 'Output' }).getByText('[ 3, 2, 1 ]').waitFor()
  expect(problems).toEqual([])
})

test("the home page charts the benchmark's results, and leads to the demo", async () => {
  const { page } = await open('', { reducedMotion: 'reduce' })
  const shown = await page.locator('.speed-row strong').allInnerTexts()
  expect(shown.map(Number.parseFloat)).toEqual(speed.load().map(({ mean }) => expect.closeTo(mean, 1)))
  await page.getByRole('main').getByRole('link', { name: 'Demo', exact: true }).click()
  await page.locator('canvas').first().waitFor()
  expect(page.url()).toContain('/demo/')
})

test('an example opens in the playground', async () => {
  const { page } = await open('getting-started')
  const link = page.getByRole('link', { name: 'Open in playground' }).first()
  const example = await link.locator('xpath=../preceding-sibling::div[1]//code').innerText()
  await link.click()
  await page.getByText('This program came with the link.').waitFor()
  expect(await page.getByRole('textbox', { name: 'Program' }).innerText()).toContain(example.split('\n')[0])
})

test('searching for "multiply" finds mat.mul, whose entry shows the plain signature first', async () => {
  const { page } = await open('')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill('multiply')
  await page.locator('a.result[href$="/api/linalg/mat/products.html#mul"]').click()
  await page.getByText('mat.mul(a: Mat<R, K>, b: Mat<K, C>, out?: Mat<R, C>): Mat<R, C>').waitFor()
  expect(await page.locator('main').innerText()).not.toContain('OutArgument')
  await page.getByText('Full declaration').first().click()
  expect(await page.locator('main').innerText()).toContain('OutArgument')
})

test('the reference has the threads entry, and no internal one', async () => {
  const { page } = await open('api/kernels/threads/')
  await page.getByRole('heading', { name: 'useThreads' }).waitFor()
  expect(await page.locator('.VPSidebar').innerText()).not.toContain('internal')
})
