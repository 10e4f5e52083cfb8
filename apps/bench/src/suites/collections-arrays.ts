// The functions on arrays, against the built-in methods, remeda, es-toolkit and lodash.
import * as c from '@shapewise/collections'
import * as toolkit from 'es-toolkit'
import lodash from 'lodash'
import * as remeda from 'remeda'
import { type Packet, packets, randoms } from '../collections/inputs.js'
import { type Group, group, pool, row } from '../harness/index.js'

const numbers = randoms(1000)
const others = randoms(1000).reverse()
const few = pool((k) => randoms(4 + k).slice(k))
const floats = Float32Array.from(numbers)
const [floatsOut, theirsOut] = [new Float32Array(1000), new Float32Array(1000)]
const records = packets(1000)
const pairList = numbers.map((x, i): [number, Packet] => [x, records[i]])
const nested = toolkit.chunk(numbers, 10)
const bytes = Buffer.from(randoms(65_536).map((x) => 256 * x))
const signature = Buffer.from(bytes.subarray(100, 104))

const seconds = (packet: Packet): number => packet.seconds
const hypot = (x: number, y: number): number => Math.sqrt(x * x + y * y)
const liftedHypot = c.lift(hypot)
const maybe = pool((k) => (k === 7 ? undefined : k + 0.5))

function runningTotals(list: number[]): number[] {
  const totals = []
  for (let i = 0, total = 0; i < list.length; i++) {
    total += list[i]
    totals.push(total)
  }
  return totals
}

function neighbors(list: number[]): number[][] {
  const found = []
  for (let i = 1; i < list.length; i++) found.push([list[i - 1], list[i]])
  return found
}

function countRises(list: number[]): number {
  let count = 0
  for (let i = 0; i < list.length; i++) if (i + 1 < list.length && list[i + 1] > list[i]) count++
  return count
}

function shiftByOne(from: Float32Array, to: Float32Array): Float32Array {
  to.set(from.subarray(0, -1), 1)
  to[0] = 0
  return to
}

const PEER_FOLDS = [
  remeda.sumBy,
  ...[toolkit, lodash].flatMap((peer) => [peer.sumBy, peer.minBy, peer.maxBy]),
]

/** Every library meets other elements and callbacks first. Ours meets typed arrays as well. */
export function warmUp(): void {
  const fractions = randoms(60)
  const integers = fractions.map((x) => Math.floor(x * 100))
  const typed = [new Float32Array(fractions), new Uint8Array(integers), new Int32Array(integers)]
  for (let round = 0; round < 20; round++) {
    for (const data of [fractions, integers, integers.map(String), ...typed] as number[][]) {
      for (const cut of [c.take, c.takeLast, c.drop, c.dropLast, c.split, c.tryTake, c.rotate, c.windows]) {
        Reflect.apply(cut, null, [data, 3])
      }
      c.unzip(c.zip(c.append(data, data[0]), c.prepend(data, data[0])))
      c.flatten([c.concat(data, data), c.reverse(data), c.shift(data, 1, data[0])])
      c.allPresent(data)
      for (const f of [Number, Math.abs, (x: number) => 2 * x]) {
        for (const use of [c.map, c.minBy, c.maxBy, c.sumBy]) Reflect.apply(use, null, [data, f])
        for (const use of Array.isArray(data) ? PEER_FOLDS : []) Reflect.apply(use, null, [data, f])
        for (const use of [c.fold, c.foldRest, c.scan]) Reflect.apply(use, null, [data, 0, f])
        for (const make of [c.init, lodash.times, remeda.times]) Reflect.apply(make, null, [20, f])
      }
    }
  }
}

const BUILT_IN = 'built-in methods'
const LOOP = 'a plain loop'

export default (): Group[] => [
  group('collections', 'Arrays', [
    row('take', '2 of 4', (i) => c.take(few[i], 2), { [BUILT_IN]: (i) => few[i].slice(0, 2) }),
    row('take', '500 of a Float32Array', () => c.take(floats, 500), {
      [BUILT_IN]: () => floats.slice(0, 500),
    }),
    row('takeLast', '500 of 1,000', () => c.takeLast(numbers, 500), {
      [BUILT_IN]: () => numbers.slice(-500),
    }),
    row('tryTake', '500 of 1,000', () => c.tryTake(numbers, 500), {
      [BUILT_IN]: () => numbers.slice(0, 500),
    }),
    row('drop', '1 of 1,000', () => c.drop(records, 1), { [BUILT_IN]: () => records.slice(1) }),
    row('dropLast', '1 of 1,000', () => c.dropLast(numbers, 1), { [BUILT_IN]: () => numbers.slice(0, -1) }),
    row('split', '1,000', () => c.split(numbers, 300), {
      [BUILT_IN]: () => [numbers.slice(0, 300), numbers.slice(300)],
    }),
    row('append', 'to 1,000', () => c.append(numbers, 0.5), {
      spreading: () => [...numbers, 0.5],
      [BUILT_IN]: () => numbers.concat([0.5]),
    }),
    row('prepend', 'to 4', (i) => c.prepend(few[i], 0.5), {
      spreading: (i) => [0.5, ...few[i]],
      [BUILT_IN]: (i) => [0.5].concat(few[i]),
    }),
    row('concat', '1,000 and 1,000', () => c.concat(numbers, others), {
      [BUILT_IN]: () => numbers.concat(others),
    }),
    row('flatten', '100 of 10', () => c.flatten(nested), {
      [BUILT_IN]: () => ([] as number[]).concat(...nested),
      lodash: () => lodash.flatten(nested),
    }),
    row('reverse', '1,000', () => c.reverse(numbers), { [BUILT_IN]: () => numbers.slice().reverse() }),
    row('rotate', '1,000', () => c.rotate(numbers, 300), {
      [BUILT_IN]: () => numbers.slice(-300).concat(numbers.slice(0, -300)),
    }),
    row('shift', '1,000', () => c.shift(numbers, 1, 0.5), {
      [BUILT_IN]: () => [0.5].concat(numbers.slice(0, -1)),
    }),
    row('shift', 'a Float32Array of 1,000, with `out`', () => c.shift(floats, 1, 0, floatsOut), {
      [BUILT_IN]: () => shiftByOne(floats, theirsOut),
    }),
    row('pairs', '1,000', () => c.pairs(numbers), {
      [LOOP]: () => neighbors(numbers),
      'es-toolkit': () => toolkit.windowed(numbers, 2),
    }),
    row('windows', '10 of 1,000', () => c.windows(numbers, 10), {
      'es-toolkit': () => toolkit.windowed(numbers, 10),
    }),
    row('zip', '1,000', () => c.zip(numbers, records), {
      remeda: () => remeda.zip(numbers, records),
      'es-toolkit': () => toolkit.zip(numbers, records),
      lodash: () => lodash.zip(numbers, records),
    }),
    row('unzip', '1,000', () => c.unzip(pairList), {
      'es-toolkit': () => toolkit.unzip(pairList),
      lodash: () => lodash.unzip(pairList),
    }),
    row('init', '1,000', () => c.init(1000, (i) => i / 4), {
      lodash: () => lodash.times(1000, (i) => i / 4),
      remeda: () => remeda.times(1000, (i) => i / 4),
    }),
    row('map', '1,000', () => c.map(records, (packet) => packet.port), {
      [BUILT_IN]: () => records.map((packet) => packet.port),
    }),
    row('fold', '1,000', () => c.fold(records, 0, (sum, packet) => sum + packet.port), {
      [BUILT_IN]: () => records.reduce((sum, packet) => sum + packet.port, 0),
    }),
    row(
      'foldRest',
      '1,000',
      () =>
        c.foldRest(numbers, 0, (count, x, rest) => (rest.length > 0 && rest.get(0) > x ? count + 1 : count)),
      { [LOOP]: () => countRises(numbers) },
    ),
    row('scan', '1,000', () => c.scan(numbers, 0, (total, x) => total + x), {
      [LOOP]: () => runningTotals(numbers),
      remeda: () => remeda.mapWithFeedback(numbers, (total, x) => total + x, 0),
    }),
    row('sumBy', '1,000', () => c.sumBy(records, seconds), {
      remeda: () => remeda.sumBy(records, seconds),
      'es-toolkit': () => toolkit.sumBy(records, seconds),
      lodash: () => lodash.sumBy(records, seconds),
    }),
    row('minBy', '1,000', () => c.minBy(records, seconds), {
      'es-toolkit': () => toolkit.minBy(records, seconds),
      lodash: () => lodash.minBy(records, seconds),
    }),
    row('maxBy', '1,000', () => c.maxBy(records, seconds), {
      'es-toolkit': () => toolkit.maxBy(records, seconds),
      lodash: () => lodash.maxBy(records, seconds),
    }),
    row('allPresent', '1,000', () => c.allPresent(records), {
      [BUILT_IN]: () => (records.every((x) => x !== undefined && x !== null) ? records.slice() : undefined),
    }),
    row('lift', 'a call with two arguments', (i) => liftedHypot(maybe[i], 2) ?? -1, {
      'a plain test': (i) => (maybe[i] === undefined ? -1 : hypot(maybe[i], 2)),
    }),
    row('lastIndexOfBytes', '4 bytes in 64 kB', () => c.lastIndexOfBytes(bytes, signature), {
      "Node's Buffer": () => bytes.lastIndexOf(signature),
    }),
  ]),
]
