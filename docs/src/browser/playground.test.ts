import { expect, test } from 'vitest'
import { claimedOutput, collapse } from '../examples/blocks.js'
import { samples } from '../playground/samples.js'
import { hashOf } from '../playground/sharing.js'
import { useSite } from './site.js'

const open = useSite()

async function openPlayground(hash = '') {
  const { page, problems } = await open(`playground${hash}`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  const compiler = page.getByRole('region', { name: 'Compiler' })
  const output = page.getByRole('region', { name: 'Output' })
  await compiler.getByText('No errors').waitFor()
  return {
    page,
    problems,
    compiler,
    program: () => page.getByRole('textbox', { name: 'Program' }).innerText(),
    type: (code: string) => page.getByRole('textbox', { name: 'Program' }).fill(code),
    async press(button: string, until: string) {
      await page.getByRole('button', { name: button }).click()
      await output.getByRole('status').getByText(until).waitFor()
    },
    printed: () => output.locator('pre').allInnerTexts(),
    output,
  }
}

test('underlines a shape mistake, which the run time refuses too', async () => {
  const { page, problems, compiler, type, press, printed } = await openPlayground()
  await type("import { mat } from '@shapewise/linalg'\nmat.mul(mat.zeros(2, 3), mat.zeros(4, 5))")
  expect(await page.locator('.cm-lintRange-error').innerText()).toBe('mat.zeros(4, 5)')
  expect(await compiler.innerText()).toMatch(/Line 2: .*Mat<4, 5>.*Mat<3, 5>/)
  await press('Run', 'Failed')
  expect(await printed()).toEqual([expect.stringMatching(/^DimensionError: mat\.mul: .*2x3.*4x5/)])
  expect(problems).toEqual([])
})

test('runs what is typed, with subpaths, SIMD and a top-level await, and shows text as text', async () => {
  const { problems, type, press, printed } = await openPlayground()
  await type(`import { activeKernels } from '@shapewise/linalg'
    import { cross } from '@shapewise/linalg/vec'
    console.log(cross([1, 0, 0], [0, 1, 0]), activeKernels(), await Promise.resolve('<b>text</b>'))`)
  await press('Run', 'Finished')
  expect(await printed()).toEqual(['[ 0, 0, 1 ] simd <b>text</b>'])
  expect(problems).toEqual([])
})

test('each sample checks and prints as it does in Node', async () => {
  const { page, problems, compiler, press, printed } = await openPlayground()
  for (const { title, code } of samples) {
    const claimed = claimedOutput(code)
    await page.getByRole('combobox', { name: 'Sample' }).selectOption(title)
    await compiler.getByText(claimed ? 'No errors' : '1 error').waitFor()
    await press('Run', claimed ? 'Finished' : 'Failed')
    if (claimed) expect(collapse((await printed()).join('\n'))).toBe(claimed)
  }
  expect(problems).toEqual([])
})

test('stops an endless loop that prints, and runs again', async () => {
  const { type, press, printed, output } = await openPlayground()
  await type('for (;;) console.log(1)')
  await press('Run', 'Running…')
  await output.getByText('output ends after 1000 lines').waitFor()
  await press('Stop', 'Stopped')
  await type('console.log(2)')
  await press('Run', 'Finished')
  expect(await printed()).toEqual(['2'])
})

test.for([
  ["import 'left-pad'", /Cannot import left-pad/],
  ["setTimeout(() => { throw new Error('late') })", /late/],
  ["Promise.reject(new Error('unheard'))", /unheard/],
  ['if (', /SyntaxError/],
] as const)('reports the failure of %s', async ([code, message]) => {
  const { type, press, printed } = await openPlayground()
  await type(code)
  await press('Run', 'Failed')
  expect(await printed()).toEqual([expect.stringMatching(message)])
})

test('shows a type on hover, and completes a name', async () => {
  const { page, type } = await openPlayground()
  await type("import { mat } from '@shapewise/linalg'\nconst turned = mat.transpose(mat.zeros(2, 3))\n")
  await page.locator('.cm-line', { hasText: 'turned' }).hover({ position: { x: 80, y: 10 } })
  expect(await page.locator('.hover-card').innerText()).toContain('const turned: Mat<3, 2>')
  await page.keyboard.type('mat.iden')
  await page.getByRole('option', { name: 'identity' }).waitFor()
})

test('a shared link opens its program, and runs it only when asked', async () => {
  const author = await openPlayground()
  await author.type("console.log('½ <b>😀')")
  await author.page.getByRole('button', { name: 'Share' }).click()
  await author.page.getByText('The link is copied.').waitFor()
  const link = await author.page.evaluate(() => navigator.clipboard.readText())

  const { page, press, printed, output } = await openPlayground(new URL(link).hash)
  await page.getByText('It runs only when you press Run.').waitFor()
  expect(await output.getByRole('status').innerText()).toBe('')
  await press('Run', 'Finished')
  expect(await printed()).toEqual(['½ <b>😀'])
})

test('work survives a reload, and a link does not replace it', async () => {
  const { page, type, program } = await openPlayground()
  await type('// mine')
  await page.reload()
  expect(await program()).toBe('// mine')

  await page.goto(page.url() + hashOf('// theirs'))
  await page.getByText('// theirs').waitFor()
  await type('// theirs, edited')
  // A reload takes the address that the browser holds, which hears of the page's change a moment later.
  await expect.poll(() => new URL(page.url()).hash).toBe(hashOf('// theirs, edited'))
  await page.reload()
  expect(await program()).toBe('// theirs, edited')
  await page.getByRole('link', { name: 'Playground', exact: true }).click()
  await expect.poll(program).toBe('// mine')
})

test('says so when a link is damaged', async () => {
  const { page } = await openPlayground('#code=_w')
  expect(await page.locator('.playground-notice').innerText()).toContain('damaged')
})

test("a program has neither the site's origin nor its storage, and cannot fetch its files", async () => {
  const { page, type, press, printed } = await openPlayground()
  await type(`console.log(self.origin)
    try { indexedDB.open('notes') } catch { console.log('no storage') }
    await fetch('${new URL('logo.svg', page.url())}', { mode: 'no-cors' }).catch(() => console.log('no network'))`)
  await press('Run', 'Finished')
  expect(await printed()).toEqual(['null', 'no storage', 'no network'])
})

test('an error leads with its useful line, and folds the rest away', async () => {
  const { compiler, type } = await openPlayground()
  await type("import { mat } from '@shapewise/linalg'\nmat.from(2, 2, [1, 2, 3])")
  expect(await compiler.locator('.thrown').innerText()).toBe('Line 2: 3 elements do not make a 2x2 matrix')
  await compiler.getByText('The whole message').click()
  expect(await compiler.innerText()).toContain('is not assignable')
})
