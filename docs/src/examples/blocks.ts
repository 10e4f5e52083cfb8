// Finds the examples in a text, and reads what each claims about itself.

export interface Block {
  /** The line of the opening fence, counted from 1. */
  readonly line: number
  readonly code: string
}

/** The prefix is the indent of a list item, the `>` of a quotation or the `*` of a doc comment. */
const FENCE = /^(?<prefix>[ \t>*]*)```(?:ts|typescript)\b.*\n(?<body>[\s\S]*?)^\k<prefix>```/gm

/** A README claims its errors in a comment on the line above the fence, which its readers do not see. */
const HIDDEN_ERRORS = /^[ \t>]*<!-- (@errors:.*) -->$/

/** A line that quotes the compiler for readers of the plain Markdown. The site shows the error itself. */
const QUOTED_ERROR = /^[ \t]*\/\/ error: (.*)\n/gm

/** The TypeScript blocks of a Markdown page, or of a source file's doc comments. */
export function blocksOf(text: string): Block[] {
  return [...text.matchAll(FENCE)].map(({ index, groups: { prefix, body } = {} }) => {
    const linesBefore = text.slice(0, index).split('\n')
    const hidden = HIDDEN_ERRORS.exec(linesBefore.at(-2) ?? '')
    const lines = body.split('\n').map((line) => line.slice(prefix.length))
    if (hidden) lines.unshift(`// ${hidden[1]}`)
    return { line: linesBefore.length, code: lines.join('\n') }
  })
}

/** The codes after `// @errors:`, one for each error, in ascending order. */
export function claimedErrors(code: string): number[] {
  const codes = /^\/\/ @errors:(.*)$/m.exec(code)?.[1].match(/\d+/g) ?? []
  return codes.map(Number).sort((a, b) => a - b)
}

/** An example as the site and the playground show it, where the compiler speaks for itself. */
export function withoutClaimedErrors(code: string): string {
  return code.replace(/^\/\/ @errors:.*\n/m, '').replace(QUOTED_ERROR, '')
}

/** The parts of the compiler's messages that an example quotes after `// error:`. */
export function quotedErrors(code: string): string[] {
  return [...code.matchAll(QUOTED_ERROR)].map(([, quote]) => collapse(quote))
}

/**
 * The text after each `// =>`. It is `undefined` for an example that claims no output, and either prints
 * nothing or cannot run because it only declares its input.
 */
export function claimedOutput(code: string): string | undefined {
  const lines = [...code.matchAll(/\/\/ =>(.*)$/gm)].map(([, text]) => text)
  const prints = code.includes('console.log') && !/^declare /m.test(code)
  return lines.length > 0 || prints ? collapse(lines.join('\n')) : undefined
}

export function collapse(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
