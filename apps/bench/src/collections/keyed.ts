// memoize beside es-toolkit and lodash (remeda has none), and HashMap beside a Map with joined keys.
import { HashMap, HashSet, memoize } from '@shapewise/collections'
import * as toolkit from 'es-toolkit'
import lodash from 'lodash'
import { preparedRow, type Race, row } from '../harness/index.js'
import { packets, randoms } from './inputs.js'

const CALLS = 10_000

/** With `keep`, every timed call finds its result. Without, each run starts with nothing remembered. */
function oneArgument<T>(what: string, inputs: () => T[], f: (input: T) => number, keep = true): Race {
  return preparedRow('memoize', what, () => {
    const data = inputs()
    const [ours, es, lo] = [memoize(f), toolkit.memoize(f), lodash.memoize(f)]
    return {
      items: CALLS,
      ours: () => {
        if (!keep) ours.clear()
        return data.reduce((sum, input) => sum + ours(input), 0)
      },
      peers: {
        'es-toolkit': () => {
          if (!keep) es.cache.clear()
          return data.reduce((sum, input) => sum + es(input), 0)
        },
        lodash: () => {
          if (!keep) lo.cache.clear?.()
          return data.reduce((sum, input) => sum + lo(input), 0)
        },
      },
    }
  })
}

/** The peers key on one value, so they get the two integers joined. */
const twoArguments = preparedRow('memoize', 'hits on two integers', () => {
  const data = integers(2500).map((n): [number, number] => [n % 50, Math.floor(n / 50)])
  const ours = memoize((x: number, y: number) => x * y)
  const es = toolkit.memoize(([x, y]: number[]) => x * y, { getCacheKey: ([x, y]) => `${x},${y}` })
  const lo = lodash.memoize(
    (x: number, y: number) => x * y,
    (x, y) => `${x},${y}`,
  )
  return {
    items: CALLS,
    ours: () => data.reduce((sum, pair) => sum + ours(pair[0], pair[1]), 0),
    peers: {
      'es-toolkit': () => data.reduce((sum, pair) => sum + es(pair), 0),
      lodash: () => data.reduce((sum, pair) => sum + lo(pair[0], pair[1]), 0),
    },
  }
})

function integers(below: number): number[] {
  return randoms(CALLS).map((x) => Math.floor(x * below))
}

function addresses(): string[] {
  return packets(CALLS).map((packet) => packet.address)
}

function pointsWithHashMap(width: number, height: number, scale: number): number {
  const map = new HashMap<[number, number], number>()
  for (let x = 0; x < width; x++) for (let y = 0; y < height; y++) map.set([x * scale, y * scale], x + y)
  let sum = 0
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) sum += map.get([x * scale, y * scale]) ?? Number.NaN
  return sum
}

function pointsWithMap(width: number, height: number, scale: number): number {
  const map = new Map<string, number>()
  for (let x = 0; x < width; x++) for (let y = 0; y < height; y++) map.set(`${x * scale},${y * scale}`, x + y)
  let sum = 0
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) sum += map.get(`${x * scale},${y * scale}`) ?? Number.NaN
  return sum
}

function points(width: number, height: number, scale = 1): Race {
  const keys = `${(width * height).toLocaleString('en')} [x, y] keys${scale > 1 ? ', far apart' : ''}`
  return row(
    ['HashMap.set', 'HashMap.get'],
    `\`HashMap\`, set and get each of ${keys}`,
    () => pointsWithHashMap(width, height, scale),
    { 'Map with joined keys': () => pointsWithMap(width, height, scale) },
    { items: width * height },
  )
}

/** Every library's memoize meets other functions and arguments first, and our tables meet other keys. */
export function useOtherKeys(): void {
  const numbers = randoms(500)
  const kinds: ((x: number) => unknown)[] = [
    (x) => x,
    (x) => Math.floor(x * 100),
    String,
    (x) => [x, 1],
    (x) => [String(x), [x]],
    (x) => ({ x }),
    (x) => Float32Array.of(x, x),
    (x) => Uint8Array.of(x * 255),
  ]
  for (const keys of kinds.map((kind) => numbers.map(kind))) {
    const functions = [String, Boolean].flatMap((f: (key: unknown) => unknown) => [
      memoize(f),
      toolkit.memoize(f),
      lodash.memoize(f),
    ])
    const bounded = memoize((a: unknown, b: unknown) => a === b, { maxSize: 100 })
    const map = new HashMap<unknown, unknown>()
    const set = new HashSet<unknown>([], { hash: String, equals: Object.is })
    for (const key of [...keys, ...keys, ...keys]) {
      for (const f of functions) f(key)
      map.set(key, bounded(key, 1)).get(key)
      set.add(key)
    }
  }
}

export const keyedRaces: Race[] = [
  oneArgument('hits on 1,000 small integers', () => integers(1000), Math.sqrt),
  oneArgument('hits on 10,000 large integers', () => integers(1e9), Math.sqrt),
  oneArgument('hits on 1,000 strings', addresses, (text) => text.length),
  oneArgument('misses on fractions', () => randoms(CALLS), Math.sqrt, false),
  twoArguments,
  points(500, 200),
  points(500, 200, 1009),
]
