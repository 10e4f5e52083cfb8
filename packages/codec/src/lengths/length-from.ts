import { ArgumentError } from '@shapewise/dim'
import { mismatch } from '../core/fault.js'
import { optionsOf } from '../core/options.js'
import { lessonFor } from '../core/retries.js'
import { lookUp } from '../core/scope.js'
import { distanceIn, distanceSource, STRUCT_DISTANCE } from './distance.js'
import { endAt, keepsClaim } from './ending.js'
import {
  type CountSource,
  extentOf,
  type LengthReferences,
  type LengthRule,
  type MakeExtent,
} from './length.js'
import { ENDLESS } from './to-end.js'

/** How a stored number relates to a length: `length = stored * unit - extra`. */
export interface LengthOptions {
  /** How many bytes or elements the stored number counts at a time. The default is 1. */
  readonly unit?: number | undefined
  /** How much the stored number counts besides the field. It may be negative. The default is 0. */
  readonly extra?: number | undefined
  /** The stored number also counts every byte from the start of the struct to the field. */
  readonly fromStart?: boolean | undefined
  /**
   * The bytes may end before the length does, as in a capture cut to a snap length. Decoding takes what is
   * there. Encoding keeps a larger stored number if one is given and no bytes follow the field, and fills it
   * in otherwise.
   */
  readonly truncatable?: boolean | undefined
}

function givenNumber(given: unknown): number {
  return typeof given === 'number' || typeof given === 'bigint' ? Number(given) : Number.NaN
}

/**
 * A length that is stored in a prefix or an earlier field, perhaps in other units or counting more than its
 * own field. `source` is the codec of the prefix, or the name of the field.
 *
 * @throws {@link ArgumentError} if an option does not suit the source or the field.
 * @example
 * ```ts
 * import { bytes, lengthFrom, struct, u8 } from '@shapewise/codec'
 *
 * // `words` counts the whole header in fours, as IPv4 and TCP do.
 * const Header = struct({ words: u8, options: bytes(lengthFrom('words', { unit: 4, fromStart: true })) })
 * ```
 */
export function lengthFrom<Source extends CountSource>(
  source: Source,
  options?: LengthOptions,
): LengthRule<LengthReferences<Source>> {
  const { unit = 1, extra = 0, fromStart = false, truncatable = false } = optionsOf('lengthFrom', options)
  if (!Number.isSafeInteger(unit) || unit < 1)
    throw new ArgumentError('lengthFrom', 'a unit of 1 or more', unit)
  if (!Number.isSafeInteger(extra)) throw new ArgumentError('lengthFrom', 'an integer as extra', extra)
  if ((fromStart || truncatable) && typeof source !== 'string') {
    throw new ArgumentError('lengthFrom', 'the name of a field with fromStart or truncatable', source)
  }

  const make: MakeExtent = (field) => {
    if ((fromStart || truncatable) && field.counts !== 'bytes') {
      throw new ArgumentError(field.operation, 'a count of elements (put a region around it)', source)
    }
    const stored = extentOf(source, field)
    if (stored.kind !== 'prefix' && stored.kind !== 'field') {
      throw new ArgumentError('lengthFrom', 'a codec or the name of a field', stored.label)
    }
    const scaled = unit === 1 ? stored.label : `${stored.label} * ${unit}`
    const shifted = extra === 0 ? scaled : `${scaled} ${extra < 0 ? '+' : '-'} ${Math.abs(extra)}`
    const [holder] = stored.dependencies
    return {
      kind: 'scaled',
      label: fromStart ? `${shifted} - offset` : shifted,
      dependencies: fromStart ? [holder, STRUCT_DISTANCE] : stored.dependencies,
      prefix: stored.prefix,
      read(reader) {
        const count = stored.read(reader)
        const before = extra + (fromStart ? distanceIn(reader.scope, reader.position) : 0)
        const length = count * unit - before
        if (length < 0) {
          throw mismatch(`${stored.label} of at least ${Math.ceil(before / unit)}`, count, reader.position)
        }
        return truncatable && !reader.endless ? Math.min(length, reader.end - reader.position) : length
      },
      emitRead(code) {
        const distance = fromStart ? `-${distanceSource(code, 'o')}` : ''
        const length = code.local(`${stored.emitRead(code)}*${unit}-(${extra})${distance}`)
        code.bailIf(`${length}<0`)
        if (truncatable) code.line(`if(${length}>e-o&&!${ENDLESS})${length}=e-o`)
        return length
      },
      write(writer, length, start) {
        const total = length + extra + (fromStart ? distanceIn(writer.scope, start) : 0)
        const claimed = truncatable ? givenNumber(lookUp(writer, holder)) : Number.NaN
        const lesson = Number.isNaN(claimed) ? undefined : lessonFor(writer)
        if (lesson && claimed * unit > total && keepsClaim(writer, start, start + length, lesson))
          return stored.write(writer, claimed, start)
        if (total % unit !== 0) throw mismatch(`a length that is a multiple of ${unit}`, total)
        stored.write(writer, total / unit, start)
      },
      emitWrite(code, length, start) {
        const count = code.local(
          `(${length}+(${extra})+${fromStart ? distanceSource(code, start) : 0})/${unit}`,
        )
        if (truncatable) {
          const claimed = code.local(`${code.use(givenNumber)}(${code.lookUp(holder)})`)
          // If bytes follow after all, the writer throws, and the closure path replaces the claim.
          code.line(`if(${claimed}>${count}){${count}=${claimed};${code.use(endAt)}(r,${start}+${length})}`)
        }
        code.bailIf(`!Number.isInteger(${count})`)
        stored.emitWrite(code, count, start)
      },
    }
  }
  return { '~extent': make }
}
