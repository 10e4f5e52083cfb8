// What ten times the data costs.
import { strictEqual } from 'node:assert'
import { chunk, Deque, groupBy, HashMap, lastIndexOfBytes, Seq, sortBy } from '@shapewise/collections'
import { randoms } from '../collections/inputs.js'
import { type Figure, type Group, group } from '../harness/index.js'

/** Both sizes are past the processor's nearer caches. */
const [SMALL, LARGE] = [200_000, 2_000_000]
const ROUNDS = 2

/** Builds the input for `n` elements. The work returns how many it dealt with, which must be `n`. */
type Prepare = (n: number) => () => number

/** Both sizes go through as many elements and keep as long at it, so the collector's share counts in both. */
function millisecondsFor(work: () => number, n: number): number {
  globalThis.gc?.()
  const start = performance.now()
  for (let done = 0; done < LARGE; done += n) strictEqual(work(), n)
  return ((performance.now() - start) * n) / LARGE
}

function growth(name: string, prepare: Prepare): Figure {
  return {
    name: `${name}: cost of ten times the data`,
    unit: 'times',
    measure() {
      const [small, large] = [prepare(SMALL), prepare(LARGE)]
      let [before, after] = [Infinity, Infinity]
      for (let round = 0; round < ROUNDS; round++) {
        before = Math.min(before, millisecondsFor(small, SMALL))
        after = Math.min(after, millisecondsFor(large, LARGE))
      }
      return after / before
    },
  }
}

const figures: Figure[] = [
  growth('sortBy', (n) => {
    const data = randoms(n)
    return () => sortBy(data, (x) => x).length
  }),
  growth('groupBy', (n) => {
    const data = randoms(n)
    return () => [...groupBy(data, (x) => Math.floor(x * 100)).values()].reduce((sum, g) => sum + g.length, 0)
  }),
  growth('chunk', (n) => {
    const data = randoms(n)
    return () => 4 * chunk(data, 4).length
  }),
  growth('HashMap', (n) => () => {
    const map = new HashMap<[number, number], number>()
    for (let i = 0; i < n; i++) map.set([i % 1000, Math.floor(i / 1000)], i)
    return map.size
  }),
  growth('Deque', (n) => () => {
    const queue = new Deque<number>()
    let count = 0
    for (let i = 0; i < n; i++) queue.push(i)
    while (queue.shift() === count) count++
    return count
  }),
  growth(
    'Seq.cache',
    (n) => () =>
      Seq.init(n, (i) => i)
        .cache()
        .toArray().length,
  ),
  growth('lastIndexOfBytes, worst case', (n) => {
    const [bytes, pattern] = [new Uint8Array(n), new Uint8Array(n / 10)]
    bytes[n / 20] = pattern[n / 20] = 1
    return () => n - lastIndexOfBytes(bytes, pattern)
  }),
]

export default (): Group[] => [group('collections', 'Start-up, memory and growth', figures)]
