// A worker that runs one program. The page ends the worker to stop the program.
import modules from 'virtual:modules'
import { format } from 'node-inspect-extracted'

export type Report =
  { readonly kind: 'printed' | 'thrown'; readonly text: string } | { readonly kind: 'done' }

/** An endless loop that prints would otherwise flood the page, and its Stop button with it. */
const MAX_LINES = 1000
const MAX_LINE_LENGTH = 20_000

const report: (message: Report) => void = postMessage.bind(self)
let lines = 0

function print(...values: unknown[]): void {
  lines++
  if (lines > MAX_LINES + 1) return
  const text = lines > MAX_LINES ? `… output ends after ${MAX_LINES} lines` : format(...values)
  const cut = text.length > MAX_LINE_LENGTH ? '…' : ''
  report({ kind: 'printed', text: text.slice(0, MAX_LINE_LENGTH) + cut })
}

function fail(error: unknown): void {
  report({ kind: 'thrown', text: error instanceof Error ? String(error) : format(error) })
}

function load(specifier: string): object {
  const module = modules.get(specifier)
  if (!module) throw new Error(`Cannot import ${specifier}. There are ${[...modules.keys()].join(', ')}.`)
  return module
}

async function run(javascript: string): Promise<void> {
  const program = new Function('require', 'exports', `return (async () => {${javascript}\n})()`)
  await program(load, {})
  report({ kind: 'done' })
}

Object.assign(console, { log: print, info: print, debug: print, warn: print, error: print })
addEventListener('message', ({ data }) => run(data).catch(fail))
addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  fail(event.reason)
})
addEventListener('error', (event) => {
  event.preventDefault()
  fail(event.error)
})
