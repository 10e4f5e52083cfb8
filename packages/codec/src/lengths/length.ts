import { ArgumentError, checkSize } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import type { Emitter } from '../core/emitter.js'
import { mismatch } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Reference } from '../core/reference.js'
import type { Link } from '../core/scope.js'
import type { Writer } from '../core/writer.js'

/** A length made by {@link toEnd}, {@link until} or {@link lengthFrom}. */
export interface LengthRule<References extends Reference = never> {
  /** For the library only. */
  readonly '~extent': unknown
  /** For the compiler only. */
  readonly '~references'?: References
}

/** Where a number comes from: a codec for a prefix, or the name of an earlier field. */
export type CountSource = Codec<number | bigint, never> | string

/** A length that the bytes decide: a codec for a prefix, the name of an earlier field, or a rule. */
export type VariableLength = CountSource | LengthRule<Reference>

export type LengthReferences<L> = L extends string
  ? Reference<L, number | bigint, true>
  : L extends LengthRule<infer References>
    ? References
    : never

/** How a field learns and records its length. */
export interface Extent {
  /** For layout tables. */
  readonly label: string
  readonly links: readonly Link[]
  readonly fixed?: number
  /** It is stored just before the content. */
  readonly prefix?: Node | undefined
  /** The prefix holds the length as it is, unscaled. */
  readonly plain?: boolean
  /** It follows the content. */
  readonly terminator?: Uint8Array
  /** The content takes all that is left, and `read` gives that in bytes. */
  readonly open?: boolean
  read(reader: Reader): number
  emitRead(code: Emitter): string
  /** Records the length of the content that begins at `start`. */
  write(writer: Writer, length: number, start: number): void
  /** Ends the content that begins at `start`. */
  close?(writer: Writer, start: number): void
}

/** What a rule is told about the field that it measures. */
export interface Measured {
  readonly operation: string
  readonly counts: 'bytes' | 'elements'
  /** The width of a character. */
  readonly step?: number
  /** Present if the field can end at a sentinel. */
  readonly encodeSentinel?: (sentinel: unknown) => Uint8Array
}

export type MakeExtent = (field: Measured) => Extent

export function toCount(stored: unknown, offset: number): number {
  // A 64-bit count that loses digits here is far beyond any input, and fails against the bytes left.
  const count = typeof stored === 'bigint' ? Number(stored) : stored
  if (!Number.isInteger(count) || (count as number) < 0)
    throw mismatch('a length of 0 or more', stored, offset)
  return count as number
}

/** Names are left to named.ts, so that a bundle of plain structs and strings has no code for references. */
export function unnamedExtentOf(length: unknown, field: Measured): Extent {
  const { operation, counts } = field
  if (typeof length === 'number') {
    checkSize(operation, length)
    return {
      label: `${length}`,
      links: [],
      fixed: length,
      read: () => length,
      emitRead: () => `${length}`,
      write(_, received) {
        if (received !== length) throw mismatch(`${length} ${counts}`, received)
      },
    }
  }
  if (Object(length) !== length)
    throw new ArgumentError(operation, 'a size, a prefix, or a rule such as lengthFrom()', length)
  const make = (length as LengthRule)['~extent'] as MakeExtent | undefined
  if (make) return make(field)
  const prefix = closedNodeOf(operation, length)
  return {
    label: `${prefix.type} prefix`,
    links: [],
    prefix,
    plain: true,
    read(reader) {
      const start = reader.position
      return toCount(prefix.read(reader), start)
    },
    emitRead: (code) => code.local(`${code.use(toCount)}(${code.read(prefix)})`),
    write(writer, count) {
      try {
        prefix.write(writer, count)
      } catch {
        throw mismatch(`a length that ${prefix.type} can hold`, count)
      }
    },
  }
}

/** The sizes and links of a field that holds `extent` items, each of these sizes. */
export function sizeOver(
  extent: Extent,
  item: Pick<Node, 'size' | 'minSize'> = { size: 1, minSize: 1 },
): Pick<Node, 'size' | 'minSize' | 'links' | 'prefix'> {
  const { fixed, prefix, terminator, links } = extent
  return {
    size: fixed === undefined || item.size === undefined ? undefined : fixed * item.size,
    minSize: (fixed ?? 0) * item.minSize + (prefix?.minSize ?? terminator?.length ?? 0),
    links,
    prefix,
  }
}

/** Emits the reading of a length in bytes, less any terminator, and the check that they are there. Returns its variable. */
export function emitByteLength(code: Emitter, extent: Extent): string {
  const length = code.local(extent.emitRead(code))
  if (extent.fixed === undefined) code.bailIf(`${length}>e-o`)
  return length
}
