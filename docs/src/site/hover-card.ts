/** A type and its summary, as the compiler words them. The examples and the playground both show this. */
export function hoverCard(type: string, summary: string): HTMLElement {
  const element = (tag: string, ...children: (Node | string)[]): HTMLElement => {
    const created = document.createElement(tag)
    created.append(...children)
    return created
  }
  const signature = type.replace(/^\(alias\) |\n(import|export) [\w.]+$/g, '')
  const words = summary
    .replace(/\n?\{@link\s+(.*?)\s*\}\n?/g, '`$1`')
    .split('`')
    .map((text, n) => (n % 2 === 1 ? element('code', text) : text))

  const card = element('div', element('pre', signature), ...(summary ? [element('p', ...words)] : []))
  card.className = 'hover-card'
  return card
}
