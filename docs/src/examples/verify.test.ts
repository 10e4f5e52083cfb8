import { expect, test } from 'vitest'
import { blocksOf } from './blocks.js'
import { compileTogether } from './compile.js'
import { verify } from './verify.js'

const mistake = "Math.abs('1')\n"
const falseClaims = [
  { name: 'an error that is not listed', code: mistake, reason: /TS2345/ },
  { name: 'a listed error that is absent', code: '// @errors: 2345\n', reason: /\[\] to deeply equal/ },
  { name: 'two errors listed as one', code: `// @errors: 2345\n${mistake}${mistake}`, reason: /2345, 2345/ },
  { name: 'a misquoted error', code: `// @errors: 2345\n${mistake}// error: 'boolean'\n`, reason: /contain/ },
  { name: 'a wrong result', code: 'console.log(1 + 1) // => 3', reason: /'2' to be '3'/ },
  { name: 'a result that is not shown', code: 'console.log(2)', reason: /'2' to be ''/ },
  { name: 'a result that is not printed', code: 'Math.abs(2) // => 2', reason: /'' to be '2'/ },
  { name: 'a crash', code: "console.log(2) // => 2\nJSON.parse('')", reason: /to be undefined/ },
]
const errorsOf = compileTogether(falseClaims)

test.for(falseClaims)('refuses $name', async (example) => {
  await expect(verify(example.code, errorsOf(example))).rejects.toThrow(example.reason)
})

test('finds blocks in lists and in doc comments, and passes over other languages', () => {
  const text = '```sh\nls\n```\n- item\n  ```ts\n  a\n  ```\n/**\n * ```ts\n * b\n *\n *   c\n * ```\n */'
  expect(blocksOf(text)).toEqual([
    { line: 5, code: 'a\n' },
    { line: 9, code: 'b\n\n  c\n' },
  ])
})

test('reads the errors that a comment above the fence claims', () => {
  const text = '<!-- @errors: 2345 2322 -->\n```ts\na\n```\n\n```ts\nb\n```'
  expect(blocksOf(text)).toEqual([
    { line: 2, code: '// @errors: 2345 2322\na\n' },
    { line: 6, code: 'b\n' },
  ])
})
