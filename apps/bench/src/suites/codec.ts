import { deepStrictEqual, strictEqual } from 'node:assert'
import { array, cursor, setCodeGeneration } from '@shapewise/codec'
import { View } from 'structurae'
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
import { entrant, type Group, group, preparedRow, type Race, row } from '../harness/index.js'

export { useOtherSchemas as warmUp } from '../codec/other-schemas.js'

const NO_GENERATION = { before: () => setCodeGeneration(false), after: () => setCodeGeneration(true) }

function recordRaces(): Race[] {
  const sample = sampleAt(12345)
  // The peer's bytes, so that no row checks our decoder against our own encoder alone.
  const numbers = protocol.createPacketBuffer('sample', sample)
  const text = protocol.createPacketBuffer('version', version)
  const packet = protocol.createPacketBuffer('headers', headers)
  /** binary-parser gives bit fields flat. */
  const nested = (flat: Record<string, unknown>): object => {
    const { fragmentFlags, offset, tcpWords, reserved, flags, ...rest } = flat
    const inHead = ([name]: [string, unknown]): boolean => name in headers.head
    return {
      ...Object.fromEntries(Object.entries(rest).filter((entry) => !inHead(entry))),
      head: Object.fromEntries(Object.entries(rest).filter(inHead)),
      fragment: { flags: fragmentFlags, offset },
      control: { words: tcpWords, reserved, flags },
    }
  }
  return [
    row('decode struct', 'a 32-byte record of numbers', () => Sample.decode(numbers), {
      protodef: () => protocol.readCtx.sample(numbers, 0).value,
      'binary-parser': () => parsers.sample.parse(numbers),
    }),
    row('decode struct', 'a 32-byte record with text', () => Version.decode(text), {
      protodef: () => protocol.readCtx.version(text, 0).value,
      'binary-parser': () => parsers.version.parse(text),
    }),
    row('decode bits', 'IPv4 and TCP headers', () => Headers.decode(packet), {
      protodef: () => protocol.readCtx.headers(packet, 0).value,
      'binary-parser': entrant(() => parsers.headers.parse(packet), { read: nested }),
    }),
    row('encode struct', 'the record of numbers, with range checks', () => Sample.encode(sample), {
      protodef: () => protocol.createPacketBuffer('sample', sample),
    }),
    row('encode struct', 'the record with text, with range checks', () => Version.encode(version), {
      protodef: () => protocol.createPacketBuffer('version', version),
    }),
    row(
      'decode struct',
      'the record of numbers, without code generation',
      entrant(() => Sample.decode(numbers), NO_GENERATION),
      {
        'micro-packed': () => packedSample.decode(numbers),
      },
    ),
    row(
      'decode struct',
      'the record with text, without code generation',
      entrant(() => Version.decode(text), NO_GENERATION),
      {
        'micro-packed': () => packedVersion.decode(text),
      },
    ),
  ]
}

function listRaces(): Race[] {
  const samples = Array.from({ length: TABLE_ROWS }, (_, i) => sampleAt(i))
  const table = protocol.createPacketBuffer('table', samples)
  const list = protocol.createPacketBuffer('users', users)
  const withoutLengths = (rows: typeof users) => rows.map(({ id, name, score }) => ({ id, name, score }))
  return [
    row(
      'decode array',
      'each of 1,000 records',
      () => Table.decode(table),
      {
        protodef: () => protocol.readCtx.table(table, 0).value,
        'binary-parser': () => parsers.table.parse(table).rows,
      },
      { items: TABLE_ROWS },
    ),
    row(
      'decode array',
      'each record of a counted list with strings',
      () => Users.decode(list),
      {
        protodef: () => protocol.readCtx.users(list, 0).value,
        'binary-parser': () => parsers.users.parse(list).rows,
      },
      { items: TABLE_ROWS, check: (rows: typeof users) => deepStrictEqual(withoutLengths(rows), users) },
    ),
  ]
}

const MILLION = 1_000_000

const inPlace = preparedRow('decode cursor', 'summing a field, for each of 1M records', () => {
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
    ours: () => {
      let sum = 0
      for (let i = 0; i < ours.length; i++) sum += ours.at(i).x
      return sum
    },
    peers: {
      structurae: () => {
        let sum = 0
        for (let i = 0; i < MILLION; i++) sum += theirs.getView(i).get('x')
        return sum
      },
    },
    items: MILLION,
    check: (sum: number) => strictEqual(sum, expected),
  }
})

export default (): Group[] => [group('codec', 'Binary records', [...recordRaces(), ...listRaces(), inPlace])]
