import { deepStrictEqual, strictEqual } from 'node:assert'
import { array, cursor, setCodeGeneration } from '@shapewise/codec'
import { View } from 'structurae'
import { useOtherSchemas } from '../codec/other-schemas.js'
import {
  Headers,
  headers,
  packedSample,
  packedVersion,
  parsers,
  protocol,
  Sample,
  sampleAt,
  TABLE_ROWS,
  Table,
  Users,
  users,
  Version,
  version,
} from '../codec/schemas.js'
import type { Entrant, Field, Race, Suite } from '../suite.js'

/** Each `work` is a function of its own, so each library's call site sees only that library. */
function entrant(name: string, work: () => unknown, check?: Entrant['check']): Entrant {
  return {
    name,
    check,
    run(times) {
      let result: unknown
      for (let i = 0; i < times; i++) result = work()
      return result
    },
  }
}

/** Peers give objects of their own classes, and extra fields for the lengths. */
function equalTo(
  expected: unknown,
  pick: (result: never) => unknown = (result) => result,
): (result: never) => void {
  return (result) => deepStrictEqual(JSON.parse(JSON.stringify(pick(result))), expected)
}

function race(
  name: string,
  target: number,
  check: Field['check'],
  [ours, ...peers]: Entrant[],
  items?: number,
): Race {
  return { name, target, items, prepare: () => ({ ours, peers, check }) }
}

function withoutGeneration(ours: Entrant): Entrant {
  return {
    ...ours,
    run(times) {
      setCodeGeneration(false)
      const result = ours.run(times)
      setCodeGeneration(true)
      return result
    },
  }
}

function recordRaces(): Race[] {
  const sample = sampleAt(12345)
  // The peer's bytes, so that no row checks our decoder against our own encoder alone.
  const numbers = protocol.createPacketBuffer('sample', sample)
  const text = protocol.createPacketBuffer('version', version)
  const packet = protocol.createPacketBuffer('headers', headers)
  const sameBytes = (expected: Buffer) => (result: Uint8Array) =>
    strictEqual(Buffer.compare(result, expected), 0)
  const { head, fragment, control, ...plain } = headers
  const flat = {
    ...plain,
    ...head,
    fragmentFlags: fragment.flags,
    offset: fragment.offset,
    tcpWords: control.words,
    reserved: control.reserved,
    flags: control.flags,
  }
  return [
    race('decode a 32-byte record of numbers', 4, equalTo(sample), [
      entrant('shapewise', () => Sample.decode(numbers)),
      entrant('protodef', () => protocol.readCtx.sample(numbers, 0).value),
      entrant('binary-parser', () => parsers.sample.parse(numbers)),
    ]),
    race('decode a 32-byte record with text', 4, equalTo(version), [
      entrant('shapewise', () => Version.decode(text)),
      entrant('protodef', () => protocol.readCtx.version(text, 0).value),
      entrant('binary-parser', () => parsers.version.parse(text)),
    ]),
    race('decode IPv4 + TCP headers', 4, equalTo(headers), [
      entrant('shapewise', () => Headers.decode(packet)),
      entrant('protodef', () => protocol.readCtx.headers(packet, 0).value),
      entrant('binary-parser', () => parsers.headers.parse(packet), equalTo(flat)),
    ]),
    race('encode the record of numbers, with range checks', 3, sameBytes(numbers), [
      entrant('shapewise', () => Sample.encode(sample)),
      entrant('protodef', () => protocol.createPacketBuffer('sample', sample)),
    ]),
    race('encode the record with text, with range checks', 3, sameBytes(text), [
      entrant('shapewise', () => Version.encode(version)),
      entrant('protodef', () => protocol.createPacketBuffer('version', version)),
    ]),
    race('decode the record of numbers without code generation', 2, equalTo(sample), [
      withoutGeneration(entrant('shapewise', () => Sample.decode(numbers))),
      entrant('micro-packed', () => packedSample.decode(numbers)),
    ]),
    race('decode the record with text without code generation', 2, equalTo(version), [
      withoutGeneration(entrant('shapewise', () => Version.decode(text))),
      entrant('micro-packed', () => packedVersion.decode(text)),
    ]),
  ]
}

function listRaces(): Race[] {
  const samples = Array.from({ length: TABLE_ROWS }, (_, i) => sampleAt(i))
  const table = protocol.createPacketBuffer('table', samples)
  const list = protocol.createPacketBuffer('users', users)
  const withoutLengths = (rows: typeof users) => rows.map(({ id, name, score }) => ({ id, name, score }))
  return [
    race(
      'decode 1,000 records',
      1.5,
      equalTo(samples),
      [
        entrant('shapewise', () => Table.decode(table)),
        entrant('protodef', () => protocol.readCtx.table(table, 0).value),
        entrant('binary-parser', () => parsers.table.parse(table).rows),
      ],
      TABLE_ROWS,
    ),
    race(
      'decode a counted list with strings',
      3,
      equalTo(users, withoutLengths),
      [
        entrant('shapewise', () => Users.decode(list)),
        entrant('protodef', () => protocol.readCtx.users(list, 0).value),
        entrant('binary-parser', () => parsers.users.parse(list).rows),
      ],
      TABLE_ROWS,
    ),
  ]
}

const MILLION = 1_000_000

const inPlace: Race = {
  name: 'sum a field over 1M records in place',
  target: 15,
  items: MILLION,
  prepare() {
    const samples = Array.from({ length: MILLION }, (_, i) => sampleAt(i))
    const expected = samples.reduce((sum, { x }) => sum + x, 0)
    const bytes = array(Sample, samples.length).encode(samples)
    const ours = cursor(Sample, bytes)
    const types = {
      id: 'uint32',
      kind: 'uint8',
      flags: 'uint8',
      level: 'int16',
      x: 'float32',
      y: 'float32',
      z: 'float32',
      count: 'uint32',
      time: 'float64',
    }
    const properties = Object.fromEntries(
      Object.entries(types).map(([name, btype]) => [name, { type: 'number', btype }]),
    )
    const Samples = new View().create<typeof samples>({
      type: 'array',
      items: { $id: 'Sample', type: 'object', properties },
    } as never)
    const theirs = new Samples(bytes.buffer) as never as {
      getView(index: number): { get(field: string): number }
    }
    return {
      ours: entrant('shapewise', () => {
        let sum = 0
        for (let i = 0; i < ours.length; i++) sum += ours.at(i).x
        return sum
      }),
      peers: [
        entrant('structurae', () => {
          let sum = 0
          for (let i = 0; i < MILLION; i++) sum += theirs.getView(i).get('x')
          return sum
        }),
      ],
      check: (sum: number) => strictEqual(sum, expected),
    }
  },
}

const suite: Suite = () => {
  useOtherSchemas()
  return [...recordRaces(), ...listRaces(), inPlace]
}

export default suite
