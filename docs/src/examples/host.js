// The process in which run.ts runs examples, one after another. It is sent the URL of a module, and answers
// with what the module printed.
let printed = ''

process.stdout.write = (chunk) => {
  printed += Buffer.from(chunk)
  return true
}

process.on('message', async (url) => {
  printed = ''
  let failure = 'It awaits a promise that never settles.'
  // An example is over when a process of its own would end, so its timers and unawaited promises count too.
  process.channel.unref()
  process.once('beforeExit', () => {
    process.channel.ref()
    process.send({ printed, failure })
  })
  await import(url)
  failure = undefined
})

process.on('uncaughtException', (error) => {
  process.send({ printed, failure: String(error?.stack ?? error) }, () => process.exit(1))
})
