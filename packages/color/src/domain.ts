import { ArgumentError, DimensionError, type Vec } from '@shapewise/dim'
import { holdsData, optionsOf } from '@shapewise/dim/internal'
import { chunkLength, type Field, forEachChunk, numbersOf } from './field.js'

/** How values are spread along a map: by their differences or by their ratios. */
export type Scale = 'linear' | 'log'

export function checkScale(operation: string, scale: Scale): void {
  if (scale !== 'linear' && scale !== 'log')
    throw new ArgumentError(operation, "the scale 'linear' or 'log'", scale)
}

export function checkDomain(operation: string, domain: ArrayLike<number>, scale: Scale): void {
  if (typeof domain?.length !== 'number')
    throw new ArgumentError(operation, 'a domain of two numbers', domain)
  if (domain.length !== 2) throw new DimensionError(operation, 'a domain of 2 numbers', domain.length)
  if (!Number.isFinite(domain[0]) || !Number.isFinite(domain[1])) {
    throw new ArgumentError(operation, 'a finite domain', domain)
  }
  if (scale === 'log' && Math.min(domain[0], domain[1]) <= 0) {
    throw new ArgumentError(operation, 'a domain above 0 for a log scale', domain)
  }
}

function extendRange(range: Float64Array, chunk: Float64Array, floor: number): void {
  let low = range[0]
  let high = range[1]
  for (let i = 0; i < chunk.length; i++) {
    const value = chunk[i]
    if (value < low && value > floor) low = value
    if (value > high && value < Infinity) high = value
  }
  range[0] = low
  range[1] = high
}

export function findDomain(values: ArrayLike<number>, scale: Scale): Vec<2> {
  const range = Float64Array.of(Infinity, -Infinity)
  forEachChunk(values, chunkLength, (chunk) => extendRange(range, chunk, scale === 'log' ? 0 : -Infinity))
  if (range[0] <= range[1]) return [range[0], range[1]]
  return scale === 'log' ? [1, 10] : [0, 1]
}

/**
 * The domain that {@link colorize} picks when it is given none: the least and greatest finite values, or the
 * positive ones for a log scale. Where there are none it is `[0, 1]`, or `[1, 10]` for a log scale.
 *
 * @throws {@link ArgumentError} if a value is not a number.
 * @example
 * ```ts
 * import { autoDomain } from '@shapewise/color'
 *
 * const [low, high] = autoDomain([3, Number.NaN, -1, 7]) // [-1, 7], to label a legend
 * ```
 */
export function autoDomain(values: Field, options: { readonly scale?: Scale | undefined } = {}): Vec<2> {
  const { scale = 'linear' } = optionsOf('autoDomain', options, holdsData)
  checkScale('autoDomain', scale)
  return findDomain(numbersOf('autoDomain', values), scale)
}
