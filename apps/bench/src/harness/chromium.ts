// Entrants in a page. A child process drives Chromium, and the page checks its own results and times itself.
import { type ChildProcess, fork } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { ExternalEntrant } from './rows.js'

const SERVER = fileURLToPath(new URL('../../browser/serve.ts', import.meta.url))

/** The child's next message, or `undefined` if it ends first. Only this wait keeps our own process alive. */
async function answerOf(child: ChildProcess): Promise<unknown> {
  const handles = [child, child.channel]
  for (const handle of handles) handle?.ref()
  const answer = await new Promise((resolve) =>
    child.once('message', resolve).once('exit', () => resolve(undefined)),
  )
  child.removeAllListeners('exit')
  for (const handle of handles) handle?.unref()
  return answer
}

async function startServer(): Promise<ChildProcess | undefined> {
  const child = fork(SERVER, { execArgv: ['--import', 'tsx'] })
  return (await answerOf(child)) ? child : undefined
}

let server: Promise<ChildProcess | undefined> | undefined

/** The entrant of this name in browser/page.ts. */
export function inChromium(name: string): ExternalEntrant {
  return {
    async start() {
      server ??= startServer()
      const child = await server
      if (!child) return
      const time = async (times: number): Promise<number> => {
        child.send([name, times])
        const elapsed = await answerOf(child)
        if (typeof elapsed !== 'number') throw new Error(`${name} failed in Chromium`)
        return elapsed
      }
      return { result: () => time(1).then(() => 'checked in the page'), time }
    },
  }
}
