import { ArgumentError } from '@shapewise/dim'
import { checkFiniteNumber } from '../core/checks.js'

function checkPositive(operation: string, name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) {
    throw new ArgumentError(operation, `a finite number above 0 for ${name}`, value)
  }
}

function checkDistances(operation: string, near: number, far: number): void {
  checkPositive(operation, 'near', near)
  if (!(typeof far === 'number' && far > near)) {
    throw new ArgumentError(operation, `far to be beyond near (${near})`, far)
  }
}

/** Checks that `to - from` is a number to divide by. */
function checkExtent(operation: string, names: string, from: number, to: number): void {
  if (!(Number.isFinite(from) && Number.isFinite(to) && from !== to)) {
    throw new ArgumentError(operation, `two different finite numbers for ${names}`, [from, to])
  }
}

export function checkPerspective(
  operation: string,
  fovY: number,
  aspect: number,
  near: number,
  far: number,
): void {
  checkFiniteNumber(operation, 'fovY', fovY)
  if (fovY <= 0 || fovY >= Math.PI)
    throw new ArgumentError(operation, 'radians between 0 and π for fovY', fovY)
  checkPositive(operation, 'aspect', aspect)
  checkDistances(operation, near, far)
}

type Box = [left: number, right: number, bottom: number, top: number, near: number, far: number]

export function checkFrustum(operation: string, ...[left, right, bottom, top, near, far]: Box): void {
  checkExtent(operation, 'left and right', left, right)
  checkExtent(operation, 'bottom and top', bottom, top)
  checkDistances(operation, near, far)
}

export function checkBox(operation: string, ...[left, right, bottom, top, near, far]: Box): void {
  checkExtent(operation, 'left and right', left, right)
  checkExtent(operation, 'bottom and top', bottom, top)
  checkExtent(operation, 'near and far', near, far)
}
