import type { Mat, Sized, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { mulEach } from '../fixed/mat4/each.js'
import { slerpEach } from '../quat/each.js'
import * as transform from './index.js'

type Floats<N extends number> = Sized<Float32Array<ArrayBuffer>, N>

declare function floats<N extends number>(length: N): Floats<N>
declare const unknown: Float32Array
declare const joints: Sized<Uint8Array, 8>
declare const m: Mat<4, 4>

expectType<Floats<32>>(mulEach(floats(32), floats(32)))
expectType<Floats<32>>(mulEach(floats(32), unknown))
expectType<Float32Array<ArrayBuffer>>(mulEach(unknown, floats(32)))
expectType<Float32Array>(mulEach(floats(32), floats(32), unknown))
expectError(mulEach(floats(32), floats(48)))
expectError(mulEach(floats(32), floats(32), floats(16)))
expectError(mulEach(floats(20), floats(20)))
expectError(mulEach([1, 2], [1, 2]))

export function inGenericCode<N extends number>(a: Floats<N>, b: Floats<N>): void {
  mulEach(a, b, a)
}

expectType<Floats<8>>(slerpEach(floats(8), floats(8), 0.5))
expectType<Floats<8>>(slerpEach(floats(8), floats(8), floats(2)))
expectError(slerpEach(floats(8), floats(12), 0.5))
expectError(slerpEach(floats(8), floats(8), floats(3)))

expectType<Floats<32>>(transform.composeEach(floats(6), floats(8), floats(6)))
expectType<Float32Array<ArrayBuffer>>(
  transform.composeEach({ data: unknown, stride: 10 }, floats(8), unknown),
)
expectError(transform.composeEach(floats(6), floats(12), floats(6)))
expectError(transform.composeEach(unknown, floats(8), floats(9)))
expectError(transform.composeEach(floats(6), floats(8), floats(6), floats(48)))

expectType<Floats<32>>(transform.worldMatrices(floats(32), [-1, 0]))
expectType<Floats<32>>(transform.worldMatrices(floats(32), new Int32Array(2)))
expectError(transform.worldMatrices(floats(32), [-1, 0, 1]))

expectType<Floats<6>>(transform.skinPoints(unknown, joints, floats(8), floats(6)))
expectError(transform.skinPoints(unknown, joints, floats(8), floats(9)))
expectError(transform.skinNormals(unknown, joints, floats(4), unknown))
expectError(transform.skinPoints(unknown, unknown, unknown, unknown))

expectType<transform.Box>(transform.bounds(unknown))
expectType<Uint8Array<ArrayBuffer>>(transform.cullSpheres(m, floats(32)))
expectType<Sized<Uint8Array, 8>>(transform.cullSpheres(m, floats(32), {}, joints))
expectError(transform.cullSpheres(m, floats(16), {}, joints))

expectType<Float32Array<ArrayBuffer>>(transform.normals(m, { data: unknown, stride: 8, offset: 3 }))
expectType<Vec<3>>(transform.getScale(m))
expectType<Floats<4>>(
  transform.decompose(m, { translation: floats(3), rotation: floats(4), scale: floats(3) }).rotation,
)
expectError(transform.decompose(m, { translation: floats(3), rotation: floats(3), scale: floats(3) }))
expectType<transform.Parts[]>([m].map(transform.decompose))
