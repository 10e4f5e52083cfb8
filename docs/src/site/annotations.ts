// Asks twoslash for the types and errors in a page's examples.
import type { VirtualTypeScriptEnvironment } from '@typescript/vfs'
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

/** Twoslash saves each file again before it asks for its errors, which would start a new checker each time. */
class IgnoringUnchangedFiles extends Map<string, VirtualTypeScriptEnvironment> {
  override set(key: string, environment: VirtualTypeScriptEnvironment): this {
    const { getSourceFile, updateFile } = environment
    environment.updateFile = (path, text) => {
      if (getSourceFile(path)?.text !== text) updateFile(path, text)
    }
    return super.set(key, environment)
  }
}

const twoslash = createTwoslasher({
  vfsRoot: docs,
  compilerOptions,
  cache: new IgnoringUnchangedFiles(),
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
