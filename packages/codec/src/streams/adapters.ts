import type { ByteSource } from '../core/bytes.js'
import type { Codec, Infer } from '../core/codec.js'
import { type FrameOptions, type Frames, frames } from './frames.js'

/** The values of one chunk, with those ahead of an error given out before it. */
function* valuesOf<Value>(decoder: Frames<Value>, chunk: ByteSource): Generator<Value> {
  let values: Value[]
  try {
    values = decoder.push(chunk)
  } catch (error) {
    yield* decoder.salvaged
    throw error
  }
  yield* values
}

/**
 * {@link frames} over an async iterable, such as a Node stream or the body of a response.
 *
 * @throws {@link DecodeError} if a frame is malformed or too large, or the chunks end inside one.
 * @example
 * ```ts
 * import { readFrames, u16be, utf8 } from '@shapewise/codec'
 *
 * declare const socket: AsyncIterable<Uint8Array>
 * for await (const line of readFrames(utf8(u16be), socket)) console.log(line)
 * ```
 */
export async function* readFrames<C extends Codec<unknown, never>>(
  codec: C,
  chunks: AsyncIterable<ByteSource> | Iterable<ByteSource>,
  options?: FrameOptions,
): AsyncGenerator<Infer<C>, void, undefined> {
  const decoder = frames(codec, options)
  for await (const chunk of chunks) for (const value of valuesOf(decoder, chunk)) yield value
  yield* decoder.end()
}

/** The platform's own `TransformStream` type, from the DOM's types or Node's, whichever the program has. */
export type FrameStream<Value> = typeof globalThis extends { TransformStream: unknown }
  ? PlatformStream<Value>
  : { readonly readable: AsyncIterable<Value>; readonly writable: unknown }

// biome-ignore lint/suspicious/noTsIgnore: the name is missing only in programs that never reach this type
/** @ts-ignore */
type PlatformStream<Value> = TransformStream<ByteSource, Value>

/**
 * {@link frames} as a `TransformStream`, for `pipeThrough`. A {@link DecodeError} errors the stream.
 *
 * @example
 * ```ts
 * import { frameStream, u16be, utf8 } from '@shapewise/codec'
 *
 * declare const body: ReadableStream<Uint8Array>
 * const lines = body.pipeThrough(frameStream(utf8(u16be))) // ReadableStream<string>
 * ```
 */
export function frameStream<C extends Codec<unknown, never>>(
  codec: C,
  options?: FrameOptions,
): FrameStream<Infer<C>> {
  const decoder = frames(codec, options)
  return new TransformStream<ByteSource, Infer<C>>({
    transform(chunk, controller) {
      for (const value of valuesOf(decoder, chunk)) controller.enqueue(value)
    },
    flush(controller) {
      for (const value of decoder.end()) controller.enqueue(value)
    },
  })
}
