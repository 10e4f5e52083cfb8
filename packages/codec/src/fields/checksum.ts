import { ArgumentError } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import { share } from '../core/bytes.js'
import type { Codec, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { dependencyOn, STRUCT_PLACES } from '../core/dependency.js'
import type { Emitter, Frame } from '../core/emitter.js'
import { Fault, guarded, mismatch, within } from '../core/fault.js'
import type { FieldReference, Reads } from '../core/field-reference.js'
import { fixedSize, type Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reader } from '../core/reader.js'
import { emitRelyOn, lookUp, relyOn, type Scope } from '../core/scope.js'
import type { Writer } from '../core/writer.js'
import { hex, matchesAt } from '../lengths/search.js'
import { dependenciesOn } from './dependent.js'
import { emitZeros } from './padding.js'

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
    (Covered extends unknown ? FieldReference<Covered> : never) | Reads<Using, Values>
  >
> {
  const inner = closedNodeOf('checksum', codec)
  const { size } = inner
  if (size === undefined) throw new ArgumentError('checksum', 'a codec of fixed size', inner.type)
  checkFunction('checksum', algorithm)
  const { from, to, using = [], verify = true } = optionsOf('checksum', options)
  const covered = [from, to].flatMap((name) =>
    name === undefined ? [] : [dependencyOn('checksum', name, 'place')],
  )
  for (const { up, path, name } of covered) {
    if (up > 0 || path.length > 1)
      throw new ArgumentError('checksum', 'a field of its own struct to cover', name)
  }
  const extras = dependenciesOn('checksum', using)

  /** Where the covered bytes start and end, from the positions of a scope or the variables of a frame. */
  function rangeIn<T>(
    places: { members: Scope['members']; start: T; starts: T[]; ends: T[] },
    index: number,
  ): [T, T] {
    const { members, start, starts, ends } = places
    const indexOf = (name: string): number => members.findIndex(({ key }) => key === name)
    return [
      from === undefined ? start : starts[indexOf(from)],
      to === undefined ? starts[index] : ends[indexOf(to)],
    ]
  }

  /** The covered bytes, in which the checksum's own, `at` bytes in, count as zeros. */
  function blanked(data: Uint8Array, at: number): Uint8Array {
    for (let i = at; i >= 0 && i < Math.min(at + inner.minSize, data.length); i++) {
      if (data[i] !== 0) return data.slice().fill(0, at, at + inner.minSize)
    }
    return data
  }

  function sumOf(
    bytes: Uint8Array,
    first: number,
    last: number,
    at: number,
    values: readonly unknown[],
  ): unknown {
    return algorithm(blanked(share(bytes, first, last - first), at - first), ...(values as Values))
  }

  function encodeSum(sum: unknown, offset: number): Uint8Array {
    try {
      return codec.encode(sum as Input)
    } catch {
      throw mismatch(`the algorithm to give what ${inner.type} can hold`, sum, offset)
    }
  }

  /** Only a struct verifies and fills in a checksum, so inside anything else it would go unchecked. */
  function checkPlace(scope: Scope | undefined, offset: number): void {
    if (scope?.members[scope.starts.length - 1]?.node !== node) {
      throw new Fault('a checksum must be a field of a struct itself', offset)
    }
  }

  /** Emits {@link checkPlace}, and returns the struct that the checksum is a field of. */
  function emitCheckPlace(code: Emitter): Frame | undefined {
    const frame = code.frames.at(-1)
    if (frame?.members[frame.starts.length - 1]?.node === node) return frame
    code.line('throw 0')
    return undefined
  }

  /** Runs `use` on the covered range, so that its errors name the checksum's field. */
  function withRange(
    scope: Scope,
    index: number,
    use: (first: number, last: number, at: number) => void,
  ): void {
    const at = scope.starts[index]
    try {
      const [first, last] = rangeIn(scope, index)
      if (last < first) throw new Fault(`covers nothing: ${from} comes after its last field`, at)
      use(first, last, at)
    } catch (error) {
      throw within(error, scope.members[index].key)
    }
  }

  function check(reader: Reader, first: number, last: number, at: number): void {
    const values = extras.map((field) => lookUp(reader, field))
    const shift = first - reader.indexOf(first, last - first)
    const sum = guarded(() => sumOf(reader.bytes, first - shift, last - shift, at - shift, values), at)
    const expected = encodeSum(sum, at)
    const index = reader.indexOf(at, expected.length)
    if (matchesAt(reader.bytes, index, expected)) return
    const received = share(reader.bytes, index, expected.length)
    throw new Fault(`expected the checksum 0x${hex(expected)}, received 0x${hex(received)}`, at)
  }

  function fill(writer: Writer, first: number, last: number, at: number): void {
    if (writer.pending?.hasOffsetIn(first, last))
      throw new Fault('covers an offset that is not yet known: use a region')
    const values = extras.map((field) => relyOn(writer, field))
    const sum = guarded(() => sumOf(writer.bytes, first, last, at, values))
    writer.bytes.set(encodeSum(sum, 0), at)
  }

  function emitSum(code: Emitter, frame: Frame, index: number, values: readonly string[]): string {
    const [first, last] = rangeIn(frame, index)
    code.bailIf(`${last}<${first}`)
    const data = `new Uint8Array(b.buffer,b.byteOffset+${first},${last}-${first})`
    return code.local(
      `${code.use(algorithm)}(${[`${code.use(blanked)}(${data},${frame.starts[index]}-${first})`, ...values]})`,
    )
  }

  function emitFill(code: Emitter, frame: Frame, index: number): void {
    code.line(`if(${verify}||${frame.fields.get(frame.members[index].key)}===undefined){`)
    code.bailIf(`r.pending?.hasOffsetIn(${rangeIn(frame, index)})`)
    const sum = emitSum(
      code,
      frame,
      index,
      extras.map((field) => emitRelyOn(code, field)),
    )
    const end = code.local('o')
    code.line(`o=${frame.starts[index]}`)
    code.writeInline(inner, sum)
    code.line(`o=${end}}`)
  }

  const node: Node = {
    ...fixedSize(size),
    kind: 'checksum',
    weight: inner.weight,
    type: `${inner.type} checksum (${from ?? 'start'} to ${to ?? 'here'})`,
    dependencies: [STRUCT_PLACES, ...covered, ...extras],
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
    verify(reader, scope, index) {
      if (verify) withRange(scope, index, (...range) => check(reader, ...range))
    },
    fill(writer, scope, index) {
      const given = scope.values[scope.members[index].key]
      if (verify || given === undefined) withRange(scope, index, (...range) => fill(writer, ...range))
    },
    emitRead(code) {
      if (verify) emitCheckPlace(code)
      return code.read(inner)
    },
    emitWrite(code, value) {
      const frame = emitCheckPlace(code)
      if (!frame) return
      const index = frame.starts.length - 1
      frame.atEnd.push(() => emitFill(code, frame, index))
      code.line(`if(${verify}||${value}===undefined){`)
      emitZeros(code, size)
      code.line('}else{')
      code.write(inner, value)
      code.line('}')
    },
    emitVerify(code, index) {
      if (!verify) return
      const frame = code.frames.at(-1) as Frame
      const sum = emitSum(
        code,
        frame,
        index,
        extras.map((field) => code.lookUp(field)),
      )
      const stored = frame.fields.get(frame.members[index].key)
      // A sum that is not a plain number, such as a digest, is compared as bytes.
      code.bailIf(
        `${sum}!==${stored}&&!${code.use(matchesAt)}(b,${frame.starts[index]},${code.use(encodeSum)}(${sum}))`,
      )
    },
  }
  return define(node)
}
