import { getSystemErrorMap } from 'node:util'
import { FormatError } from '@shapewise/io'
import { FLAGS, HELP, type Options, parseOptions } from './options.js'

/** An error in the words of the command line, with its causes. */
function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error instanceof FormatError) {
    const flag = error.option?.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`) ?? ''
    return `${error.message.slice(error.operation.length + 2)}${flag in FLAGS ? ` (see --${flag})` : ''}`
  }
  const system = 'errno' in error && getSystemErrorMap().get(Number(error.errno))
  if (system) return system[1]
  return error.cause ? `${error.message}: ${explain(error.cause)}` : error.message
}

/** Runs the job with the user's options. A failure is one line and exit status 1. */
export async function runCommand(job: (options: Options) => Promise<void>): Promise<void> {
  try {
    const options = parseOptions()
    if (options) await job(options)
    else console.log(HELP)
  } catch (error) {
    console.error(`lowrank: ${explain(error).replace(/\p{Cc}+/gu, ' ')}`)
    process.exitCode = 1
  }
}
