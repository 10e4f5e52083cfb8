import { checkSize } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { Fault } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Link } from '../core/scope.js'
import type { Writer } from '../core/writer.js'
import { checkFunction } from './transform.js'

/** A limit on fields that can contain themselves. */
export interface DepthOptions {
  /** How deep values may nest. The default is 256. */
  readonly maxDepth?: number | undefined
}

/** A field whose node is known only when it is reached, and so may contain itself. */
export function deferred(
  type: string,
  links: readonly Link[],
  resolve: (state: Reader | Writer) => Node,
  { maxDepth = 256 }: DepthOptions = {},
): Node {
  checkSize(type, maxDepth)
  function descend<T>(state: Reader | Writer, visit: (node: Node) => T): T {
    const start = state.position
    if (++state.depth > maxDepth) throw new Fault(`nested more than ${maxDepth} deep`, start, 'limit')
    const result = visit(resolve(state))
    state.depth--
    return result
  }
  return {
    type,
    size: undefined,
    minSize: 0,
    links,
    read: (reader) => descend(reader, (node) => node.read(reader)),
    write: (writer, value) => descend(writer, (node) => node.write(writer, value)),
  }
}

/**
 * A codec that is looked up on first use, so that a schema can contain itself.
 *
 * @example
 * ```ts
 * import { array, type Codec, lazy, struct, u8 } from '@shapewise/codec'
 *
 * type Tree = { label: number; children: Tree[] }
 * const Tree: Codec<Tree> = struct({ label: u8, children: array(lazy(() => Tree), u8) })
 * ```
 */
export function lazy<Value, Input>(
  get: () => Codec<Value, Input>,
  options?: DepthOptions,
): Codec<Value, Input, undefined> {
  checkFunction('lazy', get)
  let node: Node | undefined
  return define(deferred('lazy', [], () => (node ??= closedNodeOf('lazy', get())), options))
}
