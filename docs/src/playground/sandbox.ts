// A program may come from a stranger's link. So its worker starts in a frame that has an origin of its own, which
// keeps it from the site's storage, and a policy that keeps it off the network.
import runnerUrl from './generated/runner.js?url'
import type { Report } from './runner.js'

const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
  onmessage = ({ data: { runner, program }, ports: [page] }) => {
    const worker = new Worker(URL.createObjectURL(new Blob([runner], { type: 'text/javascript' })))
    worker.onmessage = ({ data }) => page.postMessage(data)
    worker.onerror = () => page.postMessage({ kind: 'thrown', text: 'The program could not start.' })
    worker.postMessage(program)
  }
</script>`

async function loadRunner(): Promise<string> {
  const response = await fetch(runnerUrl)
  if (!response.ok) throw new Error(`The runner has the status ${response.status}.`)
  return response.text()
}

/** Runs a program, and returns the function that ends it. */
export function runInSandbox(javascript: Promise<string>, receive: (report: Report) => void): () => void {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME })
  frame.sandbox.add('allow-scripts')
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve))
  document.body.append(frame)

  const { port1: reports, port2 } = new MessageChannel()
  reports.onmessage = ({ data }) => receive(data)
  Promise.all([loadRunner(), javascript, loaded]).then(
    ([runner, program]) => frame.contentWindow?.postMessage({ runner, program }, '*', [port2]),
    () => port2.postMessage({ kind: 'thrown', text: 'The packages did not load.' }),
  )
  return () => {
    reports.onmessage = null
    reports.close()
    frame.remove()
  }
}
