// sortBy, groupBy and chunk beside remeda, es-toolkit and lodash.
import { deepStrictEqual } from 'node:assert'
import { chunk, groupBy, sortBy } from '@shapewise/collections'
import * as toolkit from 'es-toolkit'
import lodash from 'lodash'
import * as remeda from 'remeda'
import type { Race } from '../suite.js'
import { type Packet, packets, randoms, repeating } from './inputs.js'

type Key = (packet: Packet) => string | number

const address: Key = (packet) => packet.address
const port: Key = (packet) => packet.port
const protocol: Key = (packet) => packet.protocol
const seconds: Key = (packet) => packet.seconds

function compare(a: string | number, b: string | number): number {
  return a < b ? -1 : Number(a > b)
}

function sorting(by: string, length: number, keys: [Key, ...Key[]], order = packets): Race {
  return {
    name: `sortBy ${by}, ${length.toLocaleString('en')} records`,
    target: 1,
    prepare() {
      const data = order(length)
      const expected = data.toSorted((a, b) => keys.reduce((sign, key) => sign || compare(key(a), key(b)), 0))
      return {
        ours: repeating('', () => sortBy(data, ...keys)),
        peers: [
          repeating('remeda', () => remeda.sortBy(data, ...keys)),
          repeating('es-toolkit', () => toolkit.sortBy(data, keys)),
          repeating('lodash', () => lodash.sortBy(data, keys)),
        ],
        check: (sorted: Packet[]) => deepStrictEqual(sorted, expected),
      }
    },
  }
}

function packetsInOrder(length: number): Packet[] {
  return packets(length).sort((a, b) => a.seconds - b.seconds)
}

/** The peers take no tuples, so theirs is the key as text. */
function grouping(by: string, length: number, theirs: Key, ours: (packet: Packet) => unknown = theirs): Race {
  return {
    name: `groupBy ${by}, ${length.toLocaleString('en')} records`,
    target: 1,
    prepare() {
      const data = packets(length)
      const expected: Record<string, Packet[]> = {}
      for (const packet of data) expected[theirs(packet)] = []
      for (const packet of data) expected[theirs(packet)].push(packet)
      return {
        ours: {
          ...repeating('', () => groupBy(data, ours)),
          check: (groups: Map<string, Packet[]>) => deepStrictEqual(Object.fromEntries(groups), expected),
        },
        peers: [
          repeating('remeda', () => remeda.groupBy(data, theirs)),
          repeating('es-toolkit', () => toolkit.groupBy(data, theirs)),
          repeating('lodash', () => lodash.groupBy(data, theirs)),
        ],
        check: (groups: object) => deepStrictEqual(groups, expected),
      }
    },
  }
}

function chunking(length: number, size: number): Race {
  return {
    name: `chunk ${length.toLocaleString('en')} numbers by ${size}`,
    target: 1,
    prepare() {
      const data = randoms(length)
      return {
        ours: repeating('', () => chunk(data, size)),
        peers: [
          repeating('remeda', () => remeda.chunk(data, size)),
          repeating('es-toolkit', () => toolkit.chunk(data, size)),
          repeating('lodash', () => lodash.chunk(data, size)),
        ],
        check(chunks: number[][]) {
          deepStrictEqual(chunks.flat(), data)
          deepStrictEqual(new Set(chunks.map((run) => run.length)), new Set([size]))
        },
      }
    },
  }
}

/** Every library meets other elements and keys first. Ours meets typed arrays and tuple keys as well. */
export function useOtherArrays(): void {
  const fractions = randoms(600)
  const integers = fractions.map((x) => Math.floor(x * 100))
  const keys = [Number, String, (x: unknown) => String(x).length]
  for (let round = 0; round < 10; round++) {
    for (const data of [fractions, integers, integers.map(String)] as unknown[][]) {
      for (const size of [2, 3, 4, 6, 50]) {
        for (const cut of [chunk, remeda.chunk, toolkit.chunk, lodash.chunk])
          Reflect.apply(cut, null, [data, size])
      }
      for (const key of keys) {
        for (const use of [sortBy, remeda.sortBy, groupBy, remeda.groupBy, toolkit.groupBy, lodash.groupBy]) {
          Reflect.apply(use, null, [data, key])
        }
        for (const sort of [toolkit.sortBy, lodash.sortBy]) Reflect.apply(sort, null, [data, [key]])
      }
    }
    for (const data of [new Float32Array(fractions), new Uint8Array(integers), new Int32Array(integers)]) {
      for (const size of [2, 3, 4, 6, 50]) chunk(data, size)
      sortBy<typeof data, number>(data, (x) => -x)
      groupBy(data, (x) => [x % 3, x > 0.5])
    }
  }
}

export const arrayRaces: Race[] = [
  sorting('a number', 20, [seconds]),
  sorting('a number', 1000, [seconds]),
  sorting('a number', 100_000, [seconds]),
  sorting('a number, already in order', 10_000, [seconds], packetsInOrder),
  sorting('a string', 10_000, [address]),
  sorting('three keys', 10_000, [protocol, port, seconds]),
  sorting('three keys, few ties', 10_000, [seconds, address, port]),
  grouping('5 strings', 100, protocol),
  grouping('5 strings', 100_000, protocol),
  grouping('1,000 strings', 100_000, address),
  grouping('strings that all differ', 10_000, (packet) => `at ${packet.seconds}`),
  grouping('500 integers', 100_000, port),
  grouping(
    'a tuple',
    100_000,
    (packet) => `${packet.address},${packet.protocol}`,
    (packet) => [packet.address, packet.protocol],
  ),
  chunking(120_000, 4),
  chunking(120_000, 10),
  chunking(120_000, 500),
]
