import { checkFunction } from '@shapewise/dim/internal'
import type { Codec, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { type Dependency, dependencyOn } from '../core/dependency.js'
import { guarded, mismatch } from '../core/fault.js'
import type { Reads } from '../core/field-reference.js'
import { fixedSize, type Member, type Node } from '../core/node.js'
import { emitRelyOn, lookUp, relyOn, settle } from '../core/scope.js'
import type { ByteSize } from '../core/size.js'
import { type Literal, literalText } from './constant.js'
import { dependenciesOn } from './dependent.js'

/**
 * A value that follows from earlier fields and takes no bytes, for later fields to name. `compute` must be pure.
 * Annotate its parameters unless they are numbers. Encoding computes it afresh, and refuses a later field that
 * disagrees with it.
 *
 * @example
 * ```ts
 * import { bytes, computed, struct, u8 } from '@shapewise/codec'
 *
 * const Image = struct({
 *   width: u8,
 *   height: u8,
 *   area: computed(['width', 'height'], (width, height) => width * height),
 *   pixels: bytes('area'),
 * })
 * ```
 */
export function computed<
  const Paths extends readonly string[],
  Value extends Literal | undefined,
  Values extends readonly unknown[] = number[],
>(
  paths: Paths,
  compute: (...values: Values) => Value,
): NoInfer<OptionalCodec<Value, Value, 0, Reads<Paths, Values, boolean>>>
/** The same value, stored with `codec`, such as a length that a format repeats. Decoding checks it. */
export function computed<
  const Paths extends readonly string[],
  Value extends Literal,
  S extends ByteSize,
  Values extends readonly unknown[] = number[],
>(
  paths: Paths,
  compute: (...values: Values) => NoInfer<Value>,
  codec: Codec<Value, never, S>,
): NoInfer<OptionalCodec<Value, Value, S, Reads<Paths, Values, boolean>>>
export function computed(
  paths: readonly string[],
  compute: (...values: never) => unknown,
  codec?: unknown,
): unknown {
  checkFunction('computed', compute)
  const dependencies = dependenciesOn('computed', paths)
  const stored = codec === undefined ? undefined : closedNodeOf('computed', codec)
  const run = compute as (...values: unknown[]) => unknown

  const names = new WeakMap<readonly Member[], Dependency[]>()

  /** This field, as the later fields of its struct name it. */
  function namesIn(members: readonly Member[] = []): Dependency[] {
    if (!names.has(members)) {
      const own = members.filter((member) => member.node === node)
      names.set(
        members,
        own.map(({ key }) => dependencyOn('computed', `${key}`, 'value')),
      )
    }
    return names.get(members) as Dependency[]
  }

  const node: Node = {
    ...fixedSize(0),
    ...(stored
      ? { kind: 'computed', inner: stored, size: stored.size, minSize: stored.minSize }
      : { kind: 'virtual' }),
    type: `${stored ? `${stored.type} ` : ''}computed from ${paths.join(', ')}`,
    dependencies,
    read(reader) {
      const start = reader.position
      const value = guarded(() => run(...dependencies.map((field) => lookUp(reader, field))), start)
      const found = stored ? stored.read(reader) : value
      if (stored && found !== value) throw mismatch(literalText(value), found, start)
      return value
    },
    write(writer) {
      const values = dependencies.map((field) => relyOn(writer, field))
      const value = guarded(() => run(...values))
      for (const field of namesIn(writer.scope?.members)) settle(writer, field, value)
      stored?.write(writer, value)
    },
    emitRead(code) {
      const value = code.local(`${code.use(run)}(${dependencies.map((field) => code.lookUp(field))})`)
      if (stored) code.bailIf(`${code.read(stored)}!==${value}`)
      return value
    },
    emitWrite(code) {
      const value = code.local(`${code.use(run)}(${dependencies.map((field) => emitRelyOn(code, field))})`)
      const frame = code.frames.at(-1)
      for (const field of namesIn(frame?.members))
        if (frame?.settled.has(field.name)) code.settle(field, value)
      if (stored) code.write(stored, value)
    },
  }
  return define(node)
}
