import type { Emitter } from './emitter.js'
import type { Reader } from './reader.js'
import type { Link, Scope } from './scope.js'
import type { Writer } from './writer.js'

/**
 * Everything the library knows about one field. Decoding, encoding, views and layout tables all derive from it.
 *
 * `read` and `write` are the closure path: they define the behavior and raise every error. `emitRead` and
 * `emitWrite` are optional shortcuts for input that is right. Generated code gives up on anything else, and
 * the closure path runs again to say why, so the two cannot report different errors.
 */
export interface Node {
  /** What layout tables and traces call it, such as `u32be`. */
  readonly type: string
  /** In bytes, where that never varies. */
  readonly size: number | undefined
  /** The fewest bytes that it can take, by which counts are checked before any allocation. */
  readonly minSize: number
  /** Its references to fields outside itself. */
  readonly links: readonly Link[]

  read(reader: Reader): unknown
  /** Checks the value and sets every byte that it takes: the writer's memory is not zeroed. */
  write(writer: Writer, value: unknown): void
  /** Emits statements that move `o` past the field, and returns an expression for its value. */
  emitRead?: ((code: Emitter) => string) | undefined
  emitWrite?: ((code: Emitter, value: string) => void) | undefined

  /** Its named parts, for a struct, a tuple or bit fields. */
  readonly members?: readonly Member[] | undefined
  /** Its repeated part, for an array, a vector or a matrix. */
  readonly items?: Items | undefined
  /** The alternatives that it chooses between. */
  readonly cases?: readonly Member[] | undefined
  /** The field that it wraps, whose parts a layout table lists as its own. */
  readonly inner?: Node | undefined
  /** The same field around another `inner`, which a layout has padded. */
  readonly rewrap?: ((inner: Node) => Node) | undefined
  /** The length or the tag that it stores ahead of its content. */
  readonly prefix?: Node | undefined
  /** What it reaches through an offset. */
  readonly target?: Node | undefined
  /** Where an earlier field holds its `length`: a field that writes the same bytes and tells nobody. */
  readonly uncounted?: Node | undefined
  /** Properties of its value that a view offers by decoding and encoding the whole. */
  readonly keys?: readonly string[] | undefined
  /** For a bit field: where it starts in its first byte, counted in the order of the fields, and its width. */
  readonly bits?: { readonly offset: number; readonly width: number } | undefined
  /** Its alignment in C, for a number or a struct with a layout. */
  readonly align?: number | undefined
  /** Its generated code checks the whole value before it sets a byte. */
  readonly atomic?: boolean | undefined
  /** It has no value, so a struct leaves it out. */
  readonly hidden?: boolean | undefined
  /** It shows bytes that other fields own, so a struct does not write it. */
  readonly alias?: boolean | undefined
  /** Runs when the struct that holds it as member `index` has been read. */
  afterRead?: ((reader: Reader, scope: Scope, index: number) => void) | undefined
  /** Runs when that struct has been written, lengths included. */
  afterWrite?: ((writer: Writer, scope: Scope, index: number) => void) | undefined
}

export interface Member {
  readonly key: string | number
  readonly node: Node
  /** From the start of the struct. Without it, a member follows the one before. */
  readonly offset?: number | undefined
}

export interface Items {
  /** GPU layouts align the three differently. The items of a matrix are its columns. */
  readonly shape: 'array' | 'vector' | 'matrix'
  readonly node: Node
  readonly count: number | undefined
  /** The same field, with its items padded as a layout asks. */
  readonly rebuild?: ((item: Node) => Node) | undefined
}

export function fixedSize(size: number): Pick<Node, 'size' | 'minSize' | 'links'> {
  return { size, minSize: size, links: [] }
}

/** The sizes of a field that is any one of these. */
export function eitherSize(nodes: readonly Node[]): Pick<Node, 'size' | 'minSize'> {
  return {
    size: nodes.every((node) => node.size === nodes[0].size) ? nodes[0].size : undefined,
    minSize: Math.min(...nodes.map((node) => node.minSize)),
  }
}
