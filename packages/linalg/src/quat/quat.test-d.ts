import type { Mat, Mat32, Sized, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import type { Quat } from '../core/types.js'
import * as quat from './index.js'

declare const q: Quat
declare const q32: Sized<Float32Array, 4>
declare const v: Vec<3>
declare const v32: Sized<Float32Array, 3>
declare const numbers: number[]
declare const small: Mat<3, 3>
declare const large: Mat32<4, 4, ArrayBuffer>
declare const wide: Mat<3, 4>

expectType<[number, number, number, number]>(quat.identity())
expectType<Quat>(quat.mul(q32, [0, 0, 0, 1]))
expectType<Sized<Float32Array, 4>>(quat.mul(q, q, q32))
expectError(quat.mul(q, v))
expectError(quat.mul(q, numbers))
expectError(quat.identity(v))
for (const f of [quat.conjugate, quat.inverse, quat.normalize]) {
  expectType<Quat>(f(q32))
  expectType<Sized<Float32Array, 4>>(f(q, q32))
  expectError(f(v))
}
for (const f of [quat.rotateX, quat.rotateY, quat.rotateZ]) {
  expectType<Quat>(f(q, 1))
  expectError(f(q, 1, v))
}

expectType<Vec<3>>(quat.apply(q, [1, 0, 0]))
expectType<Sized<Float32Array, 3>>(quat.apply(q, v, v32))
expectType<Quat>(quat.slerp(q, q32, 0.5))
expectType<Quat>(quat.between(v, v32))
expectType<number>(quat.angle(q))
expectType<number>(quat.angleBetween(q, q32))
expectError(quat.apply(v, q))
expectError(quat.slerp(q, q, q))
expectError(quat.between(q, q))
expectError(quat.angle(v))
expectError(quat.angleBetween(v, v))

expectType<Quat>(quat.fromAxisAngle([0, 1, 0], 1))
expectType<Vec<3>>(quat.toAxisAngle(q).axis)
expectType<Quat>(quat.fromEuler([0, 1, 0], 'yxz'))
expectType<Vec<3>>(quat.toEuler(q, 'zyx'))
expectError(quat.fromAxisAngle(1, v))
expectError(quat.fromEuler(v))
expectError(quat.toEuler(q, 'xyx'))

expectType<Quat>(quat.fromMat(small))
expectType<Quat>(quat.fromMat(large))
expectType<Mat<3, 3>>(quat.toMat3(q))
expectType<Mat<4, 4>>(quat.toMat4(q))
expectType<Mat32<4, 4, ArrayBuffer>>(quat.toMat4(q, large))
expectError(quat.fromMat(wide))
expectError(quat.toMat3(q, large))
