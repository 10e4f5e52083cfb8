// Times the entrants of one row turn about, so that a busy moment on the machine falls on all of them.
import { difference, snapshot } from './agree.js'
import { localRunner } from './local-runner.js'
import { POOL, type Race, type RowOptions, type Runner } from './rows.js'

export interface Pace {
  readonly warmUpMs: number
  readonly turnMs: number
  /** A row has the most rounds unless it passes `budgetMs` first, and always has the fewest. */
  readonly rounds: readonly [fewest: number, most: number]
  readonly budgetMs: number
}

export const QUICK: Pace = { warmUpMs: 40, turnMs: 5, rounds: [3, 11], budgetMs: 800 }
export const LONG: Pace = { warmUpMs: 250, turnMs: 30, rounds: [7, 21], budgetMs: 6000 }

/** Results are checked for further indices of the pool until this much time has gone. */
const CHECK_MS = 10

export interface RaceResult {
  readonly name: string
  /** Nanoseconds for each call or item. */
  readonly ours: number
  readonly peers: Readonly<Record<string, number>>
}

const OURS = 'Shapewise'

async function checkResults(runners: Map<string, Runner>, { check, tolerance }: RowOptions): Promise<void> {
  const start = performance.now()
  for (let index = 0; index < POOL && performance.now() - start < CHECK_MS; index++) {
    let ours: unknown
    for (const [name, runner] of runners) {
      const result = await runner.result(index)
      if (check) {
        try {
          check(result as never, index)
        } catch (cause) {
          throw new Error(`${name} gave a wrong result`, { cause })
        }
      } else if (name === OURS) {
        ours = snapshot(result)
        if (ours === undefined) throw new Error('the work must return its result, or the row have a check')
      } else {
        const found = difference(ours, snapshot(result), tolerance)
        if (found) throw new Error(`${OURS} and ${name} differ at result${found}`)
      }
    }
  }
}

/** Runs an entrant until the engine has optimized it, and finds how many calls fill one turn. */
async function warmUp(runner: Runner, { warmUpMs, turnMs }: Pace): Promise<number> {
  let times = 1
  for (let spent = 0; spent < warmUpMs; ) {
    const elapsed = await runner.time(times)
    // A turn that overran was held up, often by the compiler, and does not show that the work is warm.
    spent += times > 1 ? Math.min(elapsed, turnMs) : elapsed
    times = Math.ceil(times * Math.min(4, turnMs / elapsed))
  }
  return times
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/**
 * The median time of each entrant, with results checked before the timing and again after it. A peer that is not
 * installed is left out, and there is no result if that leaves none.
 */
export async function runRace(race: Race, pace: Pace): Promise<RaceResult | undefined> {
  const lineup = await race.prepare()
  const runners = new Map<string, Runner>()
  for (const [name, entrant] of Object.entries({ [OURS]: lineup.ours, ...lineup.peers })) {
    const runner = 'start' in entrant ? await entrant.start() : localRunner(entrant)
    if (runner) runners.set(name, runner)
    else console.warn(`${race.name}: skipped ${name}, which is not installed`)
  }
  if (runners.size < 2) return
  await checkResults(runners, lineup)

  const lanes: { name: string; runner: Runner; times: number; samples: number[] }[] = []
  for (const [name, runner] of runners)
    lanes.push({ name, runner, times: await warmUp(runner, pace), samples: [] })
  const [usual, most] = pace.rounds
  const fewest = Math.max(usual, lineup.rounds ?? 0)
  const deadline = performance.now() + pace.budgetMs
  for (let round = 0; round < fewest || (round < most && performance.now() < deadline); round++) {
    for (const { runner, times, samples } of round % 2 ? lanes.toReversed() : lanes) {
      samples.push((await runner.time(times)) / times)
    }
  }
  if (!lineup.stateful) await checkResults(runners, lineup)

  const nanoseconds = lanes.map(({ name, samples }) => [name, (median(samples) * 1e6) / (lineup.items ?? 1)])
  const { [OURS]: ours, ...peers } = Object.fromEntries(nanoseconds)
  return { name: race.name, ours, peers }
}
