// Asks twoslash for the types and errors in a page's examples.
import { createTwoslasher } from 'twoslash'
import { compilerOptions } from '../examples/compiler-options.js'
import { docs } from '../folder.js'

/** A stretch of an example, and what the compiler says about it. */
export interface Annotation {
  readonly kind: 'type' | 'error'
  readonly start: number
  readonly end: number
  readonly text: string
  readonly documentation?: string | undefined
}

const twoslash = createTwoslasher({
  vfsRoot: docs,
  compilerOptions,
  // The tests hold each example to the errors that it claims. The site shows what the compiler says.
  handbookOptions: { noErrorValidation: true, keepNotations: true },
  shouldGetHoverInfo: (name) => name !== 'console' && name !== 'log',
})

/** Compiles the examples as the files of one program, since setting one up costs more than checking them. */
export function annotate(examples: readonly string[]): Annotation[][] {
  let source = ''
  const offsets = examples.map((code, n) => {
    source += `// @filename: example-${n}.ts\n${code}\n`
    return source.length - code.length - 1
  })
  const { errors, hovers } = twoslash(source, 'ts')

  return offsets.map((offset, n) =>
    [...errors, ...hovers]
      .filter(({ start }) => start >= offset && start <= offset + examples[n].length)
      .map((node) => ({
        kind: node.type === 'error' ? 'error' : 'type',
        start: node.start - offset,
        end: node.start - offset + node.length,
        text: node.text,
        documentation: node.type === 'hover' ? node.docs : undefined,
      })),
  )
}
