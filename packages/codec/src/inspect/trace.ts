import { checkSize } from '@shapewise/dim'
import { type ByteSource, toBytes } from '../core/bytes.js'
import type { Codec, Infer } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import { asDecodeError, extendPath, type Key } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { Reader } from '../core/reader.js'

/** A decoded value with the bytes that it came from. */
export interface Span<Value = unknown> {
  /** Its name or index in its parent. It is empty for the root, and for data reached through an offset. */
  readonly key: string | number
  /** As errors give it, such as `versions[3].size`. */
  readonly path: string
  /** As {@link layout} gives it, such as `u32be`. */
  readonly type: string
  /** Its bytes run from `start` up to `end`. A bit field has every byte that it touches. */
  readonly start: number
  readonly end: number
  readonly value: Value
  /** The parts as they are stored, so those inside a transform too. */
  readonly children: readonly Span[]
}

class Tracer extends Reader {
  private path = ''
  private spans: Span[] = []

  override follow = (target: Node): unknown => this.span('', this.path, target, () => target.read(this)).value

  override child(key: Key, node: Node): unknown {
    return this.span(key, extendPath(this.path, key), node, () => super.child(key, node)).value
  }

  span(key: Key, path: string, { type }: Node, read: () => unknown): Span {
    const { path: parent, spans: siblings, position: start } = this
    const children: Span[] = []
    this.path = path
    this.spans = children
    const value = read()
    const span = { key, path, type, start, end: this.position, value, children }
    siblings.push(span)
    this.path = parent
    this.spans = siblings
    return span
  }
}

/**
 * Decodes one value at `offset`, as `read` does, into a tree that gives the byte range of every part, for a
 * hex viewer.
 *
 * @throws {@link DecodeError} if the bytes do not fit the schema.
 * @example
 * ```ts
 * import { struct, trace, u8, u16be } from '@shapewise/codec'
 *
 * const { children } = trace(struct({ kind: u8, port: u16be }), Uint8Array.of(1, 0, 80))
 * children[1] // { path: 'port', start: 1, end: 3, value: 80, ... }
 * ```
 */
export function trace<C extends Codec<unknown, never>>(
  codec: C,
  bytes: ByteSource,
  offset = 0,
): Span<Infer<C>> {
  const node = closedNodeOf('trace', codec)
  checkSize('trace', offset)
  const tracer = new Tracer(toBytes('trace', bytes), offset)
  try {
    if (offset > tracer.end) throw tracer.shortOf(node.minSize)
    const root = tracer.span('', '', node, () => node.read(tracer)) as Span<Infer<C>>
    return { ...root, end: Math.max(root.end, tracer.furthest) }
  } catch (error) {
    throw asDecodeError(error)
  }
}
