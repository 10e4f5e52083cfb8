/// <reference lib="dom" />
import type { AnyMat, Mat, Mat32, Sized, Vec, VecLike } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { inverse, mat, qr, quat, solve, svd, transform, type VecOut, vec } from '../index.js'

type Single = Sized<Float32Array, 3>
declare const three: Vec<3>
declare const single: Single
declare const tall: Mat<3, 2>
declare const model: Mat<4, 4>
declare const model32: Mat32<4, 4>

// An argument that may be undefined gives a type that is true either way.
export function forwarded(
  out?: Single,
  plain?: Vec<3>,
  into?: Mat32<4, 4>,
  full?: true,
  all?: { full: true },
) {
  expectType<Single | Vec<3>>(vec.add(three, three, out))
  expectType<Single | Vec<3>>(quat.apply(quat.identity(), three, out))
  expectType<Single | Vec<3> | undefined>(vec.tryNormalize(three, out))
  expectType<Vec<3>>(vec.add(three, three, plain))
  expectType<Mat32<4, 4> | Mat<4, 4>>(mat.mul(model, model, into))
  expectType<Mat32<4, 4> | Mat<4, 4>>(inverse(model, into))
  expectType<Mat32<4, 4> | Mat<4, 4>>(transform.perspective(1, 1, 1, 9, undefined, into))
  expectType<Mat<3, 2> | Mat<3, 3>>(svd(tall, { full }).u)
  expectType<Mat<3, 2> | Mat<3, 3>>(svd(tall, all).u)
  expectType<2 | 3>(qr(tall, { full }).q.cols)
  expectError(vec.add([1, 2], [3, 4], out))
}

export function generic<N extends number, Out extends VecOut<3>>(
  a: VecLike<N>,
  given: Out,
  maybe?: Out,
  out?: Vec<N>,
) {
  expectType<Out>(vec.add(three, three, given))
  expectType<Out | Vec<3>>(vec.add(three, three, maybe))
  expectType<Vec<N>>(vec.scale(vec.add(a, a, out), 2))
}

// The rest parameter behaves as an optional one does.
declare function wrap<Args extends unknown[], Result>(f: (...args: Args) => Result): (...args: Args) => Result
expectType<Vec<3>>(vec.add(three, three, [0, 0, 0]))
expectType<Single>(vec.add<3, 3, Single>(three, three, single))
expectType<Mat<3, 3>>(svd<3, 2, true>(tall, { full: true }).u)
expectType<Mat<4, 4>>(wrap(transform.rotationX)(1))
expectType<Mat32<4, 4>>(wrap(transform.rotationX)(1, model32))
export const callback: (a: Vec<3>, b: Vec<3>) => Vec<3> = vec.add
export const parameters: Parameters<typeof transform.rotationX> = [1]
expectError(vec.add(three, three, three, three))
expectError(svd(tall, { ful: true }))

// New results own an ArrayBuffer. Memory that may be shared is refused where the platform refuses it.
new Blob([mat.toFloat32(model).data, mat.mul(model32, model).data, mat.from(4, 4, new Float32Array(16)).data])
DOMMatrix.fromFloat32Array(inverse(model32).data)
DOMMatrix.fromFloat64Array(mat.toFloat64(model).data)
expectError(new Blob([mat.from(4, 4, new Float32Array(new SharedArrayBuffer(64))).data]))
let current = mat.toFloat32(model)
current = model32
expectType<Mat32<4, 4, ArrayBuffer>>(mat.copy(current))

expectType<Vec<4>>(solve(model, JSON.parse('[1, 2, 3, 4]')))
expectType<number[]>(solve(mat.fromJSON(null), [...JSON.parse('[1]')]))

export function eitherStorage(isSingle: boolean) {
  const m = isSingle ? mat.toFloat32(model) : mat.toFloat64(model)
  expectType<Mat<4, 4>>(mat.mul(m, m))
  expectType<Mat<4, 4>>(inverse(m))
}

export function otherBranch(a: Mat<number, number>, any: AnyMat, n: number) {
  if (mat.hasShape(a, n, n)) expectType<Mat<number, number>>(mat.mul(a, a))
  else expectType<Mat<number, number>>(a)
  if (!mat.hasShape(any, n, 3)) expectType<AnyMat>(any)
  const literal = { rows: n, cols: n, data: [1] }
  if (!mat.hasShape(literal, n, n)) expectType<number[]>(literal.data)
  const a32 = mat.toFloat32(a)
  if (!mat.hasShape(a32, n, n)) expectType<typeof a32>(a32)
  const parsed = JSON.parse('{}')
  if (mat.hasShape(parsed, n, 3)) expectType<3>(parsed.cols)
}

expectType<Mat<number, number>>(mat.fromJSON(JSON.parse('{}')))
