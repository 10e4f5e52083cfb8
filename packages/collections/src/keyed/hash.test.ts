import { expect, test } from 'vitest'
import { hasherOf } from './hasher.js'
import { UNIQUE } from './point-hash.js'

const BUCKETS = 2 ** 21
const hasher = hasherOf('test')
const hash = (key) => hasher.hash(key, 12_345)

// The table picks a slot by these bits. Throwing n keys at random into m buckets fills m(1 - e^(-n/m)) of them,
// with a standard deviation under a thousandth of that for these sizes.
test.each([
  ['the points of a 1000 × 1000 grid', 1_000_000, (x, y) => [x, y]],
  [
    'the points of a volume',
    1_000_000,
    (x, y) => [x % 100, y % 100, Math.floor(x / 100) + 10 * Math.floor(y / 100)],
  ],
  ['points with even coordinates', 1_000_000, (x, y) => [2 * x, 2 * y]],
  ['multiples of 65,536', 200_000, (x, y) => [x << 16, y << 16]],
  ['fractions', 200_000, (x, y) => [x / 8, y / 8]],
  ['joined text', 200_000, (x, y) => `${x},${y}`],
  ['objects', 200_000, (x, y) => ({ x, y })],
  ['symbols with no name', 200_000, () => Symbol()],
])('%s spread as random keys would', (_, count, keyOf) => {
  const used = new Uint8Array(BUCKETS)
  let filled = 0
  for (let i = 0; i < count; i++) {
    const bucket = (hash(keyOf(i % 1000, Math.floor(i / 1000))) >> 1) & (BUCKETS - 1)
    filled += 1 - used[bucket]
    used[bucket] = 1
  }
  expect(filled / (BUCKETS * -Math.expm1(-count / BUCKETS))).toBeCloseTo(1, 2)
})

test('a hash that claims to be unique is, across the limits of its fields', () => {
  const edges = [2 ** 9, 2 ** 10, 2 ** 14, 2 ** 15, 2 ** 32].flatMap((n) => [n - 1, n, -n, -n - 1])
  const parts = [
    ...edges,
    0,
    1,
    -1,
    0.5,
    Number.NaN,
    '1',
    1n,
    null,
    ...Array.from({ length: 40 }, (_, i) => i + 2),
  ]
  const points = parts.flatMap((x) => parts.flatMap((y) => [[x, y], ...parts.map((z) => [x, y, z])]))
  const claims = points.map(hash).filter((h) => h & UNIQUE)
  // Of the parts, 53 are integers of 15 bits and 45 are integers of 10.
  expect(claims.length).toBe(53 ** 2 + 45 ** 3)
  expect(new Set(claims).size).toBe(claims.length)
})
