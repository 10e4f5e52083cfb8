import type { Add, Dim, Mat, Mat32, Sized, Vec, VecLike } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as vec from './index.js'

type N = Dim<'n'>
declare const two: Vec<2>
declare const three: Vec<3>
declare const frozen: readonly [1, 2, 3]
declare const single: Sized<Float32Array, 3>
declare const bytes: Sized<Uint8Array, 3>
declare const named: Vec<N>
declare const other: Vec<Dim<'m'>>
declare const unknown: number[]
declare const long: Vec<1280>
declare const n: N
declare const count: number
declare const wide32: Mat32<2, 3, ArrayBuffer>

// Construction
expectType<[number, number, number]>(vec.of(1, 2, 3))
expectType<[]>(vec.of())
expectType<number[]>(vec.of(...unknown))
expectType<Vec<4>>(vec.of(...three, 1))
expectType<Vec<3>>(vec.zeros(3))
expectType<Vec<1280>>(vec.zeros(1280))
expectType<Vec<N>>(vec.zeros(n))
expectType<number[]>(vec.zeros(count))
expectType<Vec<2>>(vec.filled(2, 7))
expectType<Vec<N>>(vec.init(n, (i) => i))
expectType<Sized<Float32Array<ArrayBuffer>, 3>>(vec.toFloat32([1, 2, 3]))
expectType<Vec<5>>(vec.concat(two, three))
expectType<Vec<4>>(vec.concat(single, [1]))
expectType<Vec<2560>>(vec.concat(long, long))
expectType<Vec<Add<N, 2>>>(vec.concat(named, two))
expectType<number[]>(vec.concat(unknown, two))
expectType<Vec<2>>(vec.segment(three, 1, 2))
expectType<Vec<2>>(vec.segment(named, count, 2))
expectType<number>(vec.get(three, 2))
expectType<number>(vec.get(three, count))
expectError(vec.of(1, '2'))
expectError(vec.zeros(-1))
expectError(vec.filled(1.5, 0))
expectError(vec.segment(three, 2, 2))
expectError(vec.get(three, 3))
expectError<Vec<3>>(vec.zeros(count))

// Two vectors: any storage mixes, and no two kinds of size do, in either order.
expectType<Vec<3>>(vec.add([1, 2, 3], [4, 5, 6]))
expectType<Vec<3>>(vec.add(frozen, single))
expectType<Vec<3>>(vec.add(bytes, three))
expectType<Vec<N>>(vec.add(named, named))
expectType<Vec<1280>>(vec.add(long, long))
expectType<number[]>(vec.add(unknown, new Float64Array(3)))
expectError(vec.add(two, three))
expectError(vec.add(three, [1, 2]))
expectError(vec.add(three, unknown))
expectError(vec.add(unknown, three))
expectError(vec.add(named, unknown))
expectError(vec.add(unknown, named))
expectError(vec.add(named, three))
expectError(vec.add(three, named))
expectError(vec.add(named, other))
expectError<Vec<2>>(vec.add(three, three))

// `out` is what comes back, and must be writable floats of the same length.
expectType<Sized<Float32Array, 3>>(vec.add(three, three, single))
expectType<Vec<3>>(vec.add(single, single, three))
expectError(vec.add(three, three, two))
expectError(vec.add(three, three, frozen))
expectError(vec.add(three, three, bytes))
expectError(vec.add(three, three, unknown))
expectError(vec.add(unknown, unknown, three))
expectError<Sized<Float32Array, 3>>(vec.add(single, single))

for (const f of [vec.sub, vec.mul, vec.div, vec.min, vec.max, vec.project, vec.reflect]) {
  expectType<Vec<3>>(f(three, single))
  expectType<Sized<Float32Array, 3>>(f(three, three, single))
  expectError(f(three, two))
  expectError(f(unknown, three))
}
for (const f of [vec.addScaled, vec.lerp]) {
  expectType<Vec<N>>(f(named, named, 0.5))
  expectError(f(three, two, 0.5))
  expectError(f(unknown, three, 0.5))
  expectError(f(three, three, 0.5, two))
}
for (const f of [vec.copy, vec.negate, vec.normalize]) {
  expectType<Vec<3>>(f(single))
  expectType<Sized<Float32Array, 3>>(f([1, 2, 3], single))
  expectError(f(three, two))
  expectError(f(unknown, three))
}
for (const f of [vec.dot, vec.distance, vec.distanceSquared, vec.angle]) {
  expectType<number>(f(three, [1, 2, 3]))
  expectError(f(three, two))
  expectError(f(unknown, three))
}
for (const f of [vec.norm, vec.normSquared, vec.norm1, vec.normInf, vec.sum, vec.mean]) {
  expectType<number>(f(named))
  expectError(f(wide32))
}
expectType<number>(vec.minElement(bytes))
expectType<number>(vec.maxElement(unknown))
expectType<Vec<3>>(vec.scale(three, 2))
expectType<Vec<3>>(vec.map(single, Math.abs))
expectType<Vec<3> | undefined>(vec.tryNormalize(three))
expectType<Sized<Float32Array, 3> | undefined>(vec.tryNormalize(three, single))
expectError(vec.scale(three, three))
expectError(vec.map(three, String))

expectType<Vec<3>>(vec.cross(single, [0, 0, 1]))
expectType<number>(vec.cross2d(two, [0, 1]))
expectType<Mat<2, 3>>(vec.outer(two, three))
expectType<Mat32<2, 3, ArrayBuffer>>(vec.outer(two, three, wide32))
expectError(vec.cross(two, two))
expectError(vec.cross(three, unknown))
expectError(vec.cross2d(three, three))
expectError(vec.outer(three, two, wide32))

expectType<boolean>(vec.equals(three, single))
expectType<boolean>(vec.approxEquals(three, [1, 2, 3], { absolute: 0 }))
expectType<string>(vec.format(named, { digits: 3 }))
expectError(vec.equals(three, two))
expectError(vec.approxEquals(three, three, 1e-9))

export function generic<K extends number, M extends number>(a: Vec<K>, like: VecLike<K>, b: Vec<M>, k: K) {
  expectType<Vec<K>>(vec.zeros(k))
  expectType<Vec<K>>(vec.zeros(a.length))
  expectType<Vec<K>>(vec.add(a, like))
  expectType<Vec<K>>(vec.add(like, a))
  expectType<Vec<K>>(vec.add(a, a, a))
  expectType<Vec<K>>(vec.sub(like, vec.scale(vec.normalize(a), vec.dot(a, like))))
  expectType<Vec<K>>(vec.lerp(vec.copy(like), vec.zeros(k), 0.5, vec.zeros(k)))
  expectType<Vec<K> | undefined>(vec.tryNormalize(like))
  expectType<Vec<Add<K, M>>>(vec.concat(a, b))
  expectType<Vec<Add<K, M>>>(vec.add(vec.concat(a, b), vec.concat(like, b)))
  expectType<Vec<K>>(vec.segment(vec.concat(a, b), 0, k))
  expectType<Mat<K, M>>(vec.outer(a, b))
  expectType<number>(vec.norm(a) + vec.get(like, 0))
  expectError(vec.add(a, b))
  expectError(vec.add(a, three))
  expectError(vec.dot(unknown, a))
}
