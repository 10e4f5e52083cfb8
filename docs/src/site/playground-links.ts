import type { MarkdownEnv, MarkdownRenderer } from 'vitepress'
import { hashOf } from '../playground/sharing.js'
import { isExample } from './twoslash.js'

/** The playground has our packages and a worker's globals: no other module, no page and no Node. */
const NEEDS_MORE =
  /from '(?!@shapewise\/(?!blas|formats|kernels\/threads))|^declare |\b(document|window|process|Buffer|navigator)\.|\b(fetch|Worker)\(|import\.meta/m

/** Puts a link to the playground under each example that can run there. */
export function playgroundLinks(markdown: MarkdownRenderer): void {
  const { fence } = markdown.renderer.rules
  markdown.renderer.rules.fence = (tokens, index, options, env: Partial<MarkdownEnv>, renderer) => {
    const { info, content } = tokens[index]
    const block = fence?.(tokens, index, options, env, renderer) ?? ''
    if (info !== 'ts' || !isExample(content, env.relativePath ?? '') || NEEDS_MORE.test(content)) return block
    return `${block}<p class="open-in-playground"><a href="/playground.html${hashOf(content)}">Open in playground</a></p>`
  }
}
