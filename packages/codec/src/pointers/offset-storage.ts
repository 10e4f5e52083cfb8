// How an offset gets into the bytes, given that it is known only once its data has been placed.
import type { Dependency } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import type { Member, Node } from '../core/node.js'
import { lessonFor } from '../core/retries.js'
import { lookUp, ownerOf, settle } from '../core/scope.js'
import type { Writer } from '../core/writer.js'
import { emitZeros } from '../fields/padding.js'
import type { Request } from './pending.js'

type Storage = Pick<Request, 'slot' | 'placed'>

/** Keeps room for an offset that is stored where the pointer stands. */
export function inPrefix(writer: Writer, node: Node): Storage {
  const { position } = writer
  writer.zeros(node.minSize)
  return { slot: { position, node } }
}

/** Emits {@link inPrefix}, and returns the source of its properties. */
export function emitInPrefix(code: Emitter, node: Node): string {
  const position = code.local('o')
  code.reserve(node.minSize)
  emitZeros(code, node.minSize)
  return `slot:{position:${position},node:${code.use(node)}}`
}

const patchable = /* @__PURE__ */ new WeakMap<readonly Member[], Map<unknown, number>>()

/** The members of a struct, by name, whose bytes can be overwritten later, since nothing else depends on them. */
function patchableIn(members: readonly Member[]): Map<unknown, number> {
  const indices = new Map<unknown, number>()
  if (members.some(({ node }) => node.kind === 'checksum')) return indices
  const uses = members.flatMap(({ node }) => node.dependencies).filter(({ up }) => up === 0)
  for (const [index, { key, node }] of members.entries()) {
    const own = uses.filter(({ path }) => path[0] === key)
    // A use that has passed through an array is one for each element.
    const isShared = own.length > 1 || own[0]?.needsArray === false
    if (node.size && node.dependencies.length === 0 && !isShared) indices.set(key, index)
  }
  return indices
}

function patchableIndex(members: readonly Member[], field: Dependency): number | undefined {
  if (!patchable.has(members)) patchable.set(members, patchableIn(members))
  return patchable.get(members)?.get(field.name)
}

function firstGuess(given: unknown): number {
  const offset = Number(given)
  return Number.isSafeInteger(offset) ? offset : 0
}

/**
 * Stores an offset in an earlier field. Where it can, it overwrites that field's bytes. Otherwise it gives the field
 * a guess, and if that proves wrong the whole value is encoded again.
 */
export function inField(writer: Writer, field: Dependency): Storage {
  const owner = ownerOf(writer.scope, field)
  const { members, starts } = owner
  const index = patchableIndex(members, field)
  if (index !== undefined) {
    settle(writer, field, 0)
    // A region inside the struct places its data before the struct fills the field in.
    return {
      slot: { position: starts[index], node: members[index].node },
      placed: (offset) => owner.settled?.set(field.name, offset),
    }
  }
  const { known, learn } = lessonFor(writer)
  const guess = known ?? firstGuess(lookUp(writer, field))
  settle(writer, field, guess)
  return { placed: (offset) => offset !== guess && learn(offset) }
}

/** Emits {@link inField}, and returns the source of its properties. A wrong guess hands over to the closures. */
export function emitInField(code: Emitter, field: Dependency): string {
  const { members, starts } = code.ownerOf(field)
  const index = patchableIndex(members, field)
  if (index !== undefined) {
    const settled = code.settle(field, '0')
    return `slot:{position:${starts[index]},node:${code.use(members[index].node)}},placed(x){${settled}=x}`
  }
  const guess = code.local(`${code.use(firstGuess)}(${code.lookUp(field)})`)
  code.settle(field, guess)
  return `placed(x){if(x!==${guess})throw 0}`
}
