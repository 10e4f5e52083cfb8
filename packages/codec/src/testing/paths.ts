import { afterAll, beforeAll, describe } from 'vitest'
import { DecodeError, EncodeError, setCodeGeneration } from '../index.js'

/** Runs the same tests with generated code and with closures. */
export function onBothPaths(tests: () => void): void {
  describe.each([
    ['generated', true],
    ['closures', false],
  ])('%s', (_, generate) => {
    beforeAll(() => setCodeGeneration(generate))
    afterAll(() => setCodeGeneration(true))
    tests()
  })
}

/** What an action gives, or its error, with or without generated code. */
export function outcome(generate: boolean, action: () => unknown): unknown {
  setCodeGeneration(generate)
  try {
    return { value: action() }
  } catch (error) {
    if (!(error instanceof DecodeError || error instanceof EncodeError)) throw error
    return { ...error, message: error.message }
  } finally {
    setCodeGeneration(true)
  }
}

export function fromHex(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'))
}

export function toHex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex')
}

export function errorOf(action: () => unknown): unknown {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('expected an error')
}
