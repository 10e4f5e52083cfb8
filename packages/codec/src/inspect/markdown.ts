import type { FieldLayout } from './layout.js'

/** A code span, in which a user's names cannot become markup or end the cell. */
function code(text: string): string {
  const escaped = text.replace(/\s*[\r\n]\s*/g, ' ').replaceAll('|', '\\|')
  let fence = '`'
  while (escaped.includes(fence)) fence += '`'
  return fence === '`' ? `\`${escaped}\`` : `${fence} ${escaped} ${fence}`
}

function cellsOf({ path, type, offset, position, size, stride, bits }: FieldLayout): string[] {
  const place = offset === undefined ? code(position) : position
  return [
    path ? code(path) : '(all)',
    bits ? `${place}, bit ${bits.offset}` : place,
    bits ? `${bits.width} bit${bits.width === 1 ? '' : 's'}` : `${size ?? 'varies'}`,
    stride === undefined ? code(type) : `${code(type)}, stride ${stride}`,
  ]
}

export function markdownTable(fields: readonly FieldLayout[]): string {
  const rows = [['Field', 'Offset', 'Size', 'Type'], ['---', '---', '---', '---'], ...fields.map(cellsOf)]
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
