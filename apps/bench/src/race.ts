// Times the entrants of one row turn about, so that a busy moment on the machine falls on all of them.
import type { Entrant, Field, Race } from './suite.js'

const WARM_UP_MS = 250
const TURN_MS = 30
const ROUNDS = 15

export interface Timing {
  readonly name: string
  readonly nanoseconds: number
  readonly aside: boolean
}

export interface RaceResult {
  readonly ours: Timing
  readonly peers: readonly Timing[]
}

async function millisecondsFor(entrant: Entrant, times: number): Promise<number> {
  const start = performance.now()
  await entrant.run(times)
  return performance.now() - start
}

async function verify(entrant: Entrant, field: Field): Promise<void> {
  try {
    ;(entrant.check ?? field.check)((await entrant.run(1)) as never)
  } catch (cause) {
    throw new Error(`${entrant.name} gave a wrong result`, { cause })
  }
}

/** Runs an entrant until the engine has optimized it, and finds how many runs fill one turn. */
async function warmUp(entrant: Entrant): Promise<number> {
  let times = 1
  for (let spent = 0; spent < WARM_UP_MS; ) {
    const elapsed = await millisecondsFor(entrant, times)
    spent += elapsed
    times = Math.ceil(times * Math.min(4, TURN_MS / elapsed))
  }
  return times
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** The median time of each entrant. Results are checked before the timing and again after it. */
export async function runRace(race: Race): Promise<RaceResult> {
  const field = await race.prepare()
  const entrants: Entrant[] = [{ ...field.ours, name: 'shapewise' }, ...field.peers]
  for (const entrant of entrants) await verify(entrant, field)

  const lanes: { entrant: Entrant; times: number; samples: number[] }[] = []
  for (const entrant of entrants) lanes.push({ entrant, times: await warmUp(entrant), samples: [] })
  for (let round = 0; round < ROUNDS; round++) {
    for (const { entrant, times, samples } of round % 2 ? lanes.toReversed() : lanes) {
      samples.push((await millisecondsFor(entrant, times)) / times)
    }
  }
  for (const entrant of entrants) await verify(entrant, field)

  const [ours, ...peers] = lanes.map(({ entrant, samples }) => ({
    name: entrant.name,
    nanoseconds: (median(samples) * 1e6) / (race.items ?? 1),
    aside: entrant.aside ?? false,
  }))
  return { ours, peers }
}
