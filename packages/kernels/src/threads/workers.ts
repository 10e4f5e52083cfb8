// Starts workers, on Node or in a browser. Their program is a string, so a bundler has no file to find or serve,
// and Node's modules are asked for at run time, so it has no import to resolve.

export interface WorkerSetup {
  readonly module: WebAssembly.Module
  readonly memory: WebAssembly.Memory
  /** Counted from 1, since the caller is thread 0. */
  readonly thread: number
}

export interface WorkerHandle {
  /** Settles once the worker is about to take tasks, or has failed before that. */
  readonly ready: Promise<void>
  terminate(): void
}

const SERVE = `(({ module, memory, thread }, say) => {
  const { serve } = new WebAssembly.Instance(module, { env: { memory } }).exports
  say('ready')
  serve(thread)
})`

const NODE_PROGRAM = `const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
${SERVE}(workerData, (word) => parentPort.postMessage(word))`

const BROWSER_PROGRAM = `onmessage = ({ data }) => ${SERVE}(data, (word) => postMessage(word))`

interface NodeWorker {
  on(event: 'message' | 'error' | 'exit', listener: (value: unknown) => void): void
  unref(): void
  terminate(): unknown
}

interface NodeModules {
  'node:os': { availableParallelism(): number }
  'node:worker_threads': { Worker: new (program: string, options: object) => NodeWorker }
}

function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: Name): NodeModules[Name] } }
  return process?.getBuiltinModule?.(name)
}

export function countCores(): number {
  return nodeModule('node:os')?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1
}

function startOnNode(worker: NodeWorker, onEnd: () => void): WorkerHandle {
  const ready: Promise<void> = new Promise<void>((resolve, reject) => {
    worker.on('message', () => {
      // From here on the worker does not keep the process alive.
      worker.unref()
      resolve()
    })
    worker.on('error', reject)
    worker.on('exit', () => {
      reject(new Error('it ended at once'))
      ready.then(onEnd, () => {})
    })
  })
  return { ready, terminate: () => worker.terminate() }
}

function startInBrowser(setup: WorkerSetup, onEnd: () => void): WorkerHandle {
  const url = URL.createObjectURL(new Blob([BROWSER_PROGRAM], { type: 'text/javascript' }))
  const worker = new Worker(url)
  const ready: Promise<void> = new Promise<void>((resolve, reject) => {
    worker.onmessage = () => resolve()
    worker.onerror = (event) => {
      event.preventDefault()
      reject(new Error(event.message || 'the content security policy must allow worker-src blob:'))
      ready.then(onEnd, () => {})
    }
    worker.postMessage(setup)
  })
  return { ready: ready.finally(() => URL.revokeObjectURL(url)), terminate: () => worker.terminate() }
}

/** `onEnd` is called if the platform reports that the worker has ended after it was ready. */
export function startWorker(setup: WorkerSetup, onEnd: () => void): WorkerHandle {
  const node = nodeModule('node:worker_threads')
  if (!node) return startInBrowser(setup, onEnd)
  // The program's own loaders and preloads have no business in a worker that runs one function.
  const options = { eval: true, workerData: setup, execArgv: [], env: {} }
  return startOnNode(new node.Worker(NODE_PROGRAM, options), onEnd)
}
