// The pages link to the rest of the repository, which works in plain Markdown. The site holds only the pages.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress'
import { root } from '../../../scripts/workspace.js'
import { docs } from '../folder.js'

const README = join(root, 'README.md')
const INSTALL_POINTER = /^\[.*\]\(\.\.\/README\.md#install\)$/m
/** The site serves the files of this folder from its root. */
const PUBLIC_FOLDER = /^(\.\.?\/)*public\//

function installSteps(): string {
  const steps = /^## Install\n([\s\S]*?)^## /m.exec(readFileSync(README, 'utf8'))?.[1]
  if (!steps) throw new Error('The README has no "## Install" section.')
  // Its links start from the root.
  return steps.replace(/\]\((?![a-z]+:)(#?)/g, (_, hash) => `](../${hash ? 'README.md#' : ''}`)
}

/** Where a link leads on the site, or `undefined` if that is a file of the repository that is not a page. */
function destination(href: string, page: string): string | undefined {
  if (/^([a-z]+:|#|\/)/.test(href)) return href
  const [path, anchor] = href.split('#')
  const file = resolve(dirname(page), path)
  if (file === README && anchor === 'install') return '/getting-started.md#install'
  const fromDocs = relative(docs, file).replaceAll('\\', '/')
  if (!fromDocs.startsWith('..')) return `/${fromDocs}${anchor ? `#${anchor}` : ''}`
  if (!existsSync(file)) throw new Error(`${page} links to ${href}, which does not exist.`)
  return undefined
}

/**
 * Puts the README's install steps in place of a line that only links to them, and turns links to other files
 * of the repository into text.
 */
export function repositoryLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.after('normalize', 'install-steps', (state) => {
    state.src = state.src.replace(INSTALL_POINTER, installSteps)
  })
  markdown.core.ruler.after('inline', 'repository-links', ({ tokens, env }) => {
    const { path: page } = env as Partial<MarkdownEnv>
    if (!page) return
    const inline = tokens.flatMap(({ children }) => children ?? [])
    for (const [position, open] of inline.entries()) {
      if (open.type === 'image') open.attrSet('src', open.attrGet('src')?.replace(PUBLIC_FOLDER, '/') ?? '')
      if (open.type !== 'link_open') continue
      const href = destination(open.attrGet('href') ?? '', page)
      if (href !== undefined) open.attrSet('href', href)
      else {
        const close = inline.find(({ type }, later) => later > position && type === 'link_close')
        open.type = 'text'
        if (close) close.type = 'text'
      }
    }
  })
}
