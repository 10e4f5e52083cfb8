// Programs that compiled with 0.1, and must go on compiling. These implement our interfaces, as a mock does.
import type { DecodeError, Frames } from '@shapewise/codec'
import type { Memoized } from '@shapewise/collections'
import type { NpzArchive } from '@shapewise/io'
import type { KernelSet } from '@shapewise/linalg'

function missing(name: string): never {
  throw new Error(`there is no array ${name}`)
}

export const emptyArchive: NpzArchive = {
  names: [],
  matrix: (name) => missing(name),
  vector: (name) => missing(name),
}

export const uncached: Memoized<[number], number> = Object.assign((x: number) => x, { clear(): void {} })

export const silent: Frames<number> = { push: () => [], end(): void {}, pending: 0, salvaged: [] }

export const cutShort: DecodeError = {
  name: 'DecodeError',
  message: '',
  path: '',
  offset: 0,
  reason: 'truncated',
}

export const kernelNames: Record<KernelSet, string> = { simd: 'WebAssembly', plain: 'JavaScript' }
