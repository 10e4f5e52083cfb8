import { type AnyMat, type MatData, mat, vec } from '@shapewise/linalg'
import { randomVector } from './matrices.js'

function useVectors(a: number[], out: MatData): void {
  for (const f of [vec.add, vec.sub, vec.mul, vec.div, vec.min, vec.max, vec.project, vec.reflect]) {
    f(a, a)
    f(a, a, out)
  }
  for (const f of [vec.copy, vec.negate, vec.normalize]) f(f(a), out)
  for (const f of [vec.addScaled, vec.lerp]) f(a, a, 0.5, f(a, a, 0.5, out))
  for (const f of [vec.sum, vec.mean, vec.variance, vec.minElement, vec.maxElement, vec.toFloat32]) f(a)
  for (const f of [vec.norm, vec.norm1, vec.normInf, vec.normSquared]) f(a)
  for (const f of [vec.dot, vec.distance, vec.angle, vec.equals, vec.approxEquals]) f(a, a)
  vec.outer(a, vec.concat(a, a))
  for (const f of [Math.abs, Math.cbrt]) vec.map(a, f, vec.init(a.length, f))
  vec.scale(a, vec.get(a, 1), out)
  vec.segment(a, 1, 1)
}

function useMatrices(a: AnyMat, v: number[]): void {
  const out = mat.copy(a)
  for (const f of [mat.add, mat.sub, mat.mulElements, mat.divElements]) f(a, a, f(a, a))
  for (const f of [mat.addScaled, mat.lerp]) f(a, a, 0.5, out)
  for (const f of [mat.addToRows, mat.addToCols, mat.scaleRows, mat.scaleCols]) Reflect.apply(f, null, [a, v])
  for (const f of [mat.sum, mat.minElement, mat.maxElement, mat.norm, mat.norm1, mat.normInf, mat.trace]) f(a)
  for (const f of [mat.rowSums, mat.colSums, mat.rowVariances, mat.colVariances, mat.diagonal]) f(a)
  for (const f of [mat.equals, mat.approxEquals, mat.distance]) f(a, a)
  for (const f of [Math.abs, Math.cbrt]) mat.map(a, f, mat.init(a.rows, a.cols, f))
  for (const f of [mat.transpose, mat.negate, mat.toFloat32, mat.toFloat64]) Reflect.apply(f, null, [a])
  mat.of(mat.toRows(a))
  mat.fromCols(mat.toCols(a))
  mat.setBlock(mat.scale(a, 2, out), 1, 1, mat.block(a, 0, 0, 1, 1))
  mat.set(out, 1, 0, mat.get(a, 0, 1))
  mat.kron(mat.diag(v.slice(0, 2)), a)
}

/** Passes every kind of array through `vec` and `mat`, as the parts of a real program do between them. */
export function useEveryKind(): void {
  for (const n of [2, 3, 4, 12]) {
    const data = randomVector(n * n)
    const integers = Array.from(data, (_, i) => i + 1)
    for (let round = 0; round < 12; round++) {
      for (const storage of [data, Float32Array.from(data), Array.from(data), integers]) {
        useVectors(storage.slice(0, n) as number[], storage.slice(0, n))
        useMatrices(mat.from<number, number, MatData>(n, n, storage), storage.slice(0, n) as number[])
      }
      for (const kind of [Int32Array, Uint8Array])
        useVectors(new kind(integers.slice(0, n)) as never, vec.zeros(n))
    }
  }
}
