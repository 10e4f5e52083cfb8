// sortBy, groupBy and chunk beside remeda, es-toolkit and lodash.
import { chunk, groupBy, sortBy } from '@shapewise/collections'
import * as toolkit from 'es-toolkit'
import lodash from 'lodash'
import * as remeda from 'remeda'
import { type Packet, packets, randoms } from '../collections/inputs.js'
import { type Group, group, preparedRow, type Race } from '../harness/index.js'

type Key = (packet: Packet) => string | number

const address: Key = (packet) => packet.address
const port: Key = (packet) => packet.port
const protocol: Key = (packet) => packet.protocol
const seconds: Key = (packet) => packet.seconds

function sorting(by: string, length: number, keys: [Key, ...Key[]], order = packets): Race {
  return preparedRow('sortBy', `${by}, ${length.toLocaleString('en')} records`, () => {
    const data = order(length)
    return {
      ours: () => sortBy(data, ...keys),
      peers: {
        remeda: () => remeda.sortBy(data, ...keys),
        'es-toolkit': () => toolkit.sortBy(data, keys),
        lodash: () => lodash.sortBy(data, keys),
      },
    }
  })
}

function packetsInOrder(length: number): Packet[] {
  return packets(length).sort((a, b) => a.seconds - b.seconds)
}

/** The peers take no tuples, so theirs is the key as text. */
function grouping(by: string, length: number, theirs: Key, ours: (packet: Packet) => unknown = theirs): Race {
  return preparedRow('groupBy', `${by}, ${length.toLocaleString('en')} records`, () => {
    const data = packets(length)
    return {
      ours: () => groupBy(data, ours),
      peers: {
        remeda: () => remeda.groupBy(data, theirs),
        'es-toolkit': () => toolkit.groupBy(data, theirs),
        lodash: () => lodash.groupBy(data, theirs),
      },
    }
  })
}

function chunking(length: number, size: number): Race {
  return preparedRow('chunk', `${length.toLocaleString('en')} numbers by ${size}`, () => {
    const data = randoms(length)
    return {
      ours: () => chunk(data, size),
      peers: {
        remeda: () => remeda.chunk(data, size),
        'es-toolkit': () => toolkit.chunk(data, size),
        lodash: () => lodash.chunk(data, size),
      },
    }
  })
}

/** Every library meets other elements and keys first. Ours meets typed arrays and tuple keys as well. */
export function warmUp(): void {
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

export default (): Group[] => [
  group('collections', 'Sorting and grouping', [
    sorting('a number', 20, [seconds]),
    sorting('a number', 10_000, [seconds]),
    sorting('a number, already in order', 10_000, [seconds], packetsInOrder),
    sorting('a string', 10_000, [address]),
    sorting('three keys', 10_000, [protocol, port, seconds]),
    sorting('three keys, few ties', 10_000, [seconds, address, port]),
    grouping('5 strings', 100, protocol),
    grouping('1,000 strings', 20_000, address),
    grouping('strings that all differ', 10_000, (packet) => `at ${packet.seconds}`),
    grouping('500 integers', 20_000, port),
    grouping(
      'a tuple',
      20_000,
      (packet) => `${packet.address},${packet.protocol}`,
      (packet) => [packet.address, packet.protocol],
    ),
    chunking(120_000, 4),
    chunking(120_000, 500),
  ]),
]
