// TSDoc comments as Markdown.
import ts from 'typescript'

/** The address of an export's entry, if it has one. */
export type Resolve = (name: string) => string | undefined

const LABELS: Record<string, string> = {
  throws: '**Throws** ',
  returns: '**Returns** ',
  see: '**See** ',
  deprecated: '**Deprecated.** ',
  defaultValue: '**Default:** ',
}

/** The text of the comment before a declaration, without its stars. */
export function commentOf(node: ts.Node): string {
  const owner = ts.isVariableDeclaration(node) ? node.parent.parent : node
  const trivia = owner.getFullText().slice(0, owner.getLeadingTriviaWidth())
  const comment = [...trivia.matchAll(/\/\*\*([\s\S]*?)\*\//g)].at(-1)?.[1] ?? ''
  return comment.replace(/^[ \t]*\* ?/gm, '').trim()
}

export function linkTo(name: string, resolve: Resolve): string {
  const address = resolve(name)
  return address ? `[\`${name}\`](${address})` : `\`${name}\``
}

function prose(text: string, resolve: Resolve): string {
  return text
    .replace(/`[^`]*`|</g, (found) => (found === '<' ? '&lt;' : found))
    .replace(/\{@link\s+([^\s|}]+)[^}]*\}/g, (_, name) => linkTo(name, resolve))
    .replace(/^@param (\S+)(?: -)?/gm, '\n`$1`:')
    .replace(/^@(\w+) ?/gm, (_, tag) => `\n${LABELS[tag] ?? ''}`)
}

/** What a comment says before its first tag or example, and the rest. */
export function toMarkdown(comment: string, resolve: Resolve): [description: string, details: string] {
  const convert = (text: string): string =>
    text
      .split(/(^```[\s\S]*?^```)/m)
      .map((part, n) => (n % 2 === 1 ? part : prose(part, resolve)).trim())
      .join('\n\n')
      .trim()
  const end = comment.search(/^@|^```|$(?![\s\S])/m)
  return [convert(comment.slice(0, end)), convert(comment.slice(end))]
}
