import { ArgumentError } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { type Emitter, keySource, objectSource } from '../core/emitter.js'
import { mismatch, within } from '../core/fault.js'
import type { Flat } from '../core/field-reference.js'
import type { Values } from '../core/scope.js'
import type { ByteSize } from '../core/size.js'
import { checkLiteral, holds } from './constant.js'
import { orderedEntries } from './record.js'
import { converted } from './transform.js'

const OTHER = 'otherBits'

/** A number of up to 32 bits or a bigint. The operators used here treat both alike, so long as they do not mix. */
type Word = number

/**
 * Named bits of an unsigned integer, each given by its mask. A flag left out of the input is off. Bits with no
 * name are kept in `otherBits`, so that they survive a round trip.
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
export function flags<Stored extends number | bigint, S extends ByteSize, Name extends string>(
  codec: Codec<Stored, never, S>,
  masks: Readonly<Record<Name, NoInfer<Stored> | number>>,
): Codec<
  Flat<Record<Name, boolean> & { otherBits: Stored }>,
  Flat<{ [K in Name]?: boolean | undefined } & { otherBits?: Stored | undefined }>,
  S
> {
  const inner = closedNodeOf('flags', codec)
  const wide = holds(inner, 0n)
  const none = (wide ? 0n : 0) as Word
  const isWord = (value: unknown): value is Word =>
    wide ? typeof value === 'bigint' && value >= 0n : typeof value === 'number' && value >>> 0 === value

  let named = none
  const entries = orderedEntries<unknown>('flags', masks).map(([name, given]) => {
    if (name === OTHER) throw new ArgumentError('flags', `a name other than ${OTHER}`, name)
    const mask = wide && Number.isInteger(given) ? BigInt(given as number) : given
    if (!isWord(mask) || !/^10*$/.test(mask.toString(2)) || mask & named) {
      throw new ArgumentError('flags', `${name} to be one bit of its own`, given)
    }
    checkLiteral('flags', inner, mask)
    named += mask
    return [name, mask] as const
  })
  // Copying own properties keeps one shape for every value, and keeps `__proto__` a plain name.
  const blank: Values = Object.fromEntries([...entries.map(([name]) => [name, false]), [OTHER, none]])

  function decode(stored: unknown, offset: number): Values {
    if (!isWord(stored))
      throw mismatch(`an unsigned integer${wide ? '' : ' of up to 32 bits'}`, stored, offset)
    const value = { ...blank }
    let other = stored
    for (const [name, mask] of entries) {
      if (!(stored & mask)) continue
      value[name] = true
      other -= mask
    }
    value[OTHER] = other
    return value
  }

  function encode(value: unknown): Word {
    if (typeof value !== 'object' || !value || Symbol.iterator in value)
      throw mismatch('an object of booleans', value)
    const given = value as Values
    const other = given[OTHER] ?? none
    if (!isWord(other) || other & named) throw within(mismatch('only bits that have no name', other), OTHER)
    let stored = other
    for (const [name, mask] of entries) {
      // A flag called `toString` that is left out must not find the method of that name.
      const on = given[name] === ({} as Values)[name] ? false : given[name]
      if (typeof on !== 'boolean') throw within(mismatch('a boolean', on), name)
      if (on) stored += mask
    }
    return stored
  }

  const list = entries.map(([name, mask]) => `${name} = 0x${mask.toString(16)}`).join(', ')
  const yields = { flags: Object.keys(blank) }
  const node = converted(inner, {
    type: `${inner.type} flags {${list}}`,
    yields,
    weight: 32 + 8 * entries.length,
    decode,
    encode,
  })
  if (wide) return define(node)

  function emitRead(code: Emitter): string {
    const stored = code.read(inner)
    code.bailIf(`${stored}>>>0!==${stored}`)
    const fields = entries.map(([name, mask]) => [name, `(${stored}&${mask})!==0`] as const)
    return objectSource(new Map([...fields, [OTHER, `(${stored}&~${named})>>>0`]]))
  }

  function emitWrite(code: Emitter, value: string): void {
    code.checkObject(value)
    code.bailIf(`Symbol.iterator in ${value}`)
    const stored = code.local(`${value}.${OTHER}??0`)
    code.bailIf(`typeof ${stored}!=="number"||(${stored}&~${named})>>>0!==${stored}`)
    for (const [name, mask] of entries) {
      const on = code.local(value + keySource(name))
      code.line(
        `if(${on}===true)${stored}+=${mask};else if(${on}!==false&&${on}!==${code.use(({} as Values)[name])})throw 0`,
      )
    }
    code.write(inner, stored)
  }
  return define({ ...node, emitRead, emitWrite })
}
