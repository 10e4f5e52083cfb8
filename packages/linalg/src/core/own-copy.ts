// An engine inlines a callback only into a loop that has called no other. Otherwise each element costs a real call
// and an allocation for each fraction that passes, which takes up to ten times as long as simple arithmetic. So each
// loop with a callback has a few identical spare copies, and the first callbacks to do long work get one each.
import { tagOf } from './checks.js'

export type Callback = (...numbers: number[]) => number

/** For each list of spares, the keys of the callbacks that hold them, in the same order. */
const holders = /* @__PURE__ */ new Map<unknown, string[]>()

/** The spare that serves `f` on these kinds of array, or `undefined` if others have taken them all. */
export function ownCopy<Loop>(spares: readonly Loop[], f: Callback, ...arrays: object[]): Loop | undefined {
  // An arrow function is a new object each time it is evaluated, so a callback is known by its text.
  const key = `${arrays.map(tagOf)} ${Function.prototype.toString.call(f)}`
  const keys = holders.get(spares) ?? []
  holders.set(spares, keys)
  if (keys.length < spares.length && !keys.includes(key)) keys.push(key)
  return spares[keys.indexOf(key)]
}
