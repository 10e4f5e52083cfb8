import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { blocksOf, claimedErrors } from '../examples/blocks.js'
import { docs } from '../folder.js'
import { CODE_PREFIX } from '../playground/sharing.js'
import { isExample } from '../site/twoslash.js'
import { dist, useSite, violationsOn } from './site.js'

const open = useSite()
const pages = readdirSync(dist, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.html') && file !== '404.html')
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => !file.startsWith('demo/'))
const htmlOf = (path: string) => readFileSync(join(dist, path.replace(/\/$/, '/index.html')), 'utf8')

/** One template writes the reference, so its overview and the pages of two packages stand for the rest. */
const UNIFORM = /^api\/(?!index|collections\/|kernels\/)/

test.for(pages)(
  '%s loads cleanly, fits a phone, is accessible and has its examples compiled',
  async (path) => {
    const { page, problems } = await open(path, { viewport: { width: 390, height: 800 } })
    await page.evaluate(() => document.fonts.ready)
    // Contrast is most of axe's time, and the pages share their colors. site.test.ts checks it on each kind of page.
    if (!UNIFORM.test(path)) expect(await violationsOn(page, ['color-contrast'])).toEqual([])
    expect(problems).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390)

    const examples = blocksOf(readFileSync(join(docs, path.replace(/html$/, 'md')), 'utf8')).filter(
      ({ code }) => isExample(code, path),
    )
    const errors = examples.flatMap(({ code }) => claimedErrors(code))
    expect(await page.locator('pre.twoslash:has([data-type])').count()).toBeGreaterThanOrEqual(
      examples.length,
    )
    expect(await page.locator('.twoslash-message').count()).toBe(errors.length)
  },
)

test('every link within the site leads to a page, and to a heading if it names one', () => {
  const broken = pages.flatMap((path) =>
    [...htmlOf(path).matchAll(/<a [^>]*href="((?![a-z]+:)[^"]+)"/g)]
      .map(([, href]) => new URL(href, `file:///${path}`))
      .filter(({ pathname, hash }) => {
        if (!existsSync(join(dist, pathname))) return true
        if (hash === '' || hash.startsWith(CODE_PREFIX)) return false
        return !htmlOf(pathname).includes(`id="${decodeURIComponent(hash.slice(1))}"`)
      })
      .map(({ pathname, hash }) => `${path} to ${pathname}${hash}`),
  )
  expect(broken).toEqual([])
})

test('a hover shows a type and a summary, until the pointer leaves', async () => {
  const { page } = await open('getting-started')
  // Scrolling to a name, or a font that arrives late, can move it from under the pointer. So point again.
  const hover = (name: string, shown: string) =>
    vi.waitFor(
      async () => {
        await page.mouse.move(0, 0)
        await page.locator(`[data-type]:text-is("${name}")`).last().hover()
        await page.getByRole('tooltip').getByText(shown).waitFor({ timeout: 3000 })
      },
      { timeout: 45_000 },
    )
  await hover('gram', 'const gram: Mat<2, 2>')
  await hover('zeros', 'A matrix of zeros.')
  await page.mouse.move(0, 0)
  await page.getByRole('tooltip').waitFor({ state: 'detached' })
})

test("a mistake is underlined, with the compiler's message in place of the quoted one", async () => {
  const { page } = await open('getting-started')
  const example = page.locator('pre:has(.twoslash-error)')
  expect(await example.locator('.twoslash-error').innerText()).toBe('a')
  expect(await example.locator('.twoslash-message').getAttribute('data-message')).toMatch(
    /^Argument of type 'Mat<2, 3>' is not assignable to parameter of type 'Mat<3, 3>'/,
  )
  expect(await example.innerText()).not.toContain('error')
})

test("getting started has the README's install steps", async () => {
  const { page } = await open('getting-started')
  const command = /^## Install\n[\s\S]*?^```sh\n(.*)/m.exec(
    readFileSync(join(docs, '../README.md'), 'utf8'),
  )?.[1]
  expect(await page.locator('main').innerText()).toContain(command)
})

test('the search finds an export in the reference', async () => {
  const { page, problems } = await open('')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill('sizedZeros')
  await page.locator('a.result[href*="/api/dim/"][href$="#sizedZeros"]').click()
  await page.getByText('A new typed array of zeros').first().waitFor()
  expect(problems).toEqual([])
})
