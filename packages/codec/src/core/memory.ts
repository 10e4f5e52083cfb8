// The limit on the memory that one decode may fill. A byte of input can become an object of a hundred bytes, so
// checking counts against the input is not enough. Each field adds an estimate of what it builds.
import { checkSize } from '@shapewise/dim'
import { isList, isRecord, type Node, partsOf } from './node.js'

/** Below this, the platform is not asked how large its heap is. */
const ALWAYS_ALLOWED = 2 ** 24

/** Assumed where the platform does not say. */
const USUAL_HEAP = 2 ** 31

/** One element of an array, with the spare room that a growing array keeps. */
export const SLOT = 12

let chosen: number | undefined
let allowed = ALWAYS_ALLOWED

interface Platform {
  process?: { getBuiltinModule?(name: 'v8'): { getHeapStatistics(): { heap_size_limit: number } } }
  performance?: { memory?: { jsHeapSizeLimit: number } }
}

function heapSize(): number {
  const { process, performance } = globalThis as Platform
  const inNode = process?.getBuiltinModule?.('v8').getHeapStatistics().heap_size_limit
  return inNode ?? performance?.memory?.jsHeapSizeLimit ?? USUAL_HEAP
}

/**
 * Sets about how many bytes of memory the values of one decode may take, for every codec. Past it, decoding
 * throws a {@link DecodeError} with the reason `limit`. `undefined` restores the default: half of the engine's
 * heap, or 1 GiB where the platform does not tell its size.
 *
 * @throws {@link DimensionError} if `bytes` is not a size.
 * @example
 * ```ts
 * import { setMemoryLimit } from '@shapewise/codec'
 *
 * setMemoryLimit(64 * 2 ** 20) // for a server that decodes what strangers send
 * ```
 */
export function setMemoryLimit(bytes: number | undefined): void {
  if (bytes !== undefined) checkSize('setMemoryLimit', bytes)
  chosen = bytes
  allowed = bytes ?? ALWAYS_ALLOWED
}

export function overLimit(bytes: number): boolean {
  if (bytes <= allowed) return false
  allowed = chosen ?? heapSize() / 2
  return bytes > allowed
}

const weights = /* @__PURE__ */ new WeakMap<Node, number>()

/**
 * About how many bytes of heap one value takes in a 64-bit V8. It leaves out what the input decides, which is
 * counted when it is read: the elements of an array of varying length, and the characters of text.
 */
export function weightOf(node: Node): number {
  const weight = weights.get(node) ?? estimate(node)
  weights.set(node, weight)
  return weight
}

function estimate(node: Node): number {
  const parts = partsOf(node).map(weightOf)
  const sum = parts.reduce((total, part) => total + part, 0)
  if (isRecord(node)) return (node.kind === 'tuple' ? 48 : 24) + 8 * parts.length + sum
  if (node.kind === 'typedArray' || node.kind === 'matrix') return 256
  if (isList(node)) return 48 + (node.count === undefined ? 128 : node.count * (8 + sum))
  if (node.kind === 'choice') return 48 + Math.max(...parts)
  if (node.kind === 'bytes') return 104
  if (node.kind === 'text') return 24 + (node.size ?? 0)
  if (node.kind === 'pointer') return 24 + sum
  if (node.kind === 'converted' && node.yields !== 'primitive' && node.yields !== 'stored value') {
    return (
      sum +
      48 +
      8 * (typeof node.yields === 'object' && 'flags' in node.yields ? node.yields.flags.length : 0)
    )
  }
  if (parts.length > 0) return sum
  // A small integer lives in its slot. Other numbers, and values of unknown shape, are boxed.
  return node.size !== undefined && node.size < 4 ? 0 : 24
}
