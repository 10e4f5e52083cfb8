import { expect } from 'vitest'
import { claimedErrors, claimedOutput, collapse, quotedErrors } from './blocks.js'
import type { CompilerError } from './compile.js'
import { runExample } from './run.js'

/** Rejects unless an example has exactly the errors, and prints exactly the text, that it claims. */
export async function verify(code: string, errors: readonly CompilerError[]): Promise<void> {
  const messages = errors.map(({ message }) => message).join('\n')
  const codes = errors.map((error) => error.code).sort((a, b) => a - b)
  expect(codes, messages).toEqual(claimedErrors(code))
  for (const quote of quotedErrors(code)) expect(collapse(messages)).toContain(quote)

  const output = claimedOutput(code)
  if (output === undefined) return
  const { printed, failure } = await runExample(code)
  // What the compiler refuses, the run time may refuse too.
  if (errors.length === 0) expect(failure).toBeUndefined()
  expect(collapse(printed)).toBe(output)
}
