import { ArgumentError, checkSize } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import { type Dependency, dependencyOn } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import { mismatch } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import type { Field, Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import { lookUp, settle } from '../core/scope.js'
import type { Writer } from '../core/writer.js'

/** A length made by {@link toEnd}, {@link allBut}, {@link until}, {@link before} or {@link lengthFrom}. */
export interface LengthRule<References extends FieldReference = never> {
  /** For the library only. */
  readonly '~extent': unknown
  /** For the compiler only. */
  readonly '~references'?: References
}

/** Where a number comes from: a codec for a prefix, or the name of an earlier field. */
export type CountSource = Codec<number | bigint, never> | string

/** A length that the bytes decide: a codec for a prefix, the name of an earlier field, or a rule. */
export type VariableLength = CountSource | LengthRule<FieldReference>

export type LengthReferences<L> = L extends string
  ? FieldReference<L, number | bigint, true>
  : L extends LengthRule<infer References>
    ? References
    : never

/** How a field learns and records its length. */
export interface Extent {
  /**
   * The length is `fixed` by the schema, stored as it is in a `prefix` or a `field`, or `scaled` from what one
   * of those stores. Or it is not stored at all: the content is `open` and takes the bytes that are left, or it
   * is `delimited` by bytes that are found by looking. For these two, `read` counts bytes and not elements.
   */
  readonly kind: 'fixed' | 'prefix' | 'field' | 'scaled' | 'open' | 'delimited'
  /** For layout tables. */
  readonly label: string
  readonly dependencies: readonly Dependency[]
  /** The length, if it is fixed. */
  readonly fixed?: number
  /** What is stored just before the content. */
  readonly prefix?: Node | undefined
  /** How many bytes of a delimiter follow the content and belong to the field. */
  readonly trailer?: number
  /** Present if the length is not stored: builds the array that ends as this extent says. */
  arrayOf?(item: Node): Node
  read(reader: Reader): number
  emitRead(code: Emitter): string
  /** Records the length of the content that begins at `start`. */
  write(writer: Writer, length: number, start: number): void
  emitWrite(code: Emitter, length: string, start: string): void
  /** Ends the content that begins at `start`. */
  close?(writer: Writer, start: number): void
  emitClose?(code: Emitter, start: string): void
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

function fixedExtent(length: number, { operation, counts }: Measured): Extent {
  checkSize(operation, length)
  return {
    kind: 'fixed',
    label: `${length}`,
    dependencies: [],
    fixed: length,
    read: () => length,
    emitRead: () => `${length}`,
    write(_, received) {
      if (received !== length) throw mismatch(`${length} ${counts}`, received)
    },
    emitWrite: (code, received) => code.bailIf(`${received}!==${length}`),
  }
}

function prefixExtent(prefix: Node): Extent {
  return {
    kind: 'prefix',
    label: `${prefix.type} prefix`,
    dependencies: [],
    prefix,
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
    emitWrite: (code, count) => code.write(prefix, count),
  }
}

function fieldExtent(label: string, field: Dependency): Extent {
  return {
    kind: 'field',
    label,
    dependencies: [field],
    read: (reader) => toCount(lookUp(reader, field), reader.position),
    emitRead: (code) => code.local(`${code.use(toCount)}(${code.lookUp(field)})`),
    write: (writer, count) => settle(writer, field, count),
    emitWrite: (code, count) => code.settle(field, count),
  }
}

/** The extent for any kind of length that a user can give. */
export function extentOf(length: unknown, field: Measured): Extent {
  const { operation } = field
  if (typeof length === 'number') return fixedExtent(length, field)
  if (typeof length === 'string') return fieldExtent(length, dependencyOn(operation, length, 'fills'))
  if (Object(length) !== length)
    throw new ArgumentError(operation, 'a size, a prefix, or a rule such as lengthFrom()', length)
  const make = (length as LengthRule)['~extent'] as MakeExtent | undefined
  return make ? make(field) : prefixExtent(closedNodeOf(operation, length))
}

/** The sizes, dependencies and prefix of a field that holds `extent` items, each of these sizes. */
export function sizeOver(
  extent: Extent,
  item: Pick<Field, 'size' | 'minSize'> = { size: 1, minSize: 1 },
): Pick<Field, 'size' | 'minSize' | 'dependencies'> & { prefix: Node | undefined } {
  const { fixed, prefix, trailer = 0, dependencies } = extent
  return {
    size: fixed === undefined || item.size === undefined ? undefined : fixed * item.size,
    minSize: (fixed ?? 0) * item.minSize + (prefix?.minSize ?? trailer),
    dependencies,
    prefix,
  }
}

/** Emits the reading of a length in bytes, less any trailer, and the check that they are there. Returns its variable. */
export function emitByteLength(code: Emitter, extent: Extent): string {
  const length = code.local(extent.emitRead(code))
  if (extent.fixed === undefined) code.bailIf(`${length}>e-o`)
  return length
}

/** Writes content whose length is known beforehand, with what the extent puts before and after it. */
export function writeMeasured(writer: Writer, extent: Extent, length: number, write: () => void): void {
  extent.write(writer, length, writer.position)
  const start = writer.position
  write()
  extent.close?.(writer, start)
}

/** Emits {@link writeMeasured}. */
export function emitMeasured(code: Emitter, extent: Extent, length: string, emit: () => void): void {
  extent.emitWrite(code, length, 'o')
  const start = code.local('o')
  emit()
  extent.emitClose?.(code, start)
}
