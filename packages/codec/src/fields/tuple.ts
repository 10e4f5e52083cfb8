import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import type { Total } from '../core/size.js'
import { record } from './record.js'

type Sizes<T extends readonly AnyCodec[]> = {
  [I in keyof T as I extends `${number}` ? I : never]: T[I] extends AnyCodec ? T[I]['size'] : never
}

/**
 * Unnamed fields, one after another, as an array.
 *
 * @example
 * ```ts
 * import { tuple, u8, utf8 } from '@shapewise/codec'
 *
 * const [id, name] = tuple(u8, utf8(u8)).decode(Uint8Array.of(7, 2, 104, 105))
 * ```
 */
export function tuple<T extends AnyCodec[]>(
  ...elements: T
): Codec<
  { [I in keyof T]: Infer<T[I]> },
  { readonly [I in keyof T]: InferInput<T[I]> },
  number extends T['length'] ? number | undefined : Total<Sizes<T>>,
  ReferencesOf<T[number]>
> {
  return define(
    record('tuple', { members: elements.map((codec, key) => ({ key, node: nodeOf('tuple', codec) })) }),
  )
}
