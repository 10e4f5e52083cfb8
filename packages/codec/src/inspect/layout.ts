import type { AnyCodec } from '../core/codec.js'
import { nodeOf } from '../core/define.js'
import { extendPath } from '../core/fault.js'
import { isList, isRecord, type Node, prefixOf } from '../core/node.js'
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

/** A pointer takes only the room of its offset where it stands. */
function sizeInPlace(node: Node): number | undefined {
  return node.kind === 'pointer' ? (node.prefix?.size ?? 0) : node.size
}

function past(at: Position, node: Node, path: string): Position {
  const size = sizeInPlace(node)
  return size === undefined
    ? { anchor: `end of ${path}`, distance: 0 }
    : { ...at, distance: at.distance + size }
}

function strideOf(node: Node): number | undefined {
  if (node.kind === 'padded' || node.kind === 'alias') return strideOf(node.inner)
  if (!isList(node)) return undefined
  return node.kind === 'matrix' && node.count && node.size ? node.size / node.count : node.item.size
}

function rowOf(node: Node, path: string, { anchor, distance }: Position): FieldLayout {
  const stride = strideOf(node)
  return {
    path,
    type: node.type,
    offset: anchor ? undefined : distance,
    position: anchor ? `${anchor}${distance ? ` + ${distance}` : ''}` : `${distance}`,
    size: sizeInPlace(node),
    ...(stride !== undefined && { stride }),
    ...(node.kind === 'bitField' && { bits: { offset: node.offset, width: node.width } }),
  }
}

function* rowsOf(node: Node, path: string, at: Position): Generator<FieldLayout> {
  yield rowOf(node, path, at)
  yield* partsOf(node, path, at)
}

function* partsOf(node: Node, path: string, start: Position): Generator<FieldLayout> {
  let at = start
  if (node.kind === 'pointer') {
    return yield* rowsOf(node.target, `${path}<target>`, {
      anchor: `target of ${path || 'the offset'}`,
      distance: 0,
    })
  }
  // The parts of a bit stream do not lie at whole bytes.
  if (node.kind === 'bitStream') return
  const prefix = prefixOf(node)
  if (prefix) {
    const name = `${path}<${node.kind === 'choice' ? 'tag' : 'length'}>`
    yield* rowsOf(prefix, name, at)
    at = past(at, prefix, name)
  }
  if ('inner' in node) yield* partsOf(node.inner, path, at)
  if (node.kind === 'array' && node.count !== 0) {
    const rows = [...rowsOf(node.item, extendPath(path, 0), at)]
    // The type of the array already says all there is to say about a plain element.
    if (rows.length > 1) yield* rows
  }
  for (const choice of node.kind === 'choice' ? node.cases : [])
    yield* rowsOf(choice.node, `${path}<${choice.key}>`, at)
  for (const { key, node: field, offset } of isRecord(node) ? node.members : []) {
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
  const fields = [...(isRecord(node) ? partsOf : rowsOf)(node, '', { distance: 0 })]
  return { size: node.size, fields, toMarkdown: () => markdownTable(fields) }
}
