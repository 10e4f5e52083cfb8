import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd'
import { clamped, isRanged, type Mod, mod, type Ranged, ranged, wrapped } from './index.js'

declare const anything: unknown
declare const modulus: number

expectType<Ranged<1, 24>>(ranged(7, 1, 24))
expectType<Ranged<-128, 127>>(clamped(300, -128, 127))
expectType<Ranged<1, 24>>(wrapped(25, 1, 24))
expectAssignable<number>(ranged(7, 1, 24))
expectNotAssignable<Ranged<1, 24>>(7)
expectNotAssignable<Ranged<1, 12>>(ranged(7, 1, 24))
expectError(ranged(7, 0.5, 24))
if (isRanged(anything, 1, 24)) expectType<Ranged<1, 24>>(anything)

const three = mod.of(3, 5)
expectType<Mod<5>>(three)
expectType<Mod<5>>(mod.add(three, three))
expectType<Mod<5>>(mod.sub(three, three))
expectType<Mod<5>>(mod.mul(three, three))
expectType<Mod<5>>(mod.pow(three, -2))
expectType<Mod<5>>(mod.inverse(three))
expectError(mod.add(three, mod.of(3, 7)))
expectError(mod.mul(three, mod.of(3, modulus)))
expectError(mod.mul(mod.of(3, modulus), three))
expectError(mod.of(3, 0))
expectError(mod.of(3, -5))

export function generic<N extends number>(n: N) {
  expectType<Mod<N>>(mod.add(mod.of(1, n), mod.of(2, n)))
  expectType<Ranged<0, N>>(clamped(1, 0, n))
}
