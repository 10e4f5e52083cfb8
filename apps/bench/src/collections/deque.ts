// Deque beside denque. Each library has its own copy of a loop, so that the engine compiles it for that one.
import { strictEqual } from 'node:assert'
import { Deque } from '@shapewise/collections'
import Denque from 'denque'
import { type Race, row } from '../harness/index.js'

const STEPS = 100_000

function race(work: string, ours: () => number, denque: () => number): Race {
  // Each loop counts the values that came out where they should.
  const check = (count: number): void => strictEqual(count, STEPS)
  const methods = ['push', 'shift', 'unshift', 'pop'].filter((name) => work.split(' ').includes(name))
  return row(
    methods.map((name) => `Deque.${name}`),
    `\`Deque\`, ${work}`,
    ours,
    { denque },
    { items: STEPS, check },
  )
}

const WAITING = Array.from({ length: 1000 }, (_, i) => i)

const steady = race(
  'push and shift with 1,000 waiting',
  () => {
    const queue = new Deque(WAITING)
    let count = 0
    for (let i = 0; i < STEPS; i++) {
      queue.push(i + WAITING.length)
      if (queue.shift() === i) count++
    }
    return count
  },
  () => {
    const queue = new Denque(WAITING)
    let count = 0
    for (let i = 0; i < STEPS; i++) {
      queue.push(i + WAITING.length)
      if (queue.shift() === i) count++
    }
    return count
  },
)

const forwards = race(
  'push 100,000, then shift them',
  () => {
    const queue = new Deque<number>()
    let count = 0
    for (let i = 0; i < STEPS; i++) queue.push(i)
    for (let i = 0; i < STEPS; i++) if (queue.shift() === i) count++
    return count
  },
  () => {
    const queue = new Denque<number>()
    let count = 0
    for (let i = 0; i < STEPS; i++) queue.push(i)
    for (let i = 0; i < STEPS; i++) if (queue.shift() === i) count++
    return count
  },
)

const backwards = race(
  'unshift 100,000, then pop them',
  () => {
    const queue = new Deque<number>()
    let count = 0
    for (let i = 0; i < STEPS; i++) queue.unshift(i)
    for (let i = 0; i < STEPS; i++) if (queue.pop() === i) count++
    return count
  },
  () => {
    const queue = new Denque<number>()
    let count = 0
    for (let i = 0; i < STEPS; i++) queue.unshift(i)
    for (let i = 0; i < STEPS; i++) if (queue.pop() === i) count++
    return count
  },
)

/** Both queues meet other kinds of value first. */
export function useOtherValues(): void {
  for (const value of [1, 0.5, 'text', {}]) {
    for (const queue of [new Deque(), new Denque()]) {
      for (let i = 0; i < 2000; i++) queue[i % 2 ? 'push' : 'unshift'](value)
      for (let i = 0; i < 2000; i++) queue[i % 2 ? 'shift' : 'pop']()
    }
  }
}

const [ours, theirs] = [new Deque(WAITING), new Denque(WAITING)]
const peek = row('Deque.at', '1,000 waiting', (i) => ours.at(50 * i), {
  denque: (i) => theirs.peekAt(50 * i),
})

export const dequeRaces: Race[] = [steady, forwards, backwards, peek]
