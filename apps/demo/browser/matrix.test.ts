import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { npyOf } from '../src/testing/npy.js'
import { colorsOf, dropFile, expectText, pickFile, pictureOf, useDemo } from './demo.js'

const open = useDemo()
const spectrum = (page: Page) => page.getByRole('region', { name: 'Singular values' })
const caption = (page: Page) => page.locator('.pictures figcaption').last()
const notes = (page: Page) => page.locator('.adjustments > .note')

async function openGrid(): Promise<Page> {
  const page = await open('matrix')
  await page.getByRole('region', { name: 'Coefficients' }).waitFor()
  return page
}

test('approximates the precipitation grid at any rank', async () => {
  const page = await openGrid()
  const [original, approximation] = ['Original', 'Approximation'].map((name) =>
    page.getByRole('img', { name }),
  )
  // The figures are numpy's.
  await expectText(spectrum(page)).toContain('Largest 293,100')
  await expectText(caption(page)).toBe('Rank 20 · error 18.29%')
  await expectText(notes(page)).toContain('it is 19.41%')
  await expectText(page.locator('.legend')).toBe('16 mm a year 3,873')
  await expectText(page.getByRole('list', { name: 'Columns' }).first()).toBe(
    '150° W 90° W 30° W 30° E 90° E 150° E',
  )
  expect((await colorsOf(original)).length).toBeGreaterThan(100)
  const before = await pictureOf(approximation)
  expect(before).not.toBe(await pictureOf(original))

  await page.getByRole('slider', { name: 'Rank' }).press('End')
  await expectText(caption(page)).toBe('Rank 168 · error 0.00%')
  await expect.poll(() => pictureOf(approximation)).not.toBe(before)
})

test('opens .npy and .mtx files, and says what is wrong with a bad one', async () => {
  const page = await openGrid()
  await pickFile(
    page,
    'a.npy',
    npyOf([
      [0, 3],
      [4, 0],
      [0, 0],
    ]),
  )
  await expectText(spectrum(page)).toContain('Largest 4 ')
  await expectText(notes(page)).toContain('it is 60.00%')
  await dropFile(page, 'a.mtx', '%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 12\n3 1 -5\n')
  await expectText(spectrum(page)).toContain('Largest 12 ')
  await expectText(notes(page)).toContain('it is 38.46%')
  await dropFile(page, 'bad.csv', 'a,b\n1,2\n3\n4,5\n')
  await expectText(page.getByRole('alert')).toMatch(/^Could not open bad\.csv\. Line 3/)
  await expectText(spectrum(page)).toContain('Largest 12')
})

test('gives the error of the picture on show, where the columns have different units', async () => {
  const page = await openGrid()
  await dropFile(page, 'units.csv', 'grams,meters\n1000,0\n0,1\n0,0\n')
  // Rank 1 loses the second column, which is one of two bright cells, but a thousandth of the numbers.
  await expectText(caption(page)).toBe('Rank 1 · error 70.71%')
  await expectText(page.getByRole('list', { name: 'Columns' }).first()).toBe('grams meters')
  await page.getByRole('radio', { name: 'full' }).check()
  await expectText(caption(page)).toBe('Rank 1 · error 0.10%')
  await expectText(page.locator('.legend')).toBe("0 in the file's own units 1,000")
})

test('fits one column of a CSV on the others, with its names as text', async () => {
  const page = await openGrid()
  const markup = '<img src=x onerror=alert(1)>'
  const rows = Array.from({ length: 9 }, (_, i) => `${i},${i * i},note,${5 + 2 * i - 3 * i * i}`)
  await dropFile(page, `${markup}.csv`, [`${markup},square,<b>remark</b>,y`, ...rows].join('\n'))
  const coefficients = page.getByRole('region', { name: 'Coefficients' })
  await expectText(coefficients).toBe(`intercept 5 ${markup} 2 square -3`)
  await expectText(page.getByRole('region', { name: `${markup}.csv` })).toContain('left out: <b>remark</b>')
  expect(await page.locator('main img').count()).toBe(0)

  await page.getByLabel('Column to fit').selectOption({ index: 0 })
  await expectText(coefficients).toBe('intercept -2.5 square 1.5 y 0.5')
})

test('takes a long SVD in a worker, which shows its progress and can be stopped', async () => {
  const page = await openGrid()
  const size = 2500
  const entries = Array.from({ length: 8 * size }, (_, k) => {
    const row = k >> 3
    return `${row + 1} ${((7 * row + 293 * (k & 7)) % size) + 1} ${Math.sin(k * k).toFixed(3)}`
  })
  const header = `%%MatrixMarket matrix coordinate real general\n${size} ${size} ${entries.length}`
  await dropFile(page, 'large.mtx', [header, ...entries].join('\n'))
  await page.getByRole('progressbar', { name: 'Taking the SVD of 2500 × 2500' }).waitFor()
  await expect.poll(() => page.workers().length).toBe(2)

  await page.getByRole('button', { name: 'Cancel' }).press('Enter')
  await expect.poll(() => page.getByRole('status').count()).toBe(0)
  await expect.poll(() => page.workers().length).toBe(1)
  await page.getByRole('slider', { name: 'Rank' }).press('ArrowRight')
  await expectText(caption(page)).toMatch(/^Rank 21 /)
})
