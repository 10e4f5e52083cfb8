import { ArgumentError } from '@shapewise/dim'
import type { Codec, Infer, InferInput } from '../core/codec.js'
import { closedNodeOf, define, writeMessage } from '../core/define.js'
import type { Emitter } from '../core/emitter.js'
import { Fault, mismatch, within } from '../core/fault.js'
import { isList, isRecord, type Member, type Node, partsOf } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { Reader } from '../core/reader.js'
import type { Values } from '../core/scope.js'
import { append } from '../core/writer.js'
import { emitLoad } from '../fields/number.js'
import { emitZeros } from '../fields/padding.js'
import { orderedEntries, record } from '../fields/record.js'
import type { Arrange, LayoutRule } from '../fields/struct.js'
import { fixedSizeOf, type Place, positionAfter, roundUp } from './arrange.js'
import { C_UNION, cLayout, packLimits, placers } from './c.js'

type Members = Readonly<Record<string, Codec<unknown, never, number>>>

type ValueOf<M extends Members> = {
  -readonly [K in keyof M as M[K] extends { readonly '~hidden': true } ? never : K]: Infer<M[K]>
} & {}

/** At least one member. */
type InputOf<M extends Members> = { [K in keyof M]?: InferInput<M[K]> | undefined } & {
  [K in keyof M]: { [Given in K]: InferInput<M[K]> }
}[keyof M]

/** Generated code compares members up to this size, with a variable for each word. */
const MAX_COMPARED = 32

/** Decoding reads every member, so a member that could refuse the bytes of another has no place in a union. */
function checkTakesAnyBytes(node: Node): void {
  if (
    !isRecord(node) &&
    !isList(node) &&
    !['number', 'bitField', 'bytes', 'padding', 'padded'].includes(node.kind)
  ) {
    throw new ArgumentError('cUnion', 'numbers, bit fields, bytes, or arrays and structs of them', node.type)
  }
  for (const part of partsOf(node)) checkTakesAnyBytes(part)
}

function bytesOf({ key, node }: Member, value: unknown): Uint8Array {
  try {
    return writeMessage(node, value, new Uint8Array(node.minSize)).bytes
  } catch (error) {
    throw within(error, key)
  }
}

/** An engine keeps the payload of a NaN on some paths and not on others, so values are compared without it. */
function withPlainNaNs(value: unknown): unknown {
  if (typeof value !== 'object') return Number.isNaN(value) ? Number.NaN : value
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return (value as unknown[]).map(withPlainNaNs)
  return Object.fromEntries(Object.entries(value as Values).map(([key, part]) => [key, withPlainNaNs(part)]))
}

/** The one encoding of the value that a member has in these bytes. */
function canonical(member: Member, bytes: Uint8Array): Uint8Array {
  return bytesOf(member, withPlainNaNs(member.node.read(new Reader(bytes, 0))))
}

/**
 * Changes `bytes` to hold the member whose canonical encoding is `wanted`, and tells whether that changed any. It
 * sets only the bits in which the encodings differ, and so leaves alone padding and the payload of a NaN.
 */
function impose(bytes: Uint8Array, member: Member, wanted: Uint8Array): boolean {
  const held = canonical(member, bytes)
  let changed = false
  for (let i = 0; i < member.node.minSize; i++) {
    const differing = held[i] ^ wanted[i]
    bytes[i] = (bytes[i] & ~differing) | (wanted[i] & differing)
    changed ||= differing !== 0
  }
  return changed
}

/** The bytes in which all of the given members have their values. The widest comes first. */
function agreedBytes(given: readonly Member[], values: Values, size: number): Uint8Array {
  const encoded = given.map((member) => bytesOf(member, values[member.key]))
  const wanted = given.map((member, i) => canonical(member, encoded[i]))
  const bytes = new Uint8Array(size)
  bytes.set(encoded[0])
  let unsettled = given
  for (let round = 0; round <= given.length; round++) {
    unsettled = given.filter((member, i) => impose(bytes, member, wanted[i]))
    if (unsettled.length === 0) return bytes
  }
  throw new Fault(`${unsettled.map(({ key }) => key).join(' and ')} disagree: give only the member to store`)
}

/**
 * Writes each given member over the one before, the widest first. They agree if no later one changes a byte.
 * Anything else is left to `write`, which can also merge members that cover different bits.
 */
function emitUnionWrite(
  code: Emitter,
  value: string,
  members: readonly Member[],
  size: number,
  write: Node['write'],
): void {
  code.checkObject(value)
  const [start, isFirst, agree] = ['o', 'true', 'false'].map((initial) => code.local(initial))
  const compared = Math.min(size, MAX_COMPARED)
  const kept = Array.from({ length: Math.ceil(compared / 4) }, () => code.local('0'))
  const parts = members.map(({ key }) => code.local(`${value}[${JSON.stringify(key)}]`))
  const several = code.local(`${[0, ...parts.map((part) => `(${part}===undefined?0:1)`)].join('+')}>1`)
  for (const [index, { node }] of members.entries()) {
    const part = parts[index]
    code.line(`if(${part}!==undefined){`)
    if (node.minSize < size || node.kind === 'bitField') {
      code.line(`if(${isFirst}){`)
      emitZeros(code, size)
      code.line(`o=${start}}`)
    }
    code.write(node, part)
    code.line(`o=${start};if(!${several})${agree}=true;else{`)
    const words = kept
      .filter((_, i) => 4 * i < node.minSize)
      .map((_, i) => emitLoad(code, Math.min(4, compared - 4 * i), 'le'))
    const each = (operator: string): string[] => words.map((word, i) => `${kept[i]}${operator}${word}`)
    const isSame = [node.minSize <= MAX_COMPARED, ...each('===')].join('&&')
    code.line(
      `o=${start};if(${isFirst}){${each('=')};${isFirst}=false;${agree}=true}else ${agree}&&=${isSame}}}`,
    )
  }
  code.line(`if(${agree})o+=${size};else{`)
  code.callWriter(`${code.use(write)}(r,${value})`)
  code.line('}')
}

function unionNode(written: readonly Member[], place: Place, limit: number): Node & { align: number } {
  const fields = written.map(({ node }) => place(node))
  const positions = fields.map((field) => positionAfter(0, field))
  const members = positions.map(({ node }, i) => ({ key: written[i].key, node, offset: 0 }))
  const align = Math.max(...fields.map((field) => field.align))
  const size = roundUp(Math.max(...positions.map(({ end }) => end)), align)
  const named = members
    .filter(({ node }) => node.kind !== 'padding')
    .sort((a, b) => b.node.minSize - a.node.minSize)
  for (const { node } of members) checkTakesAnyBytes(node)
  packLimits.set(members, limit)

  const write: Node['write'] = (writer, value) => {
    const given = named.filter(({ key }) => (Object(value) as Values)[key] !== undefined)
    if (typeof value !== 'object' || given.length === 0) {
      throw mismatch(`an object with one of ${named.map(({ key }) => key).join(', ')}`, value)
    }
    append(writer, agreedBytes(given, value as Values, size))
  }

  return {
    ...record('struct', { members, size, align }),
    type: C_UNION,
    align,
    write,
    emitWrite: (code, value) => emitUnionWrite(code, value, named, size, write),
  } as Node & { align: number }
}

/**
 * A C union, whose members all start at its first byte. Decoding gives every member. Encoding takes one, or
 * several that agree. Like a nested struct, it follows the C layout around it unless it has a `layout` of its own.
 *
 * @throws {@link ArgumentError} for a member that could refuse the bytes of another, such as text or an enum.
 * @example
 * ```ts
 * import { cUnion, f32le, u32le } from '@shapewise/codec'
 *
 * const Word = cUnion({ bits: u32le, real: f32le })
 * Word.decode(Word.encode({ real: 1 })) // { bits: 0x3f800000, real: 1 }
 * ```
 */
export function cUnion<M extends Members>(
  members: M,
  options?: { readonly layout?: LayoutRule | undefined },
): Codec<ValueOf<M>, InputOf<M>, number> {
  const written = orderedEntries('cUnion', members).map(([key, codec]) => ({
    key,
    node: closedNodeOf(`cUnion member ${key}`, codec),
  }))
  if (written.length === 0) throw new ArgumentError('cUnion', 'at least one member', members)
  for (const member of written) fixedSizeOf('cUnion', member)
  const placer = (place: Place, limit: number): { node: Node; align: number } => {
    const node = unionNode(written, place, limit)
    return { node, align: node.align }
  }

  // A layout places only members, so the union is laid out as the one member of a struct.
  const { layout } = optionsOf('cUnion', options)
  const standIn = record('struct', { members: [] })
  placers.set(standIn, placer)
  const arrange = (layout ?? cLayout)['~arrange'] as Arrange | undefined
  const node = arrange?.([{ key: 'union', node: standIn }]).members[0].node
  if (node?.type !== C_UNION) throw new ArgumentError('cUnion', 'cLayout or pack(n) as the layout', layout)
  if (!layout) placers.set(node, placer)
  return define(node)
}
