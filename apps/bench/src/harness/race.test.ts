import { expect, test, vi } from 'vitest'
import { python } from './python.js'
import { type Pace, runRace } from './race.js'
import { fullTable, summaryTable } from './report.js'
import { merge } from './results.js'
import { entrant, row } from './rows.js'

const BRIEF: Pace = { warmUpMs: 1, turnMs: 1, rounds: [1, 1], budgetMs: 1 }

test('a race times every entrant, whether it gives a number, an object or a promise', async () => {
  const peers = { boxed: entrant((i) => ({ i }), { read: ({ i }) => i }), later: async (i: number) => i }
  const result = await runRace(
    row('f', 'small', (i) => i, peers),
    BRIEF,
  )
  expect(result?.name).toBe('`f`, small')
  expect(Object.keys(result?.peers ?? {})).toEqual(['boxed', 'later'])
})

test('a wrong result fails the row, also one that appears only during the timing', async () => {
  await expect(
    runRace(
      row('f', '', () => 1, { peer: () => 2 }),
      BRIEF,
    ),
  ).rejects.toThrow('1 against 2')
  await expect(
    runRace(
      row('f', '', () => {}, { peer: () => {} }),
      BRIEF,
    ),
  ).rejects.toThrow('must return')
  let calls = 0
  const drifting = row('f', '', () => Number(++calls > 16), { peer: () => 0 })
  await expect(runRace(drifting, { ...BRIEF, rounds: [20, 20] })).rejects.toThrow('1 against 0')
})

test('each result of a peer is released once, but for the last', async () => {
  const live = new Set<object>()
  const make = (): object => {
    const result = {}
    live.add(result)
    return result
  }
  const peer = entrant(make, { release: (result) => expect(live.delete(result)).toBe(true) })
  await runRace(
    row('f', '', () => ({}), { peer }),
    BRIEF,
  )
  expect(live.size).toBe(1)
})

test('a peer that is not installed is skipped with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(
    await runRace(
      row('f', '', () => 1, { numpy: { start: async () => undefined } }),
      BRIEF,
    ),
  ).toBeUndefined()
  expect(warn).toHaveBeenCalledWith('`f`: skipped numpy, which is not installed')
  warn.mockRestore()
})

test('Python receives a matrix by columns, and answers by rows', async ({ skip }) => {
  const a = { rows: 2, cols: 3, data: Float64Array.of(1, 4, 2, 5, 3, 6) }
  const runner = await python('a * v', { a, v: [1, 10, 100] }).start()
  if (!runner) skip('numpy and scipy are not installed')
  expect(await runner?.result(0)).toEqual({ shape: [2, 3], data: Float64Array.of(1, 20, 300, 4, 50, 600) })
  await expect((await python('a @ a', { a }).start())?.result(0)).rejects.toThrow('ValueError')
})

const result = (suite: string, ours: number) => ({
  suite,
  group: 'G',
  name: suite,
  ours,
  peers: { p: 40, q: 20 },
})

test('ratios are against the fastest peer, and a group has their geometric mean', () => {
  const results = [result('a', 5), result('b', 20)]
  expect(fullTable(results)).toContain('| a | 5 ns | q 20 ns, p 40 ns | 4.00 |')
  expect(summaryTable(results)).toContain('| G | 2 | 2.00 | 1.00 | 4.00 |')
})

test('a refresh replaces the suites that ran, and drops those that are gone', () => {
  const old = [result('a', 1), result('b', 1), result('gone', 1)]
  expect(merge(old, [result('b', 2)], ['a', 'b'])).toEqual([result('a', 1), result('b', 2)])
})
