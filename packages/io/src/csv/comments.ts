// Lines that are marked as standing outside the table.
import type { Settings } from './options.js'

const MARK = /^\s*(#|%|\/\/)/

/** A formula's failure, such as `#DIV/0!`, or the `####` of a narrow column. It starts no comment. */
const SPREADSHEET_ERROR = /^\s*#(?:N\/[AD]|NV\b|[¡¿]?[\p{Lu}/0]+[!?]|#{2,}(?=[,;\t|]\s*[-\d]))/u

/** The rule under a header or above footnotes, as Markdown and SQL shells draw it, or a code fence. */
const RULE = /^(?:\s*```|(?=[-=+|:\s]+$).*[-=]{3}|_{3,}[,;\t]*$)/

/** What marks a line as a comment, if anything does. */
export function markOf(text: string, { comment }: Settings): string | undefined {
  if (comment !== undefined)
    return comment !== false && text.trimStart().startsWith(comment) ? comment : undefined
  const mark = MARK.exec(text)?.[1]
  return mark && !SPREADSHEET_ERROR.test(text) ? mark : undefined
}

export function isComment(text: string, settings: Settings): boolean {
  return markOf(text, settings) !== undefined
}

export function isRule(text: string): boolean {
  return RULE.test(text)
}

/** Whether the mark is part of a word, as in `#ff8000`. What the caller has called a comment never is. */
export function isLabelLike(text: string, { comment }: Settings): boolean {
  return comment === undefined && /^\s*(?:#|%|\/\/)[^\s#%/]/.test(text)
}

/** Whether the mark reads as a word of its own, as in `% growth` and `# of visits`. */
export function isPhraseLike(text: string, { comment }: Settings): boolean {
  return comment === undefined && /^\s*(?:% |# of )/i.test(text)
}
