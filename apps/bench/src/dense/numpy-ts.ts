// numpy-ts as a peer. Its arrays live in WebAssembly memory, row by row, and are freed by hand.
import type { Mat } from '@shapewise/linalg'
import * as np from 'numpy-ts'
import { type Entrant, entrant } from '../harness/index.js'
import { fromRowMajor, transposed } from './matrices.js'

/** The part of its arrays that is used here. Its own declarations do not resolve under Node's module rules. */
interface NDArray {
  readonly shape: readonly number[]
  readonly size: number
  readonly data: Float64Array
  copy(): NDArray
  dispose(): void
}

export function toNumpy(a: Mat<number, number>): NDArray {
  const flat = np.array(
    a.data instanceof Float32Array ? new Float32Array(transposed(a).data) : transposed(a).data,
  )
  return flat.reshape(a.rows, a.cols)
}

/** Turns each array in a result into a `Mat` if it has two axes, and into a flat list otherwise. */
export function fromNumpy(result: unknown): unknown {
  if (typeof result !== 'object' || result === null) return result
  if (Array.isArray(result)) return result.map(fromNumpy)
  if (!isArray(result))
    return Object.fromEntries(Object.entries(result).map(([key, v]) => [key, fromNumpy(v)]))
  const copy = result.copy()
  const data = copy.data.slice(0, copy.size)
  copy.dispose()
  return result.shape.length === 2 ? fromRowMajor(result.shape[0], result.shape[1], data) : data
}

function isArray(value: object): value is NDArray {
  return 'dispose' in value
}

function dispose(result: unknown): void {
  if (typeof result !== 'object' || result === null) return
  if (isArray(result)) result.dispose()
  else Object.values(result).forEach(dispose)
}

/** Each result is freed as the next is made, so that numpy-ts never runs out of its own memory. */
export function numpyTs(work: () => unknown, read = (result: never): unknown => result): Entrant {
  return entrant(work, { read: (result) => read(fromNumpy(result) as never), release: dispose })
}

/** Calls `f` with an intermediate array of numpy-ts, and then frees it. */
export function using<T>(array: { dispose(): void }, f: (array: unknown) => T): T {
  const result = f(array)
  array.dispose()
  return result
}
