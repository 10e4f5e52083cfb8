import { afterAll, beforeAll, describe } from 'vitest'
import { setCodeGeneration } from '../index.js'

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
