import { proxy, type Remote, wrap } from 'comlink'
import type { VNode } from 'preact'
import { useCallback, useRef, useState } from 'preact/hooks'
import type { Report } from '../progress.js'
import { messageOf } from './format.js'
import { Alert } from './layout.js'

interface Task<Api, Result> {
  /** Of the last job that succeeded. Its worker is kept, to answer questions about it. */
  readonly result: Result | undefined
  readonly busy: boolean
  /** The progress bar, or why the last job failed. */
  readonly status: VNode | undefined
  /** Starts a job in a new worker, and stops any that is under way. */
  run(subject: string, job: (api: Remote<Api>, report: Report) => Promise<Result>): Promise<void>
}

export function useTask<Api, Result>(spawn: () => Worker): Task<Api, Result> {
  const [result, setResult] = useState<Result>()
  const [state, setState] = useState<{ step: string; fraction?: number } | { failure: string }>()
  const workers = useRef<{ running?: Worker; finished?: Worker }>({}).current

  const cancel = useCallback(() => {
    workers.running?.terminate()
    workers.running = undefined
    setState(undefined)
  }, [workers])

  const run = useCallback<Task<Api, Result>['run']>(
    async (subject, job) => {
      cancel()
      const worker = spawn()
      workers.running = worker
      const report: Report = (step, fraction) => {
        if (workers.running === worker) setState({ step, fraction })
      }
      const fail = (reason: string): void => {
        if (workers.running !== worker) return
        cancel()
        setState({ failure: `Could not open ${subject}. ${reason}` })
      }
      worker.onerror = (event) => fail(event.message ?? 'The worker did not start.')
      report('Starting')
      try {
        const value = await job(wrap<Api>(worker), proxy(report))
        if (workers.running !== worker) return
        workers.finished?.terminate()
        workers.finished = worker
        workers.running = undefined
        setResult(value)
        setState(undefined)
      } catch (error) {
        fail(messageOf(error))
      }
    },
    [spawn, cancel, workers],
  )

  const status =
    state &&
    ('failure' in state ? (
      <Alert>{state.failure}</Alert>
    ) : (
      <div class="progress row" role="status">
        {state.step}
        <progress key={state.step} aria-label={state.step} value={state.fraction} />
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      </div>
    ))
  return { result, busy: state !== undefined && 'step' in state, status, run }
}
