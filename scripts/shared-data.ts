// Public test files live beside the checkout. Guard a test with `describe.skipIf(!hasSharedData)`.
import { existsSync, readFileSync } from 'node:fs'

const folder = new URL('../../shared/data/', import.meta.url)

export const hasSharedData: boolean = existsSync(folder)

/** The bytes of a public test file, such as `nist/Longley.dat`. */
export function readSharedData(path: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(readFileSync(new URL(path, folder)))
}
