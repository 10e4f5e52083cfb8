import type { TypedArray } from '@shapewise/dim'
import type { Dependency } from './dependency.js'
import type { Emitter } from './emitter.js'
import { BOX_WEIGHT } from './memory.js'
import type { Reader } from './reader.js'
import type { Scope } from './scope.js'
import type { Writer } from './writer.js'

/** Everything the library knows about one field: what all fields have, and what its `kind` adds. */
export type Node = Field & Kind

export type NodeOf<K extends Kind['kind']> = Node & { readonly kind: K }

/** What every field has. Inside a bit stream, its sizes and all positions count bits rather than bytes. */
export interface Field extends Access {
  /** What layout tables and traces call it, such as `u32be`. */
  readonly type: string
  /** In bytes, where that never varies. */
  readonly size: number | undefined
  /** The fewest bytes that it can take. Counts are checked against this before anything is allocated. */
  readonly minSize: number
  /**
   * About how many bytes of heap one value takes in a 64-bit V8. It leaves out what the input decides, which is
   * counted when it is read: the elements of an array of varying length, and the characters of text.
   */
  readonly weight: number
  /** The fields outside itself that it needs. */
  readonly dependencies: readonly Dependency[]
}

/**
 * `read` and `write` are the closure path: they define the behavior and raise every error. `emitRead` and
 * `emitWrite` are optional shortcuts for input that is right. Generated code gives up on anything else, and
 * the closure path runs again to say why, so the two cannot report different errors.
 */
export interface Access {
  read(reader: Reader): unknown
  /** Checks the value and sets every byte that it takes, since the writer's memory is not zeroed. */
  write(writer: Writer, value: unknown): void
  /** Emits statements that move `o` past the field, and returns an expression for its value. */
  emitRead?: ((code: Emitter) => string) | undefined
  emitWrite?: ((code: Emitter, value: string) => void) | undefined
}

/** What a field is made of. Views, layouts and tables branch on this. */
export type Kind =
  | NumberKind
  | RecordKind
  | ListKind
  | ChecksumKind
  | BitFieldKind
  /** A number inside a bit stream. */
  | { readonly kind: 'bitCode' }
  | ({ readonly kind: 'bytes' } & Prefixed & Skippable)
  /** `step` is the size of a code unit. */
  | ({ readonly kind: 'text'; readonly step: number } & Prefixed)
  /** It has no value, so a struct leaves it out. */
  | { readonly kind: 'padding' }
  /** It has a value, or `undefined`, but no bytes. */
  | { readonly kind: 'virtual' }
  /** Its parts are not known: a varint, or a user's own field, say. */
  | { readonly kind: 'opaque' }
  /** Its node is known only when it is reached. */
  | { readonly kind: 'deferred' }
  | ({ readonly kind: 'choice'; readonly cases: readonly Member[] } & Prefixed & LookingAhead)
  | ({ readonly kind: 'region'; readonly inner: Node } & Prefixed & Skippable)
  /** Its value lies elsewhere, in `target`. */
  | ({ readonly kind: 'pointer'; readonly target: Node; readonly leavesRegion: boolean } & Prefixed &
      Skippable)
  | { readonly kind: 'bitStream'; readonly inner: Node }
  /** `inner`, followed by the gap that a layout asks for. */
  | { readonly kind: 'padded'; readonly inner: Node }
  /** It shows bytes that other fields own, so a struct with offsets does not write it. */
  | { readonly kind: 'alias'; readonly inner: Node }
  /** It stores a value that other fields decide, as `inner`. */
  | { readonly kind: 'computed'; readonly inner: Node }
  /** Its value stands for that of `inner`, which is not yet decoded. */
  | { readonly kind: 'onDemand'; readonly inner: Node }
  | ConvertedKind

interface Prefixed {
  /** The length, tag or offset that it stores ahead of its content, if it stores one. */
  readonly prefix: Node | undefined
}

interface LookingAhead {
  /** It finds its end, or its case, by looking at bytes. */
  readonly looksAhead?: boolean | undefined
}

interface Skippable {
  /** Moves past the field without building its value. */
  skip(reader: Reader): void
}

/** Least significant byte first, or most. */
export type ByteOrder = 'le' | 'be'

export interface BulkConstructor {
  new (length: number): TypedArray
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray
  readonly BYTES_PER_ELEMENT: number
}

interface NumberKind {
  readonly kind: 'number'
  readonly format: 'unsigned' | 'signed' | 'float'
  readonly size: number
  readonly order: ByteOrder
  /** The narrowest typed array that holds every value. */
  readonly bulk: BulkConstructor
}

/** One member of `bits`, or a bit field of C. */
interface BitFieldKind {
  readonly kind: 'bitField'
  /** Where it starts in its first byte, counted in the order of the fields. */
  readonly offset: number
  readonly width: number
  /** Emits the check of a value, and returns the variable that holds its bits as an unsigned integer. */
  emitBits?(code: Emitter, value: string): string
}

interface RecordKind {
  readonly kind: 'struct' | 'tuple' | 'bits'
  readonly members: readonly Member[]
  /** Its alignment, if a layout has placed the members. */
  readonly align: number | undefined
}

/** The items of a matrix are its columns, or its rows if it is stored row by row. */
interface ListKind extends Prefixed, LookingAhead {
  readonly kind: 'array' | 'typedArray' | 'vector' | 'matrix'
  readonly item: Node
  readonly count: number | undefined
  /** The same field around items that a layout has padded. A typed array has no room for gaps. */
  readonly withItem: ((item: Node) => Node) | undefined
}

/** The same bytes as `inner`, holding another value. */
interface ConvertedKind {
  readonly kind: 'converted'
  readonly inner: Node
  /** The same conversion around an `inner` that a layout has padded. */
  withInner(inner: Node): Node
  /** What the value is, where that is known: one constant, named flags, the stored value, or one of a set of literals. */
  readonly yields:
    | { readonly constant: unknown }
    | { readonly flags: readonly string[] }
    | 'stored value'
    | 'literal'
    | 'anything'
}

/** Its struct calls these once all members are read or written. The checksum is member `index`. */
interface ChecksumKind {
  readonly kind: 'checksum'
  readonly inner: Node
  verify(reader: Reader, scope: Scope, index: number): void
  fill(writer: Writer, scope: Scope, index: number): void
  emitVerify(code: Emitter, index: number): void
}

export interface Member {
  readonly key: string | number
  readonly node: Node
  /** From the start of the struct. Without it, a member follows the one before. */
  readonly offset?: number | undefined
}

export function isRecord(node: Node): node is NodeOf<RecordKind['kind']> {
  return 'members' in node
}

export function isList(node: Node): node is NodeOf<ListKind['kind']> {
  return 'item' in node
}

export function prefixOf(node: Node): Node | undefined {
  return 'prefix' in node ? node.prefix : undefined
}

/** The fields that a value of this one is built from. */
export function partsOf(node: Node): readonly Node[] {
  if (isRecord(node)) return node.members.map((member) => member.node)
  if (isList(node)) return [node.item]
  if (node.kind === 'choice') return node.cases.map((choice) => choice.node)
  if (node.kind === 'pointer') return [node.target]
  return 'inner' in node ? [node.inner] : []
}

/** For a field of `size` bytes. Its weight is that of a number, of which a small one lives in its slot. */
export function fixedSize(size: number): Pick<Field, 'size' | 'minSize' | 'weight' | 'dependencies'> {
  return { size, minSize: size, weight: size < 4 ? 0 : BOX_WEIGHT, dependencies: [] }
}

/** The sizes of a field that is any one of these. */
export function eitherSize(nodes: readonly Node[]): Pick<Field, 'size' | 'minSize' | 'weight'> {
  return {
    size: nodes.every((node) => node.size === nodes[0].size) ? nodes[0].size : undefined,
    minSize: Math.min(...nodes.map((node) => node.minSize)),
    // The value may be wrapped with its kind.
    weight: 48 + Math.max(...nodes.map((node) => node.weight)),
  }
}
