// Passes the caller's buffers through working memory a piece at a time, for a SIMD kernel to work on. Each
// operation in this folder has a plain loop too, which works on the buffers where they lie. The two do the
// same arithmetic in the same order and at the same precision, so they give the same results.
import type { MatData } from '@shapewise/dim'
import type { KernelFactory } from '../memory/binding.js'
import { startModule } from '../memory/binding.js'
import { allocate, type Workspace, withWorkspace } from '../memory/workspace.js'
import { settings } from '../settings.js'

/** A few numbers of each item in a buffer that holds a whole number of items. Both sizes count elements. */
export interface Attribute<Data = MatData> {
  readonly data: Data
  readonly stride: number
  readonly offset: number
}

type Buffer = Float32Array | Uint8Array | Uint16Array

export interface Channel extends Attribute<Buffer> {
  /** The kernel fills it, so nothing is copied in. */
  readonly isBlank?: boolean
}

/** With fewer items than this, a plain loop is done before the first copy would be. */
export const FEW = 32

/**
 * The bytes that pass through at a time: few enough to be used while they are still in the cache. Some processors
 * copy several times slower between nearly equal places in two pages, so a piece is not a whole number of pages.
 */
const PIECE_BYTES = 30000

export function packed<Data>(data: Data, stride: number): Attribute<Data> {
  return { data, stride, offset: 0 }
}

export function isFloat32(attribute: Attribute): attribute is Attribute<Float32Array> {
  return attribute.data instanceof Float32Array
}

/** The factory of a module that has no twin in the arena. It gives `undefined` where the module cannot start. */
export function moduleFactory<Kernels>(hex: string): KernelFactory<Kernels | undefined> {
  return (arena) => startModule<Kernels>(arena, hex)
}

/** Runs `body` if SIMD is there and the work is worth the copies, and says whether it did. */
export function ranOnSimd<Kernels>(
  operation: string,
  factory: KernelFactory<Kernels | undefined>,
  isWorthwhile: boolean,
  body: (w: Workspace<Kernels>) => void,
): boolean {
  if (!isWorthwhile || !settings.simd) return false
  return withWorkspace(operation, factory, 0, (w) => {
    if (w.kernels !== undefined) body(w as Workspace<Kernels>)
    return w.kernels !== undefined
  })
}

/** Copies numbers to working memory, in 64 bits, and gives their address in bytes. */
export function place(w: Workspace<unknown>, numbers: ArrayLike<number>): number {
  const at = allocate(w, numbers.length)
  w.heap.set(numbers, at)
  return 8 * at
}

export function strideInBytes({ data, stride }: Channel): number {
  return stride * data.BYTES_PER_ELEMENT
}

function bytesOf(data: Buffer): Uint8Array {
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
}

/**
 * Calls `step` for each piece of `count` items, with their number and the address in bytes of each channel's
 * first attribute. What the first channel then holds is copied to `out`, which may be the buffer of any
 * channel.
 */
export function stream(
  w: Workspace<unknown>,
  count: number,
  channels: readonly Channel[],
  out: Buffer | undefined,
  step: (count: number, addresses: readonly number[]) => void,
): void {
  const { u8 } = w.arena
  // Attributes that are interleaved in one buffer share one copy of it.
  const owners = channels.map(({ data }) =>
    channels.findIndex((other) => !other.isBlank && other.data === data),
  )
  const areas = channels.filter((channel, k) => channel.isBlank || owners[k] === k)
  const strides = areas.map(strideInBytes)
  const size = Math.ceil(PIECE_BYTES / strides.reduce((sum, stride) => sum + stride))
  const starts = strides.map((stride) => allocate(w, (size + 1) * stride, 'u8'))
  const addresses = channels.map((channel, k) => {
    const area = areas.indexOf(channel.isBlank ? channel : channels[owners[k]])
    return starts[area] + channel.offset * channel.data.BYTES_PER_ELEMENT
  })
  const sources = areas.map(({ data, isBlank }) => (isBlank ? undefined : bytesOf(data)))
  const target = out && bytesOf(out)
  for (let first = 0; first < count; first += size) {
    const end = Math.min(count, first + size)
    for (let k = 0; k < areas.length; k++) {
      const piece = sources[k]?.subarray(first * strides[k], end * strides[k])
      if (piece) u8.set(piece, starts[k])
    }
    step(end - first, addresses)
    target?.set(u8.subarray(starts[0], starts[0] + (end - first) * strides[0]), first * strides[0])
  }
}
