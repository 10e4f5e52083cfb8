// Shows the compiler's types and errors in the examples. A type is an attribute, which hovers.ts displays:
// with a component for each, as in the stock integration, the site takes several times as long to build.
import type { MarkdownEnv, MarkdownOptions, MarkdownRenderer } from 'vitepress'
import { withoutClaimedErrors } from '../examples/blocks.js'
import { type Annotation, annotate } from './annotations.js'

type Transformer = NonNullable<MarkdownOptions['codeTransformers']>[number]

/** For the page that is being rendered, by the text of each example. */
let annotationsByCode = new Map<string, Annotation[]>()

/** In the reference, a block that imports nothing is a signature. */
export function isExample(code: string, page: string): boolean {
  return !page.startsWith('api/') || /^import /m.test(code)
}

/** Compiles every TypeScript block, so that the pages need no marks and stay plain Markdown. */
export function compileExamples(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('compile-examples', ({ tokens, env }) => {
    const { relativePath = '' } = env as Partial<MarkdownEnv>
    const blocks = tokens.filter(
      ({ type, info, content }) => type === 'fence' && info === 'ts' && isExample(content, relativePath),
    )
    if (blocks.length === 0) return
    for (const block of blocks) block.content = withoutClaimedErrors(block.content)
    const examples = blocks.map(({ content }) => content.trimEnd())
    annotationsByCode = new Map(annotate(examples).map((annotations, n) => [examples[n], annotations]))
  })
}

/** Errors come first, so they win over the types within them. */
function withoutOverlaps(annotations: readonly Annotation[]): Annotation[] {
  const kept: Annotation[] = []
  for (const next of annotations) {
    if (kept.every(({ start, end }) => next.start >= end || next.end <= start)) kept.push(next)
  }
  return kept
}

export const showAnnotations: Transformer = {
  preprocess(code, options) {
    options.decorations = withoutOverlaps(annotationsByCode.get(code) ?? []).map(
      ({ kind, start, end, text, documentation }) => ({
        start,
        end,
        alwaysWrap: kind === 'error',
        properties:
          kind === 'error'
            ? { class: 'twoslash-error' }
            : { 'data-type': text, 'data-summary': documentation?.split(/\n\n/)[0] },
      }),
    )
  },

  pre(element) {
    const annotations = annotationsByCode.get(this.source)
    if (!annotations) return
    this.addClassToHast(element, 'twoslash')
    for (const { end, text } of annotations.filter(({ kind }) => kind === 'error')) {
      const line = this.lines[this.source.slice(0, end).split('\n').length - 1]
      // The message is an attribute too, which keeps it out of the copied code.
      const properties = { class: 'twoslash-message', role: 'note', 'data-message': text }
      line.children.push({ type: 'element', tagName: 'span', properties, children: [] })
    }
  },
}
