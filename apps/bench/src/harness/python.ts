// Entrants in Python. One child process serves the whole suite and times itself, so the pipe is never counted.
import { type ChildProcess, spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import type { ExternalEntrant } from './rows.js'

export interface PythonOptions {
  /** Statements that run once, untimed, after the inputs are bound. `np` and `scipy` are imported already. */
  readonly setup?: string
  /** An untimed expression that turns `result` into the form that the other entrants give. */
  readonly read?: string
  /** The threads that BLAS may use. The default is 1. */
  readonly threads?: number
}

type Ask = (request: object) => Promise<unknown>

const SERVER = fileURLToPath(new URL('../../python/serve.py', import.meta.url))
const INTERPRETERS = process.env.PYTHON ? [process.env.PYTHON] : ['python3', '/usr/bin/python3']
const ARRAYS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
}

function encodeArrays(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // A Buffer has already been through its `toJSON`, so the original is read from the holder.
  const original = this[key]
  if (!ArrayBuffer.isView(original)) return value
  const kind = Object.entries(ARRAYS).find(([, type]) => original instanceof type)?.[0]
  if (!kind) throw new Error(`Python takes no ${original.constructor.name}`)
  return {
    kind,
    base64: Buffer.from(original.buffer, original.byteOffset, original.byteLength).toString('base64'),
  }
}

function decodeArrays(_: string, value: { kind: keyof typeof ARRAYS; base64?: string } | null): unknown {
  if (value?.base64 === undefined) return value
  return new ARRAYS[value.kind](new Uint8Array(Buffer.from(value.base64, 'base64')).buffer)
}

/** An idle child must not keep this process alive. It ends by itself when its input closes. */
function keepAlive(child: ChildProcess, keep: boolean): void {
  for (const handle of [child, child.stdout as Socket]) handle[keep ? 'ref' : 'unref']()
}

async function startServer(threads: number): Promise<Ask | undefined> {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: String(threads), OMP_NUM_THREADS: String(threads) }
  for (const interpreter of INTERPRETERS) {
    const child = spawn(interpreter, [SERVER], { env, stdio: ['pipe', 'pipe', 'inherit'] })
    // A missing interpreter shows below, as one that never says that it is ready.
    child.on('error', () => {})
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
    if ((await lines.next()).done) continue
    keepAlive(child, false)
    return async (request) => {
      keepAlive(child, true)
      child.stdin.write(`${JSON.stringify(request, encodeArrays)}\n`)
      const line = await lines.next()
      keepAlive(child, false)
      if (line.done) throw new Error('Python ended without an answer')
      const { value, error } = JSON.parse(line.value, decodeArrays)
      if (error) throw new Error(error)
      return value
    }
  }
}

const servers = new Map<number, Promise<Ask | undefined>>()
let entrantCount = 0

/**
 * An entrant that evaluates a Python expression, with `inputs` as its variables. Typed arrays, lists of numbers,
 * matrices and `{ shape, data }` tensors arrive as numpy arrays. Arrays come back as `{ shape, data }`, row by row.
 */
export function python(expression: string, inputs: object, options: PythonOptions = {}): ExternalEntrant {
  const { setup = '', read = 'result', threads = 1 } = options
  return {
    async start() {
      if (!servers.has(threads)) servers.set(threads, startServer(threads))
      const ask = await servers.get(threads)
      if (!ask) return
      const id = entrantCount++
      await ask({ action: 'define', id, inputs, setup, expression, read })
      return {
        result: () => ask({ action: 'result', id }),
        time: async (times) => Number(await ask({ action: 'time', id, times })),
      }
    },
  }
}
