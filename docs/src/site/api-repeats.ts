// TypeDoc follows each signature with sections that spell it out again. Those that describe nothing go.

const BARE_TABLE = /^#+ (?:Type )?Parameters\n\n\|(?!.*Description).*\n(?:\|.*\n)+\n?/
const BARE_RETURN = /^#+ Returns\n\n.*\n\n?(?=^#|^\*\*\*|(?![\s\S]))/
const REPEATS = new RegExp(`(?:${BARE_TABLE.source}|${BARE_RETURN.source})+`, 'gm')
const LINK = /\[`\w+`\]\([^)]+\)/g

/** Keeps the links of the sections that it removes, since a signature has none. */
export function withoutRepeats(page: string): string {
  return page.replace(REPEATS, (sections, position: number) => {
    // An interface has no signature, so its type parameters stand nowhere else.
    const above = page.slice(page.lastIndexOf('\n#', position - 2), position)
    if (!above.includes('```')) return sections
    const links = [...new Set(sections.match(LINK))]
    return links.length > 0 ? `Types: ${links.join(', ')}\n\n` : ''
  })
}
