import { checkSize } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import type { Dependency } from '../core/dependency.js'
import { Fault } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { Part } from '../core/part.js'
import type { Reader } from '../core/reader.js'
import type { Writer } from '../core/writer.js'

/** A limit on fields that can contain themselves. */
export interface DepthOptions {
  /** How deep values may nest. The default is 256. */
  readonly maxDepth?: number | undefined
}

/** Firefox has an error of its own for a full stack. A regular expression would be compiled here, which V8 does not survive. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && (error.message.includes('call stack') || error.name === 'InternalError')
}

/** A field whose node is known only when it is reached, and so may contain itself. */
export function deferred(
  type: string,
  dependencies: readonly Dependency[],
  resolve: (state: Reader | Writer) => Part,
  options?: DepthOptions,
): Node {
  const { maxDepth = 256 } = optionsOf(type, options)
  checkSize(type, maxDepth)

  function descend<S extends Reader | Writer>(visit: (part: Part, state: S, value: unknown) => unknown) {
    return (state: S, value?: unknown): unknown => {
      const start = state.position
      if (++state.depth > maxDepth) throw new Fault(`nested more than ${maxDepth} deep`, start, 'limit')
      try {
        const result = visit(resolve(state).checkPlace(state), state, value)
        state.depth--
        return result
      } catch (error) {
        throw isStackOverflow(error) ? new Fault('nested too deep for the stack', start, 'limit') : error
      }
    }
  }

  const readQuickly = descend<Reader>((part, reader) => {
    reader.spend(part.node.weight)
    return part.readQuickly(reader)
  })
  const writeQuickly = descend<Writer>((part, writer, value) => part.writeQuickly(writer, value))
  return {
    kind: 'deferred',
    type,
    size: undefined,
    minSize: 0,
    weight: 0,
    dependencies,
    read: descend<Reader>((part, reader) => {
      reader.spend(part.node.weight)
      return part.node.read(reader)
    }),
    write: descend<Writer>((part, writer, value) => part.node.write(writer, value)),
    emitRead: (code) => code.callReader(code.use(readQuickly), dependencies),
    emitWrite(code, value) {
      if (dependencies.length > 0 || code.facts.inline) code.giveUp()
      code.callWriter(`${code.use(writeQuickly)}(r,${value})`)
    },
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
  let part: Part | undefined
  return define(deferred('lazy', [], () => (part ??= new Part(closedNodeOf('lazy', get()))), options))
}
