import { expect, test } from 'vitest'
import { runExample } from './run.js'

test('what an example prints late is its own, and does not reach the next', async () => {
  expect(await runExample("setTimeout(() => console.log('late'), 20)")).toEqual({ printed: 'late\n' })
  expect(await runExample("console.log('next')")).toEqual({ printed: 'next\n' })
})

test.for([
  ['a late error', "setTimeout(() => { throw new Error('late') })", /late/],
  ['a rejection that nothing handles', "Promise.reject(new Error('dropped'))", /dropped/],
  ['a wait without end', 'await new Promise(() => {})', /never settles/],
  ['an exit', 'process.exit(3)', /ended its process/],
] as const)('%s is a failure, which the next example does not feel', async ([, code, reason]) => {
  expect((await runExample(code)).failure).toMatch(reason)
  expect(await runExample('console.log(1)')).toEqual({ printed: '1\n' })
})

test('examples share a process, but for one that flips a switch', async () => {
  const printStart = 'console.log(performance.timeOrigin)'
  const first = await runExample(printStart)
  const flipped = await runExample(
    `import { setKernels } from '@shapewise/kernels'\n${printStart}\nsetKernels('plain')`,
  )
  expect(flipped.failure).toBeUndefined()
  expect(flipped.printed).not.toBe(first.printed)
  expect(await runExample(printStart)).toEqual(first)
})
