import { ArgumentError } from '@shapewise/dim'
import { checkAllFinite } from '../core/unit.js'
import { NotFiniteError } from '../errors.js'

/** Checks that `[x, y, width, height]` is finite and has an area. */
export function checkViewport(operation: string, viewport: ArrayLike<number>): void {
  checkAllFinite(operation, viewport)
  if (!(viewport[2] > 0 && viewport[3] > 0)) {
    throw new ArgumentError(operation, 'a viewport whose width and height are above 0', viewport)
  }
}

/** Checks that a point that was found does not lie at infinity. */
export function checkFiniteResult(operation: string, point: readonly number[]): void {
  const at = point.findIndex((element) => !Number.isFinite(element))
  if (at >= 0) throw new NotFiniteError(operation, at, 0, point[at], 'result')
}
