import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, Deque } from '../index.js'
import { bytes, forAll } from '../testing/support.js'

test('it behaves as an array does', () => {
  const step = fc.tuple(
    fc.constantFrom('push', 'unshift', 'pop', 'shift', 'at'),
    fc.integer({ min: -40, max: 40 }),
  )
  forAll([bytes, fc.array(step, { maxLength: 300, size: 'max' })], (initial, steps) => {
    const run = (queue) => [steps.map(([name, n]) => queue[name](n)), queue.length, [...queue]]
    expect(run(new Deque(initial))).toEqual(run([...initial]))
  })
})

test.each([
  ['push', 'shift'],
  ['unshift', 'pop'],
])('%s and %s keep the order while a wrapped ring grows and shrinks', (add, remove) => {
  const queue = new Deque()
  let [added, removed] = [0, 0]
  while (added < 300_000) {
    queue[add](added++)
    if (added % 3 === 0 && queue[remove]() === removed) removed++
  }
  while (queue[remove]() === removed) removed++
  expect([removed, queue.length]).toEqual([300_000, 0])
})

test('an empty queue gives undefined and stays usable', () => {
  const queue = new Deque([1, 2])
  queue.clear()
  expect([queue.pop(), queue.shift(), queue.at(0), queue.length]).toEqual([
    undefined,
    undefined,
    undefined,
    0,
  ])
  expect([queue.push(undefined), ...queue]).toEqual([1, undefined])
})

test('bad input is refused', () => {
  expect(() => new Deque(5)).toThrow('Deque: expected an iterable, received 5')
  expect(() => new Deque([1]).at(0.5)).toThrow(ArgumentError)
})

test.each(['push', 'unshift'])('%s refuses a second value, and adds neither', (method) => {
  const queue = new Deque()
  expect(() => queue[method](1, 2)).toThrow(ArgumentError)
  expect(queue.length).toBe(0)
})
