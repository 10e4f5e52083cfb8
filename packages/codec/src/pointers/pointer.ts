import { ArgumentError } from '@shapewise/dim'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { closedNodeOf, define, nodeOf } from '../core/define.js'
import { type Dependency, dependencyOn } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import { Fault, mismatch } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import { SLOT } from '../core/memory.js'
import type { Member, Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reader } from '../core/reader.js'
import { emitRelyOn, lookUp, ownerOf, relyOn, settle } from '../core/scope.js'
import { branch } from '../core/separate.js'
import type { Writer } from '../core/writer.js'
import { emitZeros } from '../fields/padding.js'
import { UNMEASURABLE } from '../lengths/distance.js'
import type { CountSource, LengthReferences } from '../lengths/length.js'
import { emitReadAt, readAt } from './follow.js'
import { emitInField, emitInPrefix, inField, inPrefix } from './offset-storage.js'
import { addBlock, emitBlock, type Spot } from './pending.js'

/** Where an offset counts from, and where encoding puts the data. */
export interface PointerOptions<
  Nullable extends boolean = boolean,
  Base extends string = string,
  Plus extends string = string,
> {
  /**
   * What the offset counts from: the start of the `message`, which is the default, of the innermost `region`, of
   * the offset it`self`, or of an earlier `{ field }`. With the last three, the data lies inside the region.
   */
  readonly from?: 'message' | 'region' | 'self' | { readonly field: Base } | undefined
  /** An earlier field whose value is added to the offset, such as the start of a table of strings. */
  readonly plus?: Plus | undefined
  /** An offset of 0 is `null`. */
  readonly nullable?: Nullable | undefined
  /**
   * `append`, the default, puts the data at the end. `keep` puts it at the offset that its field is given, or
   * further on if what comes before it has grown. `fixed` refuses to move it. Both need the name of a field.
   */
  readonly placement?: 'append' | 'keep' | 'fixed' | undefined
  /** Data that is appended or moved starts at a multiple of this many bytes from the start of the region or the message. */
  readonly align?: number | undefined
}

type OrNull<T, Nullable> = T | (true extends Nullable ? null : never)

type Needs<Path, Value> = Path extends string ? FieldReference<Path, Value, false> : never

/** An offset may be negative, and a 64-bit one that loses digits here is far beyond any input. */
function toOffset(stored: unknown, at?: number): number {
  const offset = typeof stored === 'bigint' ? Number(stored) : stored
  if (!Number.isInteger(offset)) throw mismatch('an integer as the offset', stored, at)
  return offset as number
}

function emitToOffset(code: Emitter, stored: string): string {
  return code.local(`${code.use(toOffset)}(${stored})`)
}

/** The index of the member that an offset counts from. */
function baseIndex(members: readonly Member[], { name }: Dependency): number {
  return members.findIndex(({ key }) => key === name)
}

/**
 * Data that is reached through an offset. `offset` is a codec of fixed size, or the name of an earlier field.
 * By default it counts from the start of the message, and encoding appends the data and fills the offset in.
 * With `placement: 'keep'` the data stays where it was, so that a file comes back byte for byte.
 *
 * @throws {@link ArgumentError} if the offset's codec varies in size, or an option is not one of those listed.
 * @example
 * ```ts
 * import { pointer, struct, u8, u16le, u32le, until, utf8 } from '@shapewise/codec'
 *
 * const Entry = struct({ name: pointer(u16le, utf8(until(0))), age: u8 })
 * Entry.encode({ name: 'Al', age: 9 }) // 03 00 09 41 6c 00
 *
 * const Kept = struct({ at: u8, count: pointer('at', u32le, { placement: 'keep', align: 4 }) })
 * Kept.encode({ at: 2, count: 7 }) // 02 00 07 00 00 00
 * Kept.encode({ count: 7 }) // 04 00 00 00 07 00 00 00
 * ```
 */
export function pointer<
  Source extends CountSource,
  C extends AnyCodec,
  Nullable extends boolean = false,
  Base extends string = never,
  Plus extends string = never,
>(
  offset: Source,
  codec: C,
  options?: PointerOptions<Nullable, Base, Plus>,
): NoInfer<
  Codec<
    OrNull<Infer<C>, Nullable>,
    OrNull<InferInput<C>, Nullable>,
    undefined,
    | ReferencesOf<C>
    | LengthReferences<Source>
    | (Base extends unknown ? FieldReference<Base> : never)
    | Needs<Plus, number | bigint>
  >
> {
  const target = nodeOf('pointer', codec)
  const {
    from = 'message',
    plus,
    nullable = false,
    placement = 'append',
    align = 1,
  } = optionsOf('pointer', options)
  const prefix = typeof offset === 'string' ? undefined : closedNodeOf('pointer', offset)
  if (prefix && !prefix.size)
    throw new ArgumentError('pointer', 'a codec of fixed size or the name of a field', prefix.type)
  if (typeof from === 'string' && !['message', 'region', 'self'].includes(from)) {
    throw new ArgumentError('pointer', "'message', 'region', 'self' or { field }", from)
  }
  if (!['append', 'keep', 'fixed'].includes(placement))
    throw new ArgumentError('pointer', "'append', 'keep' or 'fixed'", placement)
  if (prefix && placement !== 'append') {
    throw new ArgumentError(
      'pointer',
      `the name of a field, to hold the offset to ${placement === 'keep' ? 'keep' : 'stay at'}`,
      prefix.type,
    )
  }
  if (!Number.isSafeInteger(align) || align < 1)
    throw new ArgumentError('pointer', 'an alignment of 1 or more', align)

  const holder = prefix
    ? undefined
    : dependencyOn('pointer', offset as string, placement === 'fixed' ? 'value' : 'fills')
  const named = typeof from === 'string' ? undefined : dependencyOn('pointer', from?.field, 'value')
  const baseField = from === 'self' ? holder : named
  if (baseField && (baseField.path.length !== 1 || baseField.pathInElement)) {
    throw new ArgumentError('pointer', 'a field to count from that is directly in its struct', baseField.name)
  }
  const added = plus === undefined ? undefined : dependencyOn('pointer', plus, 'value')
  const inMessage = from === 'message'

  function readOffset(reader: Reader): number {
    const at = reader.position
    return toOffset(holder ? lookUp(reader, holder) : prefix?.read(reader), at)
  }

  /** Where the offset counts from, before the offset itself is read. */
  function baseIn(reader: Reader): number {
    const extra = added ? toOffset(lookUp(reader, added), reader.position) : 0
    if (!baseField)
      return extra + (inMessage ? reader.origin : from === 'self' ? reader.position : reader.regionStart)
    const { members, starts } = ownerOf(reader.scope, baseField)
    return extra + starts[baseIndex(members, baseField)]
  }

  function baseSpot(writer: Writer): Spot | undefined {
    if (!baseField) return from === 'self' ? { position: writer.position } : undefined
    const { members, starts, ends, shifting } = ownerOf(writer.scope, baseField)
    const index = baseIndex(members, baseField)
    // A count that is still to be inserted has no start of its own yet.
    if (shifting && starts[index] === ends[index]) throw new Fault(UNMEASURABLE)
    return { position: starts[index] }
  }

  /** The offset that the data had, if it is to stay there. */
  function offsetToKeep(writer: Writer): number | undefined {
    if (!holder || placement === 'append') return undefined
    if (placement === 'fixed') return toOffset(relyOn(writer, holder))
    const given = lookUp(writer, holder)
    return given === undefined ? undefined : toOffset(given)
  }

  function emitBaseSpot(code: Emitter): string {
    if (!baseField) return code.local(from === 'self' ? '{position:o}' : 'undefined')
    const { members, starts, insertions } = code.ownerOf(baseField)
    if (insertions.length > 0) code.giveUp()
    return code.local(`{position:${starts[baseIndex(members, baseField)]}}`)
  }

  function emitOffsetToKeep(code: Emitter): string {
    if (!holder || placement === 'append') return 'undefined'
    if (placement === 'fixed') return emitToOffset(code, emitRelyOn(code, holder))
    const given = code.local(code.lookUp(holder))
    return code.local(`${given}===undefined?${given}:${code.use(toOffset)}(${given})`)
  }

  function emitNull(code: Emitter): void {
    if (holder && placement === 'fixed') code.bailIf(`${emitOffsetToKeep(code)}!==0`)
    else if (holder) code.settle(holder, '0')
    code.reserve(node.minSize)
    emitZeros(code, node.minSize)
  }

  function emitData(code: Emitter, value: string): void {
    const base = emitBaseSpot(code)
    const kept = emitOffsetToKeep(code)
    const storage = prefix
      ? [emitInPrefix(code, prefix)]
      : placement === 'fixed'
        ? []
        : [emitInField(code, holder as Dependency)]
    const request = [
      ...storage,
      `placement:${code.use(placement)}`,
      `base:${base}`,
      `plus:${added ? emitToOffset(code, emitRelyOn(code, added)) : 0}`,
      `offset:${nullable ? `${kept}||undefined` : kept}`,
      `align:${align}`,
      `nullable:${code.use(nullable)}`,
    ]
    emitBlock(code, inMessage ? '0' : 'r.region', code.local(`{${request}}`), () =>
      code.write(branch(code, target), value),
    )
  }

  const origin = named
    ? `the start of ${named.name}`
    : from === 'self'
      ? 'itself'
      : `the start of the ${from}`
  const node: Node = {
    kind: 'pointer',
    // The reader notes where the data starts and ends.
    weight: 2 * SLOT + target.weight,
    type: `${prefix?.type ?? offset} offset from ${origin}${plus ? ` + ${plus}` : ''}`,
    size: undefined,
    minSize: prefix?.minSize ?? 0,
    dependencies: [holder, named, added, ...target.dependencies].filter((field) => field !== undefined),
    prefix,
    target,
    leavesRegion: inMessage,
    skip: readOffset,
    read(reader) {
      const base = baseIn(reader)
      const distance = readOffset(reader)
      return nullable && distance === 0 ? null : readAt(reader, target, base + distance, inMessage)
    },
    write(writer, value) {
      if (nullable && value === null) {
        if (holder && placement === 'fixed' && offsetToKeep(writer) !== 0)
          throw mismatch('data, since the offset is not 0', value)
        if (holder && placement !== 'fixed') settle(writer, holder, 0)
        return writer.zeros(node.minSize)
      }
      const base = baseSpot(writer)
      const kept = offsetToKeep(writer)
      const storage = prefix
        ? inPrefix(writer, prefix)
        : placement === 'fixed'
          ? {}
          : inField(writer, holder as Dependency)
      const request = {
        placement,
        slot: storage.slot,
        placed: storage.placed,
        base,
        plus: added ? toOffset(relyOn(writer, added)) : 0,
        // Data that had no place gets one, unless it is fixed: placing it then fails.
        offset: nullable && kept === 0 ? undefined : kept,
        align,
        nullable,
      }
      addBlock(writer, inMessage ? 0 : writer.region, request, () => target.write(writer, value))
    },
    emitRead(code) {
      let base = inMessage ? 'r.origin' : from === 'self' ? 'o' : 's'
      if (baseField) {
        const owner = code.ownerOf(baseField)
        base = owner.starts[baseIndex(owner.members, baseField)]
      }
      const start = code.local(added ? `${base}+${emitToOffset(code, code.lookUp(added))}` : base)
      const distance = emitToOffset(code, holder ? code.lookUp(holder) : code.read(prefix as Node))
      const value = code.local('null')
      code.line(`if(${!nullable}||${distance}!==0){`)
      code.line(`${value}=${emitReadAt(code, target, `${start}+${distance}`, inMessage)}}`)
      return value
    },
    emitWrite(code, value) {
      if (nullable) {
        code.line(`if(${value}===null){`)
        emitNull(code)
        code.line('}else{')
      }
      emitData(code, value)
      if (nullable) code.line('}')
    },
  }
  return define(node)
}
