// The normal matrix where cofactors cannot be trusted.
import type { AnyMat } from '@shapewise/dim'
import { refuseInverse, tryInverseByPivoting } from '../cofactors/pivoting.js'
import { checkAllFinite } from '../core/unit.js'

function upperLeft({ data }: AnyMat): AnyMat {
  return { rows: 3, cols: 3, data: [0, 1, 2, 4, 5, 6, 8, 9, 10].map((at) => data[at]) }
}

/** The normal matrix of a checked transform, or `undefined`, with nothing written, where it has none. */
export function tryNormalByPivoting(m: AnyMat, out: AnyMat): AnyMat | undefined {
  if (tryInverseByPivoting(upperLeft(m), out) === undefined) return undefined
  const { data } = out
  ;[data[1], data[3], data[2], data[6], data[5], data[7]] = [
    data[3],
    data[1],
    data[6],
    data[2],
    data[7],
    data[5],
  ]
  return out
}

/** Throws the error that says why a checked transform has no normal matrix that `out` could hold. */
export function refuseNormalMatrix(operation: string, m: AnyMat, out: AnyMat | undefined): never {
  checkAllFinite(operation, m.data, 4)
  refuseInverse(operation, upperLeft(m), out ?? m)
}
