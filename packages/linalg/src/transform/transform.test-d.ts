/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import type { Mat, Mat32, Sized, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import type { Quat } from '../core/types.js'
import * as mat from '../mat/index.js'
import * as transform from './index.js'

declare const m: Mat<4, 4>
declare const m32: Mat32<4, 4, ArrayBuffer>
declare const plane: Mat<3, 3>
declare const plane32: Mat32<3, 3, ArrayBuffer>
declare const q: Quat
declare const v: Vec<3>
declare const v32: Sized<Float32Array, 3>
declare const p: Vec<2>
declare const numbers: number[]
declare const buffer: Float32Array

for (const f of [transform.translation, transform.scaling]) {
  expectType<Mat<4, 4>>(f([1, 2, 3]))
  expectType<Mat32<4, 4, ArrayBuffer>>(f(v32, m32))
  expectError(f(p))
  expectError(f(v, plane))
  expectError<Mat32<4, 4, ArrayBuffer>>(f(v))
}
for (const f of [transform.rotationX, transform.rotationY, transform.rotationZ]) expectType<Mat<4, 4>>(f(1))
for (const f of [transform.rotateX, transform.rotateY, transform.rotateZ])
  expectType<Mat32<4, 4, ArrayBuffer>>(f(m32, 1))
for (const f of [transform.translate, transform.scale]) {
  expectType<Mat<4, 4>>(f(m, v))
  expectType<Mat32<4, 4, ArrayBuffer>>(f(m32, v))
  expectError(f(plane, v))
}
expectType<Mat<4, 4>>(transform.rotation(v, 1))
expectType<Mat32<4, 4, ArrayBuffer>>(transform.rotate(m, v, 1, m32))
expectError(transform.rotate(m, 1, v))

for (const f of [transform.translation2d, transform.scaling2d]) {
  expectType<Mat<3, 3>>(f([1, 2]))
  expectError(f(v))
}
for (const f of [transform.translate2d, transform.scale2d]) {
  expectType<Mat32<3, 3, ArrayBuffer>>(f(plane32, p))
  expectError(f(m, p))
}
expectType<Mat<3, 3>>(transform.rotation2d(1))
expectType<Mat<3, 3>>(transform.rotate2d(plane, 1))

expectType<Mat<4, 4>>(transform.compose(v, q, [1, 1, 1]))
expectType<Mat32<3, 3, ArrayBuffer>>(transform.compose2d(p, 1, p, plane32))
expectType<{ translation: Vec<3>; rotation: Quat; scale: Vec<3>; shear: number }>(transform.decompose(m32))
expectType<{ translation: Vec<2>; rotation: number; scale: Vec<2>; shear: number }>(
  transform.decompose2d(plane),
)
expectError(transform.compose(q, v, v))
expectError(transform.decompose(plane))
expectError(transform.decompose2d(m))

for (const f of [transform.lookAt, transform.targetTo]) {
  expectType<Mat<4, 4>>(f(v32, [0, 0, 0], [0, 1, 0]))
  expectError(f(numbers, v, v))
}
for (const f of [transform.frustum, transform.orthographic]) {
  expectType<Mat32<4, 4, ArrayBuffer>>(f(-1, 1, -1, 1, 1, 9, { reversed: true }, m32))
}
expectType<Mat<4, 4>>(transform.perspective(1, 1, 1, 9, { depth: 'webgpu' }))
expectError(transform.perspective(1, 1, 1, 9, { depth: 'vulkan' }))
expectError(transform.perspective(1, 1, 1, 9, m32))

expectType<Mat<3, 3>>(transform.normalMatrix(m))
expectType<Mat32<3, 3, ArrayBuffer>>(transform.normalMatrix(m32))
expectType<Mat32<3, 3, ArrayBuffer> | undefined>(transform.tryNormalMatrix(m, plane32))
expectError(transform.normalMatrix(m, m))

for (const f of [transform.point, transform.direction]) {
  expectType<Vec<3>>(f(m, [1, 2, 3]))
  expectType<Sized<Float32Array, 3>>(f(m, v, v32))
  expectError(f(m, q))
}
for (const f of [transform.point2d, transform.direction2d]) {
  expectType<Vec<2>>(f(plane, [1, 2]))
  expectError(f(m, p))
}
for (const f of [transform.points, transform.directions]) {
  expectType<Float32Array<ArrayBuffer>>(f(m, buffer))
  expectType<Float64Array<ArrayBuffer>>(f(m, { data: new Float64Array(8), stride: 8, offset: 3 }))
  expectType<number[]>(f(m, [1, 2, 3]))
  expectType<Float32Array>(f(m, numbers, buffer))
  expectError(f(m, new Int16Array(3)))
}
expectType<number[]>(transform.points2d(plane, numbers))
expectError(transform.points2d(m, numbers))
for (const f of [transform.project, transform.unproject]) {
  expectType<Vec<3>>(f(m, v, [0, 0, 800, 600], { depth: 'webgpu', origin: 'top-left' }))
  expectError(f(m, p, [0, 0, 800, 600]))
  expectError(f(m, v, [800, 600]))
}

// A camera reaches WebGL as it is, and in 32 bits through `out`.
declare const gl: WebGL2RenderingContext
const camera = mat.mul(transform.perspective(1, 1, 0.1, 100), transform.lookAt(v, [0, 0, 0], [0, 1, 0]))
gl.uniformMatrix4fv(null, false, camera.data)
gl.uniformMatrix3fv(null, false, transform.normalMatrix(m32).data)
gl.bufferData(gl.UNIFORM_BUFFER, mat.mul(camera, m, m32).data, gl.DYNAMIC_DRAW)
expectType<Float32Array<ArrayBuffer>>(mat.toFloat32(camera).data)
