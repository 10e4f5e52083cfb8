import type { Mat, Mat32, Sized, Vec } from '@shapewise/dim'
import { expectAssignable, expectError, expectType } from 'tsd'
import * as mat from '../mat/index.js'
import * as mat3 from './mat3/index.js'
import * as mat4 from './mat4/index.js'
import * as vec2 from './vec2/index.js'
import * as vec3 from './vec3/index.js'
import * as vec4 from './vec4/index.js'

declare const v: Vec<3>
declare const v32: Sized<Float32Array, 3>
declare const maybe32: Sized<Float32Array, 3> | undefined
declare const numbers: number[]
declare const buffer: Float32Array
declare const m: Mat<4, 4>
declare const m32: Mat32<4, 4>
declare const small: Mat<3, 3>

expectType<Vec<3>>(vec3.add(v32, [1, 2, 3]))
expectType<Sized<Float32Array, 3>>(vec3.cross(v, v, v32))
expectType<Sized<Float32Array, 3> | Vec<3>>(vec3.add(v, v, maybe32))
expectType<Vec<3> | undefined>(vec3.tryNormalize(v))
expectType<Sized<Float32Array, 3>>(vec3.set(v32, 1, 2, 3))
expectType<Vec<2>>(vec2.read(buffer, 6))
expectType<Vec<4>>(vec4.of(1, 2, 3, 4))
expectType<number>(vec2.cross2d([1, 0], [0, 1]))
expectError(vec3.add(v, [1, 2]))
expectError(vec3.add(v, numbers))
expectError(vec3.add(v, v, [0, 0, 0, 0]))
expectError(vec3.set(v, 1, 2))
expectError(vec4.normalize(v))
expectError(vec3.write(v, new Int32Array(3), 0))

expectType<Mat<4, 4>>(mat4.mul(m, m32))
expectAssignable<Mat32<4, 4>>(mat4.mul(m32, m))
expectType<Mat32<4, 4>>(mat4.identity(m32))
expectType<Mat<4, 4> | undefined>(mat4.tryInverse(m))
expectType<Mat<3, 3>>(mat3.fromMat4(m))
expectType<Vec<3>>(mat3.apply(small, v32))
expectType<Mat32<4, 4>>(mat.identity(4, m32))
expectType<Mat<number, number>[]>(numbers.map(mat.identity))
expectError(mat.identity(3, m32))
expectError(mat4.mul(m, small))
expectError(mat4.inverse(m, small))
expectError(mat4.apply(m, v))
expectError(mat4.scale(m, v))
