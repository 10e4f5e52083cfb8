import { ArgumentError } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import { optionsOf } from '../core/options.js'
import type { ByteSize } from '../core/size.js'
import { checkLiteral, type Literal, literalText } from './constant.js'
import { orderedEntries } from './record.js'
import { converted } from './transform.js'

/** Maps each stored value to its name, and refuses two names for one value. */
export function namesByValue(
  operation: string,
  entries: readonly (readonly [string, unknown])[],
): Map<unknown, string> {
  const names = new Map<unknown, string>()
  for (const [name, value] of entries) {
    if (names.has(value)) throw new ArgumentError(operation, `${name} to have a value of its own`, value)
    names.set(value, name)
  }
  return names
}

export function oneOf(values: Iterable<unknown>): string {
  return `one of ${Array.from(values, literalText).join(', ')}`
}

/** A numeric TypeScript `enum` also maps each number back to its name. */
function withoutReverseEntries<T>(values: Readonly<Record<string, T>>): Readonly<Record<string, T>> {
  const entries = Object.entries(values ?? {})
  const kept = entries.filter(([key, name]) => typeof name !== 'string' || values[name] !== Number(key))
  return kept.length < entries.length ? Object.fromEntries(kept) : values
}

/**
 * Names for stored values, from an object or a TypeScript `enum`. A value with no name is an error,
 * unless `open` lets numbers through as they are.
 *
 * @throws {@link ArgumentError} if two names share a value, or the codec cannot hold one.
 * @example
 * ```ts
 * import { enumOf, u8 } from '@shapewise/codec'
 *
 * const Status = enumOf(u8, { idle: 0, busy: 1 }) // 'idle' | 'busy'
 * const Protocol = enumOf(u8, { tcp: 6, udp: 17 }, { open: true }) // 'tcp' | 'udp' | number
 * ```
 */
export function enumOf<
  Stored extends Literal,
  S extends ByteSize,
  Name extends string,
  Open extends boolean = false,
>(
  codec: Codec<Stored, never, S>,
  values: Readonly<Record<Name, NoInfer<Stored>>>,
  options?: { readonly open?: Open | undefined },
): Codec<Named<Name, Stored, NoInfer<Open>>, Named<Name, Stored, NoInfer<Open>>, S> {
  const inner = closedNodeOf('enumOf', codec)
  const entries = orderedEntries<Stored>('enumOf', withoutReverseEntries(values))
  for (const [, value] of entries) checkLiteral('enumOf', inner, value)
  const stored = new Map<unknown, Stored>(entries)
  const names = namesByValue('enumOf', entries)
  const { open = false } = optionsOf('enumOf', options)
  // Unnamed text could not be told from a name.
  const passes = (value: unknown): boolean => open && typeof value !== 'string'
  const node = converted(inner, {
    type: `${inner.type} enum {${entries.map(([name, value]) => `${name} = ${literalText(value)}`).join(', ')}}`,
    yields: 'literal',
    decode(value, offset) {
      const name = names.get(value)
      if (name === undefined && !passes(value)) throw mismatch(oneOf(names.keys()), value, offset)
      return name ?? value
    },
    encode(name) {
      const value = stored.get(name)
      if (value === undefined && !passes(name)) throw mismatch(oneOf(stored.keys()), name)
      return value ?? name
    },
  })
  return define(node)
}

type Named<Name, Stored, Open> = Name | (true extends Open ? Exclude<Stored, string> : never)
