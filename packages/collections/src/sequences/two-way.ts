import { checkFunction } from '@shapewise/dim/internal'
import { checkInteger } from '../checks.js'
import { type Endless, Seq } from './seq.js'

/** A place in a sequence that has no end in either direction. It never changes: a step gives a new place. */
export interface TwoWay<T> {
  readonly value: T
  /** The place one step forward. */
  next(): TwoWay<T>
  /** The place one step back. */
  previous(): TwoWay<T>
  /**
   * The place this many steps forward, or back if negative.
   *
   * @throws {@link ArgumentError} unless `steps` is an integer.
   */
  move(steps: number): TwoWay<T>
  /** This value and all that come after it. */
  forward(): Seq<T, Endless>
  /** This value and all that come before it, nearest first. */
  backward(): Seq<T, Endless>
}

/**
 * An infinite sequence that steps both ways from `start`. `previous` should undo `next`.
 *
 * @example
 * ```ts
 * import { twoWay } from '@shapewise/collections'
 *
 * const octaves = twoWay(440, (hertz) => hertz * 2, (hertz) => hertz / 2)
 * octaves.move(-2).value // 110
 * ```
 */
export function twoWay<T>(start: T, next: (value: T) => T, previous: (value: T) => T): TwoWay<T> {
  checkFunction('twoWay', next)
  checkFunction('twoWay', previous)
  const move = (steps: number): TwoWay<T> => {
    checkInteger('TwoWay.move', steps)
    const step = steps < 0 ? previous : next
    let value = start
    for (let left = Math.abs(steps); left > 0; left--) value = step(value)
    return twoWay(value, next, previous)
  }
  return {
    value: start,
    next: () => move(1),
    previous: () => move(-1),
    move,
    forward: () => Seq.iterate(start, next),
    backward: () => Seq.iterate(start, previous),
  }
}
