import { ArgumentError, checkSize, DimensionError } from '@shapewise/dim'
import type { Codec, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import type { Member } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { atOffsets } from '../fields/shared-bytes.js'
import type { Arrange, LayoutRule } from '../fields/struct.js'
import { fixedSizeOf } from './arrange.js'

type Span = Member & { readonly offset: number; readonly end: number }

/** Two fields that both wrote a byte would let one silently undo the other. */
function checkOverlaps(spans: readonly Span[]): void {
  const owners = spans
    .filter(({ node }) => node.kind !== 'alias' && node.minSize > 0)
    .sort((a, b) => a.offset - b.offset)
  for (let i = 1; i < owners.length; i++) {
    if (owners[i].offset < owners[i - 1].end) {
      throw new ArgumentError(
        'offsets',
        `an alias() for a field that overlaps ${owners[i - 1].key}`,
        owners[i].key,
      )
    }
  }
}

/**
 * A layout that puts fields at these byte offsets. One that is not listed follows the field before it. The
 * struct ends with its furthest field, or at `size`. Gaps are padding. Fields may overlap if all but one are
 * an {@link alias}.
 *
 * @throws {@link DimensionError} if an offset is not a size, or a field ends past `size`.
 * @example
 * ```ts
 * import { alias, offsets, struct, u8, u32le } from '@shapewise/codec'
 *
 * const Register = struct({ word: u32le, high: alias(u8) }, { layout: offsets({ word: 4, high: 7 }, { size: 16 }) })
 * ```
 */
export function offsets<Key extends string>(
  positions: Readonly<Record<Key, number>>,
  options?: { readonly size?: number | undefined },
): LayoutRule<NoInfer<Key>> {
  if (Object(positions) !== positions) throw new ArgumentError('offsets', 'an object of offsets', positions)
  const listed = new Map<unknown, number>(Object.entries(positions))
  const given = optionsOf('offsets', options)
  for (const offset of [...listed.values(), given.size ?? 0]) checkSize('offsets', offset)
  const rule: Arrange = (members) => {
    for (const name of listed.keys()) {
      if (!members.some(({ key }) => key === name))
        throw new ArgumentError('offsets', 'a field of the struct', name)
    }
    let end = 0
    const spans = members.map((member): Span => {
      const offset = listed.get(member.key) ?? end
      end = offset + fixedSizeOf('offsets', member)
      return { ...member, offset, end }
    })
    checkOverlaps(spans)
    const needed = Math.max(0, ...spans.map((span) => span.end))
    const { size = needed } = given
    if (size < needed) throw new DimensionError('offsets', `a size of at least ${needed}`, size)
    return { ...atOffsets(spans, size), align: 1 }
  }
  return { '~arrange': rule }
}

/**
 * A second look at bytes that other fields own, as in a C union, for a struct with {@link offsets}. It is
 * decoded, and a view reads and writes it, but encoding ignores it.
 */
export function alias<Value, Input, S extends number>(
  codec: Codec<Value, Input, S>,
): OptionalCodec<Value, Input, S> {
  const inner = closedNodeOf('alias', codec)
  const { type, size, minSize, weight, dependencies, read, write, emitRead, emitWrite } = inner
  return define({
    kind: 'alias',
    inner,
    type,
    size,
    minSize,
    weight,
    dependencies,
    read,
    write,
    emitRead,
    emitWrite,
  })
}
