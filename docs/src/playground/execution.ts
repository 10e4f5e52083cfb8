import { shallowReactive } from 'vue'
import runnerUrl from './generated/runner.js?url'
import type { Report } from './runner.js'

/** The latest run of the reader's program, as state for the page to show. */
export interface Execution {
  readonly status: '' | 'Running…' | 'Finished' | 'Failed' | 'Stopped'
  readonly output: readonly Exclude<Report, { kind: 'done' }>[]
  /** Stays true after the last statement, since a program may have left timers behind. */
  readonly canStop: boolean
  start(javascript: Promise<string>): Promise<void>
  stop(): void
}

export function createExecution(): Execution {
  let worker: Worker | undefined

  function receive(report: Report): void {
    if (report.kind !== 'done') state.output = [...state.output, report]
    if (report.kind === 'done' && state.status === 'Running…') state.status = 'Finished'
    if (report.kind === 'thrown') {
      stop()
      state.status = 'Failed'
    }
  }

  async function start(javascript: Promise<string>): Promise<void> {
    worker?.terminate()
    Object.assign(state, { status: 'Running…', output: [], canStop: true })
    worker = new Worker(runnerUrl)
    worker.addEventListener('message', ({ data }) => receive(data))
    worker.addEventListener('error', () => receive({ kind: 'thrown', text: 'The packages did not load.' }))
    // By the time that it is compiled, a later run may have taken this one's place.
    const started = worker
    started.postMessage(await javascript)
  }

  function stop(): void {
    worker?.terminate()
    Object.assign(state, { status: 'Stopped', canStop: false })
  }

  const state = shallowReactive<{ -readonly [Key in keyof Execution]: Execution[Key] }>({
    status: '',
    output: [],
    canStop: false,
    start,
    stop,
  })
  return state
}
