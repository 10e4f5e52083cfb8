// What the compiler tells a user about the ten commonest mistakes.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'

const PREAMBLE = `import { type Dim } from '@shapewise/dim'
  import { inverse, type Mat, mat, solve, transform, type Vec, vec } from './index.js'
  declare const wide: Mat<2, 3>, tall: Mat<3, 2>, square: Mat<3, 3>, model: Mat<4, 4>
  declare const table: Mat<Dim<'samples'>, 3>, weights: Vec<Dim<'features'>>
  declare const xy: Vec<2>, xyz: Vec<3>, parsed: number[]
`

const TWO = '[number, number]'
const THREE = '[number, number, number]'

/** Each mistake, with the two sizes that the first three lines of its message must show. */
const mistakes = [
  ['inner sizes of a product', 'mat.mul(wide, wide)', 'Mat<2, 3>', 'Mat<3, 3>'],
  ['a sum of two shapes', 'mat.add(wide, tall)', 'Mat<3, 2>', 'Mat<2, 3>'],
  ['a sum of two lengths', 'vec.add(xyz, xy)', TWO, 'VecLike<3>'],
  ['a point without its w', 'mat.apply(model, xyz)', THREE, 'VecLike<4>'],
  ['a ragged literal', 'mat.of([[1, 2, 3], [4, 5]])', TWO, '<3>'],
  ['the inverse of a wide matrix', 'inverse(wide)', 'Mat<2, 3>', 'Mat<2, 2>'],
  ['a short right-hand side', 'solve(square, xy)', TWO, 'VecLike<3>'],
  ['an `out` of the wrong shape', 'mat.mul(wide, tall, square)', 'Mat<3, 3>', 'Mat<2, 2>'],
  ['an array of unknown length', 'transform.point(model, parsed)', 'number[]', 'VecLike<3>'],
  ['two names', 'mat.apply(mat.transpose(table), weights)', 'Dim<"features">', 'Dim<"samples">'],
]

const messages = new Map<string, string>()

beforeAll(() => {
  const path = fileURLToPath(new URL('mistakes.ts', import.meta.url)).replaceAll('\\', '/')
  const text = PREAMBLE + mistakes.map(([, source]) => source).join('\n')
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === path ? text : readFile(name))
  const program = ts.createProgram([path], options, host)
  const file = program.getSourceFile(path)
  for (const { start, messageText } of program.getSemanticDiagnostics(file)) {
    const source = text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    if (!messages.has(source)) messages.set(source, ts.flattenDiagnosticMessageText(messageText, '\n'))
  }
}, 180_000)

test.each(mistakes)('%s', (_, source, received, expected) => {
  const message = messages.get(source)
  const opening = message.split('\n').slice(0, 3).join('\n')
  expect(opening).toContain(received)
  expect(opening).toContain(expected)
  expect(`${source}\n${message}`).toMatchSnapshot()
})
