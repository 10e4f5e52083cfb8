// Reading bytes in one way, and in another if they do not fit.
import type { Emitter } from '../core/emitter.js'
import { Fault } from '../core/fault.js'
import { bookmark, isMismatch, lookAhead } from '../core/look-ahead.js'
import { type Member, type Node, partsOf } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Scope } from '../core/scope.js'
import type { Writer } from '../core/writer.js'
import { startsWith } from '../lengths/search.js'
import { emitCheck } from '../pointers/checks.js'
import { addCheck } from '../pointers/pending.js'
import { signatureOf, startsWithSource } from './signature.js'

/** The result of the first of `count` attempts that fits. If none does, it throws the fault that came furthest. */
export function firstFitting(
  reader: Reader,
  field: object,
  count: number,
  attempt: (index: number) => unknown,
): unknown {
  const start = reader.position
  let [index, furthest] = (reader.progress?.resume(field, start) ?? [0]) as [number, Fault?]
  for (; index < count; index++) {
    const restore = bookmark(reader)
    try {
      return attempt(index)
    } catch (error) {
      reader.suspend(error, field, start, [index, furthest])
      if (!isMismatch(error)) throw error
      if (!furthest || error.offset > furthest.offset) furthest = error
      if (index < count - 1) restore()
    }
  }
  throw furthest
}

const signatures = /* @__PURE__ */ new WeakMap<Node, Uint8Array>()

function fits(reader: Reader, node: Node): boolean {
  if (!signatures.has(node)) signatures.set(node, signatureOf(node))
  if (!startsWith(reader, signatures.get(node) as Uint8Array)) return false
  return !(lookAhead(reader, () => void node.read(reader)) instanceof Fault)
}

/** Whether a failed attempt to read the field may leave the reader changed in ways that generated code cannot see. */
function leavesState(node: Node): boolean {
  return ['pointer', 'deferred', 'bitStream', 'opaque'].includes(node.kind) || partsOf(node).some(leavesState)
}

/** Emits an attempt to read `node`, and what to do instead if the bytes do not fit it. */
export function emitAttempt(code: Emitter, node: Node, attempt: () => void, instead: () => void): void {
  const signature = signatureOf(node)
  const done = code.local('false')
  code.line(`if(e-o<${signature.length}||${startsWithSource(signature)}){`)
  const restore = leavesState(node) ? `${code.callReader(code.use(bookmark))}();` : ''
  const saved = ['o', 'e', 's', 'q'].map((name) => `${name}=${code.local(name)}`)
  code.line('try{')
  attempt()
  code.line(`${done}=true}catch{${restore}${saved}`)
  // Generated code may also give up on bytes that do fit, so the closure has the last word.
  code.bailIf(
    code.callReader(
      code.use((reader: Reader) => fits(reader, node)),
      node.dependencies,
    ),
  )
  code.line(`}}if(!${done}){`)
  instead()
  code.line('}')
}

/** The structs being encoded, with the values that a decoder would find in them. */
function asDecoded(scope: Scope | undefined): Scope | undefined {
  if (!scope) return undefined
  return {
    ...scope,
    parent: asDecoded(scope.parent),
    values: { ...scope.values, ...Object.fromEntries(scope.settled ?? []) },
  }
}

/** Emits {@link checkUnfitting}. A case with dependencies needs the structs around it, which only closures keep. */
export function emitCheckUnfitting(code: Emitter, start: string, earlier: readonly Member[]): void {
  if (earlier.some(({ node }) => node.dependencies.length > 0)) code.line('throw 0')
  else emitCheck(code, { start, defer: () => `${code.use(checkUnfitting)}(r,${start},${code.use(earlier)})` })
}

/** Once the bytes from `start` on are complete, refuses them if one of the cases that are tried `earlier` fits. */
export function checkUnfitting(writer: Writer, start: number, earlier: readonly Member[]): void {
  const { scope, index } = writer
  addCheck(writer, start, (reader) => {
    reader.scope = asDecoded(scope)
    reader.index = index
    const fitting = earlier.find(({ node }) => fits(reader, node))
    if (fitting) throw new Fault(`would be read as ${fitting.key}`)
  })
}
