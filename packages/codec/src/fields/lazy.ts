import { checkSize } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import type { Dependency } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { Part } from '../core/part.js'
import { emitRelyOn, lookUp, relyOn } from '../core/scope.js'

/** A limit on fields that can contain themselves. */
export interface DepthOptions {
  /** How deep values may nest. The default is 256. */
  readonly maxDepth?: number | undefined
}

/**
 * A field whose node is known only when it is reached, and so may contain itself. `partFor` gets the values of the
 * dependencies. It may throw a fault.
 */
export function deferred(
  type: string,
  dependencies: readonly Dependency[],
  partFor: (values: readonly unknown[], position?: number) => Part,
): Node {
  const emitPart = (code: Emitter, values: string[]): string =>
    code.local(`${code.use(partFor)}([${values}])`)
  return {
    kind: 'deferred',
    type,
    size: undefined,
    minSize: 0,
    weight: 0,
    dependencies,
    read: (reader) =>
      partFor(
        dependencies.map((field) => lookUp(reader, field)),
        reader.position,
      ).read(reader),
    write: (writer, value) =>
      partFor(dependencies.map((field) => relyOn(writer, field))).write(writer, value),
    emitRead: (code) =>
      code.callReader(
        `${emitPart(
          code,
          dependencies.map((field) => code.lookUp(field)),
        )}.readQuickly`,
      ),
    emitWrite(code, value) {
      if (code.facts.inline) code.giveUp()
      code.callWriter(
        `${emitPart(
          code,
          dependencies.map((field) => emitRelyOn(code, field)),
        )}.writeQuickly(r,${value})`,
      )
    },
  }
}

export function maxDepthOf(operation: string, options: DepthOptions | undefined): number {
  const { maxDepth = 256 } = optionsOf(operation, options)
  checkSize(operation, maxDepth)
  return maxDepth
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
  const maxDepth = maxDepthOf('lazy', options)
  let part: Part | undefined
  return define(deferred('lazy', [], () => (part ??= new Part(closedNodeOf('lazy', get()), maxDepth))))
}
