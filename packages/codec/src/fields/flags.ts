import { ArgumentError } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { mismatch, within } from '../core/fault.js'
import type { Flat } from '../core/reference.js'
import type { Values } from '../core/scope.js'
import type { ByteSize } from '../core/size.js'
import { checkLiteral } from './constant.js'
import { orderedEntries } from './record.js'
import { mapped } from './transform.js'

const OTHER = 'otherBits'

function isWord(value: unknown): value is number {
  return typeof value === 'number' && value >>> 0 === value
}

/**
 * Named bits of an unsigned integer of up to 32 bits, each given by its mask. A flag left out of the input is
 * off. Bits with no name are kept in `otherBits`, so that they survive a round trip.
 *
 * @throws {@link ArgumentError} unless each mask is one bit, of its own, that the codec can hold.
 * @example
 * ```ts
 * import { flags, u8 } from '@shapewise/codec'
 *
 * const Mode = flags(u8, { read: 0x04, write: 0x02, execute: 0x01 })
 * Mode.encode({ read: true, write: true }) // 0x06
 * ```
 */
export function flags<S extends ByteSize, Name extends string>(
  codec: Codec<number, number, S>,
  masks: Readonly<Record<Name, number>>,
): Codec<
  Flat<Record<Name, boolean> & { otherBits: number }>,
  Flat<{ [K in Name]?: boolean | undefined } & { otherBits?: number | undefined }>,
  S
> {
  const inner = closedNodeOf('flags', codec)
  const entries = orderedEntries<number>('flags', masks)
  let named = 0
  for (const [name, mask] of entries) {
    if (name === OTHER) throw new ArgumentError('flags', `a name other than ${OTHER}`, name)
    if (!isWord(mask) || mask === 0 || mask & (mask - 1) || mask & named) {
      throw new ArgumentError('flags', `${name} to be one bit of its own`, mask)
    }
    checkLiteral('flags', codec, mask)
    named |= mask
  }
  // Copying own properties keeps one shape for every value, and keeps `__proto__` a plain name.
  const blank: Values = Object.fromEntries([...entries.map(([name]) => [name, false]), [OTHER, 0]])

  function decode(stored: unknown, offset: number): Values {
    if (!isWord(stored)) throw mismatch('an unsigned integer of up to 32 bits', stored, offset)
    const value = { ...blank }
    for (const [name, mask] of entries) if (stored & mask) value[name] = true
    value[OTHER] = (stored & ~named) >>> 0
    return value
  }

  function encode(value: unknown): number {
    if (typeof value !== 'object' || !value) throw mismatch('an object', value)
    const given = value as Values
    let stored = given[OTHER] ?? 0
    if (!isWord(stored) || stored & named)
      throw within(mismatch('only bits that have no name', stored), OTHER)
    for (const [name, mask] of entries) {
      // A flag called `toString` that is left out must not find the method of that name.
      const on = given[name] === ({} as Values)[name] ? false : given[name]
      if (typeof on !== 'boolean') throw within(mismatch('a boolean', on), name)
      if (on) stored = (stored as number) + mask
    }
    return stored as number
  }

  const list = entries.map(([name, mask]) => `${name} = 0x${mask.toString(16)}`).join(', ')
  return define({
    ...mapped(inner, `${inner.type} flags {${list}}`, decode, encode),
    keys: Object.keys(blank),
  })
}
