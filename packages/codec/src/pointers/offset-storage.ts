// How an offset gets into the bytes, given that it is known only once its data has been placed.
import type { Dependency } from '../core/dependency.js'
import type { Member, Node } from '../core/node.js'
import { lessonFor } from '../core/retries.js'
import { lookUp, ownerOf, settle } from '../core/scope.js'
import type { Writer } from '../core/writer.js'
import type { Request } from './pending.js'

type Storage = Pick<Request, 'slot' | 'placed'>

/** Keeps room for an offset that is stored where the pointer stands. */
export function inPrefix(writer: Writer, node: Node): Storage {
  const { position } = writer
  writer.zeros(node.minSize)
  return { slot: { position, node } }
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

/**
 * Stores an offset in an earlier field. Where it can, it overwrites that field's bytes. Otherwise it gives the field
 * a guess, and if that proves wrong the whole value is encoded again.
 */
export function inField(writer: Writer, field: Dependency): Storage {
  const owner = ownerOf(writer.scope, field)
  const { members, starts } = owner
  if (!patchable.has(members)) patchable.set(members, patchableIn(members))
  const index = patchable.get(members)?.get(field.name)
  if (index !== undefined) {
    settle(writer, field, 0)
    // A region inside the struct places its data before the struct fills the field in.
    return {
      slot: { position: starts[index], node: members[index].node },
      placed: (offset) => owner.settled?.set(field.name, offset),
    }
  }
  const { known, learn } = lessonFor(writer)
  const given = Number(lookUp(writer, field))
  const guess = known ?? (Number.isSafeInteger(given) ? given : 0)
  settle(writer, field, guess)
  return { placed: (offset) => offset !== guess && learn(offset) }
}
