// What the compiler tells a user about the commonest mistakes.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'

/** Each mistake, with the words that the first three lines of its message must show. */
const mistakes: [name: string, source: string, words: string[]][] = [
  [
    'a misspelled reference',
    "c.struct({ count: c.u8, items: c.array(c.u8, 'cuont') })",
    [`Property '"there is no field 'cuont'"'`],
  ],
  [
    'a reference to text as a count',
    "c.struct({ name: c.ascii(4), data: c.bytes('name') })",
    ["the field 'name' has the wrong type"],
  ],
  ['a reference with no struct around it', "c.bytes('size').decode(bytes)", ["there is no field 'size'"]],
  ['a field named like an integer', 'c.struct({ b: c.u8, 7: c.u8 })', ['JavaScript would reorder it']],
  ['a missing field', 'c.struct({ id: c.u8, size: c.u8 }).encode({ id: 1 })', ["'size' is missing"]],
  ['a vector of the wrong length', 'c.array(c.f32le, 3).encode([1, 2])', ['[number, number]', '3']],
  ['a matrix of the wrong shape', 'c.matrix(c.f32le, 3, 2).encode(wide)', ['Mat<2, 3>', 'Mat<3, 2>']],
  [
    'a view of a varying size',
    'c.view(c.struct({ name: c.utf8(c.u8) }), bytes)',
    ["'undefined' is not assignable to type 'number'"],
  ],
  [
    'an outer reference inside dependent',
    "c.struct({ n: c.u8, wide: c.u8, list: c.dependent(['wide'], () => c.bytes('n')) })",
    ['list its name and take its value'],
  ],
  [
    'a misspelled tag',
    "c.struct({ kind: c.enumOf(c.u8, { ping: 1 }), body: c.union('kind', { a: ['pnig', c.u8] }) })",
    ["the field 'kind' never holds 'pnig'"],
  ],
  ['a vector of five', 'c.vector(c.f32le, 5)', ['2, 3 or 4']],
  [
    'a union that was not narrowed',
    'c.union(c.u8, { a: [1, c.u8], b: [2, c.ascii(1)] }).decode(bytes).value.length',
    ['string | number'],
  ],
]

const preamble =
  "import * as c from './index.js'; declare const bytes: Uint8Array; declare const wide: import('@shapewise/dim').Mat<2, 3>"
const messages: string[] = []

beforeAll(() => {
  const path = fileURLToPath(new URL('mistakes.ts', import.meta.url)).replaceAll('\\', '/')
  const text = [preamble, ...mistakes.map(([, source]) => source)].join('\n')
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === path ? text : readFile(name))
  const program = ts.createProgram([path], options, host)
  for (const { start, messageText } of program.getSemanticDiagnostics(program.getSourceFile(path))) {
    const index = text.slice(0, start).split('\n').length - 2
    messages[index] ??= ts.flattenDiagnosticMessageText(messageText, '\n')
  }
}, 120_000)

test.each(mistakes.map(([name, , words], index) => [name, words, index] as const))(
  '%s',
  (_, words, index) => {
    const opening = messages[index].split('\n').slice(0, 3).join('\n')
    for (const word of words) expect(opening).toContain(word)
    expect(messages[index]).toMatchSnapshot()
  },
)
