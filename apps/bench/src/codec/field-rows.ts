// Builds the two rows of one kind of field: a counted table of its values, decoded and encoded.
import { deepStrictEqual } from 'node:assert'
import { array, type Codec, u16le } from '@shapewise/codec'
import { Parser } from 'binary-parser'
import * as packed from 'micro-packed'
import protodef from 'protodef'
import { type Entrant, entrant, preparedRow, type Race } from '../harness/index.js'

export const COUNT = 1000

/** One library's way with the table. A library that only reads has no `encode`. */
export interface Peer {
  readonly name: string
  prepare(): { decode?(bytes: Buffer): unknown; encode?(values: never[]): Uint8Array }
}

export interface Kind<Value> {
  /** The exports that it uses. */
  readonly covers: string
  readonly about: string
  readonly codec: Codec<unknown, Value>
  value(index: number): Value
  readonly peers: readonly Peer[]
}

/** protodef's compiled reader and writer for one of its types. `named` are types that it may refer to. */
export function viaProtodef(type: unknown, named: object = {}): Peer {
  return {
    name: 'protodef',
    prepare() {
      const compiler = new protodef.Compiler.ProtoDefCompiler()
      compiler.addProtocol(
        { types: { ...named, table: ['array', { countType: 'lu16', type }] } } as never,
        [],
      )
      const protocol = compiler.compileProtoDefSync() as never as {
        readCtx: { table(bytes: Buffer, offset: number): { value: unknown } }
        createPacketBuffer(type: string, value: unknown): Buffer
      }
      return {
        decode: (bytes) => protocol.readCtx.table(bytes, 0).value,
        encode: (values) => protocol.createPacketBuffer('table', values),
      }
    },
  }
}

export function container(fields: Record<string, unknown>): unknown {
  return ['container', Object.entries(fields).map(([name, type]) => ({ name, type }))]
}

export function viaMicroPacked<T>(coder: packed.CoderType<T>): Peer {
  return { name: 'micro-packed', prepare: () => packed.array(packed.U16LE, coder) }
}

export function viaBinaryParser(build: (parser: Parser) => Parser): Peer {
  return {
    name: 'binary-parser',
    prepare() {
      const table = new Parser()
        .uint16le('count')
        .array('rows', { type: build(new Parser()), length: 'count' })
      return { decode: (bytes) => table.parse(bytes).rows }
    },
  }
}

/** Whole tables in plain code, for a kind of field that no library has. */
export function viaLoop<Value>(
  decode: (bytes: Buffer) => Value[],
  encode: (values: Value[]) => Uint8Array,
): Peer {
  return { name: 'a plain loop', prepare: () => ({ decode, encode }) }
}

/**
 * Libraries give a value in different shapes. So each encodes what it has itself decoded, and must arrive at our
 * bytes. One that only reads must give as many rows as we do.
 */
export function rowsOf<Value>({ covers, about, codec, value, peers }: Kind<Value>): Race[] {
  const Table = array(codec, u16le)
  const exportsOf = (direction: string): string[] => covers.split(' ').map((name) => `${direction} ${name}`)

  function prepare(direction: 'decode' | 'encode') {
    const values = Array.from({ length: COUNT }, (_, index) => value(index))
    const bytes = Buffer.from(Table.encode(values))
    const entrants: Record<string, Entrant> = {}
    for (const peer of peers) {
      const { decode, encode } = peer.prepare()
      const theirs = decode?.(bytes) as never[]
      if (direction === 'encode' && encode) entrants[peer.name] = () => encode(theirs)
      if (direction === 'decode' && decode) {
        const read = (rows: unknown): Uint8Array => {
          deepStrictEqual((rows as unknown[]).length, COUNT)
          return encode ? encode(rows as never[]) : bytes
        }
        entrants[peer.name] = entrant(() => decode(bytes), { read })
      }
    }
    const decoding = entrant(() => Table.decode(bytes), { read: (rows) => Table.encode(rows as Value[]) })
    return {
      ours: direction === 'decode' ? decoding : () => Table.encode(values),
      peers: entrants,
      items: COUNT,
    }
  }

  return (['decode', 'encode'] as const).map((direction) =>
    preparedRow(exportsOf(direction), `${direction} ${about}`, () => prepare(direction)),
  )
}
