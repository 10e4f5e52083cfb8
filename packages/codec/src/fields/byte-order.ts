import { ArgumentError } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { keySource, objectSource } from '../core/emitter.js'
import { Fault, mismatch, within, withUnfinished } from '../core/fault.js'
import type { Flat } from '../core/field-reference.js'
import { lookAhead } from '../core/look-ahead.js'
import { type ByteOrder, eitherSize, type Member, type Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Values } from '../core/scope.js'
import { branch } from '../core/separate.js'
import type { ByteSize } from '../core/size.js'
import { f32be, f32le, f64be, f64le } from './float.js'
import { f16be, f16le } from './half.js'
import {
  i16be,
  i16le,
  i24be,
  i24le,
  i32be,
  i32le,
  u16be,
  u16le,
  u24be,
  u24le,
  u32be,
  u32le,
} from './integer.js'
import { i64be, i64le, u64be, u64le } from './integer64.js'
import { signatureOf, startsWithSource } from './signature.js'

/** The numbers of one byte order, for a schema that is written once for both. */
export interface Numbers {
  readonly order: ByteOrder
  readonly u16: typeof u16le
  readonly i16: typeof i16le
  readonly u24: typeof u24le
  readonly i24: typeof i24le
  readonly u32: typeof u32le
  readonly i32: typeof i32le
  readonly u64: typeof u64le
  readonly i64: typeof i64le
  readonly f16: typeof f16le
  readonly f32: typeof f32le
  readonly f64: typeof f64le
}

/**
 * The numbers of a byte order that is known only at run time.
 *
 * @throws {@link ArgumentError} unless `order` is `'le'` or `'be'`.
 */
export function numbersOf(order: ByteOrder): Numbers {
  if (order !== 'le' && order !== 'be') throw new ArgumentError('numbersOf', "'le' or 'be'", order)
  const pick = <T>(little: T, big: T): T => (order === 'le' ? little : big)
  return {
    order,
    u16: pick(u16le, u16be),
    i16: pick(i16le, i16be),
    u24: pick(u24le, u24be),
    i24: pick(i24le, i24be),
    u32: pick(u32le, u32be),
    i32: pick(i32le, i32be),
    u64: pick(u64le, u64be),
    i64: pick(i64le, i64be),
    f16: pick(f16le, f16be),
    f32: pick(f32le, f32be),
    f64: pick(f64le, f64be),
  }
}

const KEY = 'byteOrder'

function firstField(node: Node): Member {
  const members = node.kind === 'struct' ? node.members : []
  const [first] = members
  if (!first || first.node.dependencies.length > 0 || members.some(({ key }) => key === KEY)) {
    throw new ArgumentError(
      'eitherOrder',
      `a struct that starts with its mark and has no field ${KEY}`,
      node.type,
    )
  }
  return first
}

/**
 * A struct in whichever byte order its first field decodes in, such as the magic number of pcap or TIFF. The
 * value gains a `byteOrder`, which encoding follows. Little-endian is tried first.
 *
 * @throws {@link ArgumentError} unless `build` gives a struct.
 * @example
 * ```ts
 * import { constant, eitherOrder, struct } from '@shapewise/codec'
 *
 * const Header = eitherOrder(({ u16, u32 }) => struct({ mark: constant(u16, 0xfeff), count: u32 }))
 * Header.decode(Uint8Array.of(0xfe, 0xff, 0, 0, 0, 7)) // { byteOrder: 'be', mark: 0xfeff, count: 7 }
 * ```
 */
export function eitherOrder<Value extends object, Input extends object, S extends ByteSize>(
  build: (numbers: Numbers) => Codec<Value, Input, S>,
): NoInfer<Codec<Flat<{ byteOrder: ByteOrder } & Value>, Flat<{ byteOrder: ByteOrder } & Input>, S>> {
  checkFunction('eitherOrder', build)
  const le = closedNodeOf('eitherOrder', build(numbersOf('le')))
  const be = closedNodeOf('eitherOrder', build(numbersOf('be')))
  const marks = { le: firstField(le), be: firstField(be) }

  function probe(reader: Reader, order: ByteOrder): Fault | undefined {
    const { key, node, offset = 0 } = marks[order]
    const outcome = lookAhead(reader, () => {
      reader.position += offset
      reader.child(key, node)
    })
    if (outcome instanceof Fault && outcome.reason !== 'malformed') throw outcome
    return outcome ?? undefined
  }

  /** The source of a test that the bytes start as this order's always do, where that is known. */
  function hasMarkSource(order: ByteOrder): string {
    const signatures = { le: signatureOf(le), be: signatureOf(be) }
    const isWhole = signatures.le.length === marks.le.node.size && signatures.be.length === marks.be.node.size
    return isWhole ? startsWithSource(signatures[order]) : 'false'
  }

  function detect(reader: Reader): ByteOrder {
    const fault = probe(reader, 'le')
    if (!fault) return 'le'
    if (probe(reader, 'be')) throw withUnfinished(fault, () => undefined)
    return 'be'
  }

  const node: Node = {
    ...eitherSize([le, be]),
    kind: 'choice',
    looksAhead: true,
    prefix: undefined,
    type: `either byte order, by ${marks.le.key}`,
    dependencies: [],
    cases: [
      { key: 'le', node: le },
      { key: 'be', node: be },
    ],
    read(reader) {
      const byteOrder = detect(reader)
      const withOrder = (fields: unknown): Values => ({ byteOrder, ...(fields as Values) })
      try {
        return withOrder((byteOrder === 'le' ? le : be).read(reader))
      } catch (error) {
        throw withUnfinished(error, withOrder)
      }
    },
    write(writer, value) {
      const order = (value as Values | undefined)?.[KEY]
      if (order !== 'le' && order !== 'be') throw within(mismatch("'le' or 'be'", order), KEY)
      ;(order === 'le' ? le : be).write(writer, value)
    },
    emitRead(code) {
      const result = code.local()
      const order = code.local(`${hasMarkSource('le')}?"le":${hasMarkSource('be')}?"be":""`)
      code.line(`if(!${order}){`)
      code.line(`${order}=${code.callReader(code.use(detect))}}`)
      code.line(`if(${order}==="le"){`)
      // Naming each field is several times quicker than spreading the struct.
      const emitCase = (struct: Node): string => {
        const value = code.read(branch(code, struct))
        const kept =
          struct.kind === 'struct' ? struct.members.filter(({ node }) => node.kind !== 'padding') : []
        return objectSource(
          new Map([[KEY, order], ...kept.map(({ key }) => [key, value + keySource(key)] as const)]),
        )
      }
      code.line(`${result}=${emitCase(le)}}else{`)
      code.line(`${result}=${emitCase(be)}}`)
      return result
    },
    emitWrite(code, value) {
      code.line(`if(${value}.${KEY}==="le"){`)
      code.write(branch(code, le), value)
      code.line(`}else if(${value}.${KEY}==="be"){`)
      code.write(branch(code, be), value)
      code.line('}else throw 0')
    },
  }
  return define(node)
}
