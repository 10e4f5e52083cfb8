import { ArgumentError } from '@shapewise/dim'
import { linkTo } from '../core/binding.js'
import type { Codec, Infer, InferInput, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { guarded } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { Reader } from '../core/reader.js'
import type { Reads, Reference } from '../core/reference.js'
import { type Link, lookUp, relyOn } from '../core/scope.js'
import { type DepthOptions, deferred } from './lazy.js'
import { checkFunction } from './transform.js'
import { absent } from './when.js'

const MAX_REMEMBERED = 256

type Chosen<C extends Codec<unknown, never>, Absent, R extends Reference> = [Absent] extends [never]
  ? Codec<Infer<C>, InferInput<C>, undefined, R>
  : OptionalCodec<Infer<C> | undefined, InferInput<C>, undefined, R>

export function linksTo(operation: string, paths: readonly string[]): Link[] {
  if (!Array.isArray(paths)) throw new ArgumentError(operation, 'a list of field names', paths)
  return paths.map((path) => linkTo(operation, path, 'reads'))
}

/** Text that tells lists of primitives apart. Objects can change, so they have none. */
function keyOf(values: readonly unknown[]): string | undefined {
  if (values.some((value) => Object(value) === value)) return undefined
  return values.map((value) => `${typeof value}:${JSON.stringify(String(value))}`).join()
}

/**
 * A field whose codec is chosen or built from the values of earlier fields. Where `choose` returns
 * `undefined` the field is absent. Annotate its parameters unless they are numbers: the struct checks them
 * against the fields. Encoding reads those fields and does not fill them in. `choose` must be pure, as its
 * results are remembered.
 *
 * @example
 * ```ts
 * import { array, dependent, i16le, i32le, struct, u8 } from '@shapewise/codec'
 *
 * const Frame = struct({
 *   bits: u8,
 *   channels: u8,
 *   samples: dependent(['bits', 'channels'], (bits, channels) => array(bits === 16 ? i16le : i32le, channels)),
 * })
 * ```
 */
export function dependent<
  const Paths extends readonly string[],
  C extends Codec<unknown, never> | undefined,
  Values extends readonly unknown[] = number[],
>(
  paths: Paths,
  choose: (...values: Values) => C,
  options?: DepthOptions,
): NoInfer<Chosen<NonNullable<C>, Extract<C, undefined>, Reads<Paths, Values>>> {
  checkFunction('dependent', choose)
  const links = linksTo('dependent', paths)
  const nothing = absent(`${paths.join(' and ')} chose no codec`)
  const remembered = new Map<string | undefined, Node>()
  const node = deferred(
    `depends on ${paths.join(', ')}`,
    links,
    (state) => {
      const values = links.map((link) => (state instanceof Reader ? lookUp : relyOn)(state.scope, link))
      const key = keyOf(values)
      let chosen = remembered.get(key)
      if (!chosen) {
        chosen = guarded(() => {
          const codec = choose(...(values as never as Values))
          return codec === undefined ? nothing : closedNodeOf('dependent', codec)
        }, state.position)
        if (remembered.size === MAX_REMEMBERED) remembered.clear()
        if (key !== undefined) remembered.set(key, chosen)
      }
      return chosen
    },
    options,
  )
  return define(node)
}
