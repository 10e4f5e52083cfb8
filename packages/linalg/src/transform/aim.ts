import { ArgumentError } from '@shapewise/dim'
import { crossInto, perpendicular, unit } from '../core/unit.js'

/** The axes of a camera that looks nearly along `up`, or whose vectors have extreme lengths or none. */
export function aimCarefully(
  operation: string,
  eye: ArrayLike<number>,
  target: ArrayLike<number>,
  up: ArrayLike<number>,
): { back: number[]; right: number[] } {
  const back = [eye[0] - target[0], eye[1] - target[1], eye[2] - target[2]]
  if (back.every((element) => element === 0))
    throw new ArgumentError(operation, 'a target away from the eye', target)
  unit(operation, back, back)
  const above = unit(operation, up) as number[]
  const right = [0, 0, 0]
  if (crossInto(above, back, right) < 1e-14) perpendicular(back, right)
  // A short cross product is mostly rounding, so `right` is made again from axes that are at right angles.
  const length = crossInto(back, right, above)
  for (let i = 0; i < 3; i++) above[i] /= length
  crossInto(above, back, right)
  return { back, right }
}
