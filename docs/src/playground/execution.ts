import { shallowReactive } from 'vue'
import type { Report } from './runner.js'
import { runInSandbox } from './sandbox.js'

/** The latest run of the reader's program, as state for the page to show. */
export interface Execution {
  readonly status: '' | 'Running…' | 'Finished' | 'Failed' | 'Stopped'
  readonly output: readonly Exclude<Report, { kind: 'done' }>[]
  /** Stays true after the last statement, since a program may have left timers behind. */
  readonly canStop: boolean
  start(javascript: Promise<string>): void
  stop(): void
}

export function createExecution(): Execution {
  let end: (() => void) | undefined

  function receive(report: Report): void {
    if (report.kind !== 'done') state.output = [...state.output, report]
    if (report.kind === 'done' && state.status === 'Running…') state.status = 'Finished'
    if (report.kind === 'thrown') {
      stop()
      state.status = 'Failed'
    }
  }

  function start(javascript: Promise<string>): void {
    end?.()
    Object.assign(state, { status: 'Running…', output: [], canStop: true })
    end = runInSandbox(javascript, receive)
  }

  function stop(): void {
    end?.()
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
