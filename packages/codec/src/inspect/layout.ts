import type { AnyCodec } from '../core/codec.js'
import { nodeOf } from '../core/define.js'
import { extendPath } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { markdownTable } from './markdown.js'

/** One row of a layout. */
export interface FieldLayout {
  /** Such as `header.size`. `items[0]` stands for every element, and `body<ping = 1>` for one case. */
  readonly path: string
  /** Such as `u32be` or `ascii(8)`. */
  readonly type: string
  /** In bytes from the start, or `undefined` after a field whose size varies. */
  readonly offset: number | undefined
  /** The same in words, which always exist: `12`, or `end of name + 4`. */
  readonly position: string
  /** In bytes, or `undefined` if it varies. */
  readonly size: number | undefined
  /** For an array or a matrix: the bytes from one element, or one column, to the next. */
  readonly stride?: number
  /** For a bit field: where it starts in its first byte, counted in the order of the fields, and its width. */
  readonly bits?: { readonly offset: number; readonly width: number }
}

/** Where the fields of a codec lie. */
export interface Layout {
  readonly size: number | undefined
  /** Every field at any depth, each before its parts. */
  readonly fields: readonly FieldLayout[]
  /** The same as a Markdown table. */
  toMarkdown(): string
}

/** So many bytes past the start, or past a place that varies. */
interface Position {
  readonly anchor?: string | undefined
  readonly distance: number
}

function past(at: Position, node: Node, path: string): Position {
  const size = node.target ? (node.prefix?.size ?? 0) : node.size
  return size === undefined
    ? { anchor: `end of ${path}`, distance: 0 }
    : { ...at, distance: at.distance + size }
}

function strideOf({ items, size }: Node): number | undefined {
  return items?.shape === 'matrix' && items.count && size ? size / items.count : items?.node.size
}

function rowOf(node: Node, path: string, { anchor, distance }: Position): FieldLayout {
  const stride = strideOf(node)
  return {
    path,
    type: node.type,
    offset: anchor ? undefined : distance,
    position: anchor ? `${anchor}${distance ? ` + ${distance}` : ''}` : `${distance}`,
    size: node.target ? (node.prefix?.size ?? 0) : node.size,
    ...(stride !== undefined && { stride }),
    ...(node.bits && { bits: node.bits }),
  }
}

function* rowsOf(node: Node, path: string, at: Position): Generator<FieldLayout> {
  yield rowOf(node, path, at)
  yield* partsOf(node, path, at)
}

function* partsOf(node: Node, path: string, start: Position): Generator<FieldLayout> {
  const { prefix, members = [], cases = [], items, inner, target } = node
  let at = start
  if (target)
    return yield* rowsOf(target, `${path}<target>`, {
      anchor: `target of ${path || 'the offset'}`,
      distance: 0,
    })
  if (prefix) {
    const name = `${path}<${node.cases ? 'tag' : 'length'}>`
    yield* rowsOf(prefix, name, at)
    at = past(at, prefix, name)
  }
  if (inner) yield* partsOf(inner, path, at)
  if (items && items.count !== 0 && items.shape === 'array') {
    const rows = [...rowsOf(items.node, extendPath(path, 0), at)]
    // The type of the array already says all there is to say about a plain element.
    if (rows.length > 1) yield* rows
  }
  for (const choice of cases) yield* rowsOf(choice.node, `${path}<${choice.key}>`, at)
  for (const { key, node: field, offset } of members) {
    const name = extendPath(path, key)
    if (offset !== undefined) at = { ...start, distance: start.distance + offset }
    yield* rowsOf(field, name, at)
    at = past(at, field, name)
  }
}

/**
 * The offset, size and type of each field, as data and as a table for someone who implements the format in
 * another language.
 *
 * @example
 * ```ts
 * import { ascii, layout, struct, u32be } from '@shapewise/codec'
 *
 * const { fields, toMarkdown } = layout(struct({ name: ascii(8), size: u32be }))
 * fields[1] // { path: 'size', type: 'u32be', offset: 8, size: 4, ... }
 * ```
 */
export function layout(codec: AnyCodec): Layout {
  const node = nodeOf('layout', codec)
  const fields = [...(node.members ? partsOf : rowsOf)(node, '', { distance: 0 })]
  return { size: node.size, fields, toMarkdown: () => markdownTable(fields) }
}
