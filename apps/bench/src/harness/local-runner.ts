// Runs an entrant in this process, in a loop that is compiled for that entrant alone.
import { compileFunction } from 'node:vm'
import { type LocalEntrant, POOL, type Runner, type Work } from './rows.js'

/** Results are stored here, so that the engine can skip neither the work nor its allocations. */
interface Sink {
  last: unknown
}

type Loop = (times: number) => unknown

let loopCount = 0

/**
 * The engine keeps one profile for each function in the source. A loop that the entrants shared would call them all
 * through one slow call site, so each gets source of its own, into which its work can be inlined.
 */
function compileLoop({ work, release }: LocalEntrant, sink: Sink, sample: unknown, isAsync: boolean): Loop {
  const call = `${isAsync ? 'await ' : ''}work(i & ${POOL - 1})`
  // Numbers are summed, as storing one would allocate.
  const body =
    typeof sample === 'number'
      ? `let sum = 0; for (let i = 0; i < times; i++) sum += ${call}; sink.last = sum`
      : `for (let i = 0; i < times; i++) { ${release ? 'release(sink.last);' : ''} sink.last = ${call} }`
  const source = `return ${isAsync ? 'async ' : ''}function loop${loopCount++}(times) { ${body} }`
  return compileFunction(source, ['work', 'release', 'sink'])(work, release, sink)
}

export function localRunner(given: LocalEntrant | Work): Runner {
  const entrant = typeof given === 'function' ? { work: given } : given
  const sink: Sink = { last: undefined }
  let loop: Loop | undefined

  async function turn<T>(action: () => Promise<T>): Promise<T> {
    await entrant.before?.()
    try {
      return await action()
    } finally {
      await entrant.after?.()
    }
  }

  return {
    result: (index) =>
      turn(async () => {
        if (loop) entrant.release?.(sink.last)
        const returned = entrant.work(index)
        sink.last = await returned
        loop ??= compileLoop(entrant, sink, sink.last, returned instanceof Promise)
        return entrant.read ? entrant.read(sink.last) : sink.last
      }),
    time: (times) =>
      turn(async () => {
        if (!loop) throw new Error('a result must be checked before any timing')
        const start = performance.now()
        await loop(times)
        return performance.now() - start
      }),
  }
}
