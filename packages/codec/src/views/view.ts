import { type AnyMat, ArgumentError, checkSize, type Mat, type Mat32, type TypedArray } from '@shapewise/dim'
import { type ByteSource, toBytes } from '../core/bytes.js'
import type { Codec } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import { asDecodeError } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { Reader } from '../core/reader.js'
import { createView, hasParts, shown } from './prototype.js'
import { placeAt } from './state.js'

/** An array inside a view: its elements read and write the bytes in place. An index out of range throws. */
export type ArrayView<T, N extends number> = { [index: number]: T } & {
  readonly length: N
  0?: T
  [Symbol.iterator](): Iterator<T>
}

type Same<A, B> = [A, B] extends [B, A] ? true : false

/** Elements of different types keep their places. */
type ListView<T extends readonly unknown[]> = T extends {
  [I in keyof T]: Same<T[I], T[number]> extends true ? T[I] : never
}
  ? ArrayView<View<T[number]>, T['length']>
  : { [I in keyof T as I extends `${number}` ? I : never]: View<T[I]> } & { readonly length: T['length'] }

type Opaque = string | number | bigint | boolean | undefined | AnyMat | Date | ((...args: never) => unknown)

/**
 * A value as a view shows it: a change to any part of it is a change to the bytes. A matrix is a `Mat`, so that
 * one with any kind of data can be assigned.
 */
export type View<T> =
  T extends Mat32<infer R, infer C>
    ? Mat<R, C>
    : T extends Opaque
      ? T
      : T extends Uint8Array
        ? T
        : T extends TypedArray
          ? ArrayView<T[number], T['length']>
          : T extends readonly unknown[]
            ? ListView<T>
            : { [K in keyof T]: View<T[K]> }

export function viewableNodeOf(operation: string, codec: unknown): Node {
  const node = shown(closedNodeOf(operation, codec))
  if (node.size === undefined || !hasParts(node)) {
    throw new ArgumentError(operation, 'a struct, bit fields or an array, of fixed size', node.type)
  }
  return node
}

/**
 * An object whose fields read and write `bytes` in place, through nested structs, arrays and bit fields. An
 * assignment that does not fit throws {@link EncodeError} and changes nothing.
 *
 * @throws {@link DecodeError} if the bytes are too few.
 * @example
 * ```ts
 * import { struct, u8, u32be, view } from '@shapewise/codec'
 *
 * const bytes = new Uint8Array(5)
 * const record = view(struct({ size: u32be, status: u8 }), bytes)
 * record.size += 1 // bytes[3] is now 1
 * ```
 */
export function view<Value extends object>(
  codec: Codec<Value, never, number>,
  bytes: ByteSource,
  offset = 0,
): View<Value> {
  const node = viewableNodeOf('view', codec)
  checkSize('view', offset)
  const memory = toBytes('view', bytes)
  if (offset + node.minSize > memory.length)
    throw asDecodeError(new Reader(memory, offset).shortOf(node.minSize))
  return createView(node, placeAt(memory, offset), 0, []) as never
}
