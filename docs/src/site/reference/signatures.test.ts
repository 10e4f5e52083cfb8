import ts from 'typescript'
import { expect, test } from 'vitest'
import { plainSignatures } from './signatures.js'

function plain(source: string) {
  const { statements } = ts.createSourceFile('f.d.ts', source, ts.ScriptTarget.Latest, true)
  return plainSignatures('f', statements.filter(ts.isFunctionDeclaration), new Map())
}

test('leaves out the checks, and writes out as an optional parameter', () => {
  const source = `function f<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
    a: VecLike<N> & SameLength<M>, b: VecLike<M>, ...out: OutArgument<Out, Given>): Returned<Out, Given, Vec<N>>`
  expect(plain(source)).toEqual(['f(a: VecLike<N>, b: VecLike<N>, out?: VecOut<N>): Vec<N>'])
})

test('joins the overloads that differ only in out, and keeps any others', () => {
  expect(
    plain(`function f<Out extends VecOut<3>>(out: Out): Out
      function f<Out extends VecOut<3>>(out: Out | undefined): Out | Vec<3>
      function f(): Vec<3>`),
  ).toEqual(['f(out?: VecOut<3>): Vec<3>'])
  expect(plain('function f(a: string): 1\nfunction f(a: number): 2')).toHaveLength(2)
})

test('keeps the constraint of a type parameter that stands alone', () => {
  expect(plain('function f<C extends AnyCodec>(codec: C): Infer<C>')).toEqual([
    'f<C extends AnyCodec>(codec: C): Infer<C>',
  ])
})
