import { ArgumentError } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import type { Codec, Infer, InferInput, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { type Dependency, dependencyOn } from '../core/dependency.js'
import { guarded } from '../core/fault.js'
import type { FieldReference, Reads } from '../core/field-reference.js'
import { Part } from '../core/part.js'
import { type DepthOptions, deferred, maxDepthOf } from './lazy.js'
import { absent } from './when.js'

const MAX_REMEMBERED = 1024

type Chosen<C extends Codec<unknown, never>, Absent, R extends FieldReference> = [Absent] extends [never]
  ? Codec<Infer<C>, InferInput<C>, undefined, R>
  : OptionalCodec<Infer<C> | undefined, InferInput<C>, undefined, R>

/** No callback returns this. It is there for the compiler to show, when a codec that names an outer field is refused. */
type Remedy = 'dependent: to use an outer field, list its name and take its value as a parameter'

export function dependenciesOn(operation: string, paths: readonly string[]): Dependency[] {
  if (!Array.isArray(paths)) throw new ArgumentError(operation, 'a list of field names', paths)
  return paths.map((path) => dependencyOn(operation, path, 'value'))
}

/** The parts that have been chosen: one level of maps for each value of a dependency. */
class Remembered {
  part: Part | undefined
  readonly next = new Map<unknown, Remembered>()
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
  choose: (...values: Values) => C | Remedy,
  options?: DepthOptions,
): NoInfer<Chosen<NonNullable<C>, Extract<C, undefined>, Reads<Paths, Values>>> {
  checkFunction('dependent', choose)
  const dependencies = dependenciesOn('dependent', paths)
  const nothing = absent(`${paths.join(' and ')} chose no codec`)
  const maxDepth = maxDepthOf('dependent', options)
  let remembered = new Remembered()
  let count = 0

  function build(values: readonly unknown[], position?: number): Part {
    return guarded(() => {
      const codec = choose(...(values as Values))
      return new Part(codec === undefined ? nothing : closedNodeOf('dependent', codec), maxDepth)
    }, position)
  }

  function partFor(values: readonly unknown[], position?: number): Part {
    if (count > MAX_REMEMBERED) [remembered, count] = [new Remembered(), 0]
    let level = remembered
    for (const value of values) {
      // An object can change, so what was chosen for it is not remembered.
      if (typeof value === 'object' && value !== null) return build(values, position)
      let next = level.next.get(value)
      if (!next) {
        next = new Remembered()
        level.next.set(value, next)
        count++
      }
      level = next
    }
    level.part ??= build(values, position)
    return level.part
  }
  return define(deferred(`depends on ${paths.join(', ')}`, dependencies, partFor))
}
