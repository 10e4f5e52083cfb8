import type { Mat, VecLike } from '@shapewise/dim'
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd'
import * as c from '../index.js'

declare const data: Uint8Array

const Body = c.struct({
  id: c.bounded(c.u8, 1, 9),
  at: c.array(c.f32le, 3),
  pair: c.tuple(c.u8, c.ascii(1)),
  raw: c.bytes(2),
  model: c.matrix(c.f32le, 4, 4),
})
const body = c.view(Body, data)
expectType<c.ArrayView<number, 3>>(body.at)
expectAssignable<VecLike<3>>(body.at)
expectType<string>(body.pair[1])
expectAssignable<Uint8Array>(body.raw)
expectType<Mat<4, 4>>(body.model)
body.at = [1, 2, 3]
expectNotAssignable<typeof body.at>([1, 2])
expectError(body.at.push(4))
expectError(c.view(c.struct({ name: c.utf8(c.u8) }), data))
expectError(c.view(c.u8, data))

expectType<{ x: number }>(c.cursor(c.struct({ x: c.u8 }), data).at(0))
