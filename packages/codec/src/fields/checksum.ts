import { ArgumentError } from '@shapewise/dim'
import { linkTo, STRUCT_START } from '../core/binding.js'
import { share } from '../core/bytes.js'
import type { Codec, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { Fault, guarded, mismatch, within } from '../core/fault.js'
import { fixedSize, type Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reader } from '../core/reader.js'
import type { Reads, Reference } from '../core/reference.js'
import { lookUp, relyOn, type Scope } from '../core/scope.js'
import { hex, matchesAt } from '../lengths/until.js'
import { linksTo } from './dependent.js'
import { checkFunction } from './transform.js'

/** What a checksum covers, and whether it must be right. */
export interface ChecksumOptions<
  Covered extends string = string,
  Using extends readonly string[] = readonly string[],
> {
  /** The first field covered. The default is the start of the struct. */
  readonly from?: Covered | undefined
  /** The last field covered. The default is the one before the checksum. If that is covered too, it counts as zeros. */
  readonly to?: Covered | undefined
  /** Earlier fields whose values the algorithm gets after the bytes, as for the pseudo-header of TCP. */
  readonly using?: Using | undefined
  /**
   * With `false`, decoding accepts a wrong checksum, and encoding keeps one that is given and computes only
   * one that is left out. That suits captures, in which the network card fills checksums in afterwards.
   */
  readonly verify?: boolean | undefined
}

/**
 * A checksum over fields of its struct. Decoding checks it, and encoding fills it in. `algorithm` is
 * {@link crc32}, {@link internetChecksum} or your own function of the bytes.
 *
 * @throws {@link ArgumentError} if the codec varies in size.
 * @example
 * ```ts
 * import { ascii, bytes, checksum, crc32, struct, u32be } from '@shapewise/codec'
 *
 * const Chunk = struct({
 *   length: u32be,
 *   type: ascii(4),
 *   data: bytes('length'),
 *   crc: checksum(u32be, crc32, { from: 'type' }),
 * })
 * ```
 */
export function checksum<
  Value,
  Input,
  S extends number,
  Values extends readonly unknown[],
  Covered extends string = never,
  const Using extends readonly string[] = [],
>(
  codec: Codec<Value, Input, S>,
  algorithm: (bytes: Uint8Array, ...values: Values) => NoInfer<Input>,
  options?: ChecksumOptions<Covered, Using>,
): NoInfer<
  OptionalCodec<
    Value,
    Input,
    S,
    (Covered extends unknown ? Reference<Covered> : never) | Reads<Using, Values>
  >
> {
  const inner = closedNodeOf('checksum', codec)
  const { size } = inner
  if (size === undefined) throw new ArgumentError('checksum', 'a codec of fixed size', inner.type)
  checkFunction('checksum', algorithm)
  const { from, to, using = [], verify = true } = optionsOf('checksum', options)
  const covered = [from, to].flatMap((name) =>
    name === undefined ? [] : [linkTo('checksum', name, 'spans')],
  )
  for (const { up, path, name } of covered) {
    if (up > 0 || path.length > 1)
      throw new ArgumentError('checksum', 'a field of its own struct to cover', name)
  }
  const extras = linksTo('checksum', using)

  function rangeIn({ members, starts, ends, start }: Scope, index: number): [number, number] {
    const indexOf = (name: string): number => members.findIndex(({ key }) => key === name)
    const first = from === undefined ? start : starts[indexOf(from)]
    const last = to === undefined ? starts[index] : ends[indexOf(to)]
    if (last < first) throw new Fault(`covers nothing: ${from} comes after its last field`, starts[index])
    return [first, last]
  }

  function compute(data: Uint8Array, values: readonly unknown[], offset: number): Uint8Array {
    const sum = guarded(() => algorithm(data, ...(values as Values)), offset)
    try {
      return codec.encode(sum)
    } catch {
      throw mismatch(`the algorithm to give what ${inner.type} can hold`, sum, offset)
    }
  }

  /** Only a struct runs the two hooks, so inside anything else the checksum would go unchecked. */
  function checkPlace(scope: Scope | undefined, offset: number): void {
    if (scope?.members[scope.starts.length - 1]?.node !== node) {
      throw new Fault('a checksum must be a field of a struct itself', offset)
    }
  }

  function asMember(scope: Scope, index: number, hook: () => void): void {
    try {
      hook()
    } catch (error) {
      throw within(error, scope.members[index].key)
    }
  }

  function check({ bytes }: Reader, scope: Scope, index: number): void {
    const at = scope.starts[index]
    const [first, last] = rangeIn(scope, index)
    const data = share(bytes, first, last - first)
    const blanked =
      at >= first && at < last ? data.slice().fill(0, at - first, at - first + inner.minSize) : data
    const expected = compute(
      blanked,
      extras.map((link) => lookUp(scope, link)),
      at,
    )
    if (!matchesAt(bytes, at, expected)) {
      throw new Fault(
        `expected the checksum 0x${hex(expected)}, received 0x${hex(share(bytes, at, expected.length))}`,
        at,
      )
    }
  }

  const node: Node = {
    ...fixedSize(size),
    type: `${inner.type} checksum (${from ?? 'start'} to ${to ?? 'here'})`,
    links: [STRUCT_START, ...covered, ...extras],
    inner,
    read(reader) {
      if (verify) checkPlace(reader.scope, reader.position)
      return inner.read(reader)
    },
    write(writer, value) {
      checkPlace(writer.scope, 0)
      if (verify || value === undefined) writer.zeros(size)
      else inner.write(writer, value)
    },
    emitRead: verify ? undefined : (code) => code.read(inner),
    afterRead: verify
      ? (reader, scope, index) => asMember(scope, index, () => check(reader, scope, index))
      : undefined,
    afterWrite(writer, scope, index) {
      if (!verify && scope.values[scope.members[index].key] !== undefined) return
      asMember(scope, index, () => {
        const [first, last] = rangeIn(scope, index)
        if (writer.targets?.pendingIn(first, last))
          throw new Fault('covers an offset that is not yet known: use a region')
        const values = extras.map((link) => relyOn(scope, link))
        writer.bytes.set(compute(writer.bytes.subarray(first, last), values, 0), scope.starts[index])
      })
    },
  }
  return define(node)
}
