import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { ByteSize } from '../core/size.js'
import { u8 } from './integer.js'
import { converted } from './transform.js'

export function boolNode(inner: Node, type: string): Node {
  return converted(inner, {
    type,
    yields: 'literal',
    decode(stored, offset) {
      if (stored !== 0 && stored !== 1) throw mismatch('0 or 1', stored, offset)
      return stored === 1
    },
    encode(value) {
      if (typeof value !== 'boolean') throw mismatch('a boolean', value)
      return value ? 1 : 0
    },
  })
}

/**
 * A boolean stored as 0 or 1 in an integer of any width, such as `u32le` on a GPU. Other values are errors.
 *
 * @example
 * ```ts
 * import { boolOf, u32le } from '@shapewise/codec'
 *
 * console.log([...boolOf(u32le).encode(true)]) // => [ 1, 0, 0, 0 ]
 * ```
 */
export function boolOf<S extends ByteSize>(codec: Codec<number, number, S>): Codec<boolean, boolean, S> {
  const inner = closedNodeOf('boolOf', codec)
  return define(boolNode(inner, `${inner.type} bool`))
}

/** A boolean in one byte, 0 or 1. Other values are errors. */
export const bool: Codec<boolean, boolean, 1> = /* @__PURE__ */ boolOf(u8)
