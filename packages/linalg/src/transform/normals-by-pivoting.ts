// The normal matrix where cofactors cannot be trusted.
import type { AnyMat, MatData } from '@shapewise/dim'
import { refuseInverse, tryInverseByPivoting } from '../cofactors/pivoting.js'
import { checkAllFinite } from '../core/unit.js'

function upperLeft(m: MatData): number[] {
  return [0, 1, 2, 4, 5, 6, 8, 9, 10].map((at) => m[at])
}

/** The normal matrix of a checked transform, or `undefined`, with nothing written, where it has none. */
export function tryNormalByPivoting(m: MatData, out: MatData): MatData | undefined {
  if (tryInverseByPivoting(3, upperLeft(m), out) === undefined) return undefined
  ;[out[1], out[3], out[2], out[6], out[5], out[7]] = [out[3], out[1], out[6], out[2], out[7], out[5]]
  return out
}

export function refuseNormalMatrix(operation: string, m: AnyMat, out: AnyMat | undefined): never {
  checkAllFinite(operation, m.data, 4)
  refuseInverse(operation, { rows: 3, cols: 3, data: upperLeft(m.data) }, out ?? m)
}
