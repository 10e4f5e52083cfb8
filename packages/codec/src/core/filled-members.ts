// Encoding the members of a struct whose values later fields decide, such as counts, lengths and tags. The
// struct skips each such member, writes the rest, and then comes back to fill it in.
import type { Dependency } from './dependency.js'
import { type Emitter, type Frame, keySource, objectSource } from './emitter.js'
import { within } from './fault.js'
import { isRecord, type Member, type Node } from './node.js'
import { type Scope, type Values, valueAt } from './scope.js'
import type { Writer } from './writer.js'

/** A copy of `target` with `value` at `path`. Without a value, what is there stays, or becomes 0 if nothing is. */
function withValueAt(target: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value ?? target ?? 0
  return { ...(target as Values), [key]: withValueAt((target as Values | undefined)?.[key], rest, value) }
}

/** A list with a value filled in at `path` in each element. A list of bare values takes their number too. */
function filledList(given: unknown, path: readonly string[], settled: readonly unknown[] = []): unknown[] {
  const list = (given ?? []) as unknown[]
  const length = Math.max(settled.length, path.length > 0 ? list.length : 0)
  return Array.from({ length }, (_, i) => withValueAt(list[i], path, settled[i]))
}

/** The value of member `index`, with what later fields have decided so far. */
export function filledValue(scope: Scope, index: number, fillers: readonly Dependency[]): unknown {
  let value = scope.values[scope.members[index].key]
  for (const { name, path, pathInElement } of fillers) {
    const inside = path.slice(1)
    const settled = scope.settled?.get(name)
    const filled = pathInElement
      ? filledList(valueAt(value, inside), pathInElement, settled as unknown[])
      : settled
    value = withValueAt(value, inside, filled)
  }
  return value
}

/** Skips member `index`, and keeps `size` bytes of room for it if that is known. */
export function postpone(writer: Writer, scope: Scope, index: number, size: number | undefined): void {
  writer.take(size ?? 0)
  if (size === undefined) {
    scope.shifting = true
    // Its bytes will come after any field that has already run to the end.
    writer.checkEnding(writer.position + 1)
  }
  writer.pending?.notePostponed(scope, index)
}

/** Writes the postponed member `index` after everything else, and moves it to its place. */
export function fillIn(writer: Writer, scope: Scope, index: number, fillers: readonly Dependency[]): void {
  const { key, node } = scope.members[index]
  const { starts, ends } = scope
  const [at, end] = [starts[index], writer.position]
  const room = ends[index] - at || node.size
  const pendingCount = writer.pending?.count ?? 0
  const pendingBefore = scope.pendingBefore?.[index] ?? 0
  // It is not written in place, because a pointer inside it borrows the bytes that follow.
  writer.child(key, node, filledValue(scope, index, fillers))
  let shift = 0
  if (room === undefined) shift = writer.moveBack(at, end, pendingBefore)
  else {
    if (writer.position !== end + room) throw within(scope.mismeasured, key)
    writer.bytes.copyWithin(at, end, writer.position)
    writer.position = end
  }
  writer.pending?.relocate(pendingCount, pendingBefore, end + shift, at)
  for (let i = index; i < ends.length; i++) {
    if (i > index) starts[i] += shift
    ends[i] += shift
  }
}

/** The source of {@link withValueAt}. Where the parts are known it is a literal, which costs no copy. */
function withValueAtSource(
  code: Emitter,
  node: Node,
  holder: string,
  path: readonly string[],
  value: string,
): string {
  if (path.length === 0) return `${value}??${holder}??0`
  if (!isRecord(node)) return `${code.use(withValueAt)}(${holder},${code.use(path)},${value})`
  const parts = node.members.map(({ key, node: part }): [Member['key'], string] => {
    const given = holder + keySource(key)
    return [key, key === path[0] ? withValueAtSource(code, part, given, path.slice(1), value) : given]
  })
  return objectSource(new Map(parts))
}

/** Emits {@link postpone}. */
export function emitPostpone(code: Emitter, frame: Frame, { size }: Node): void {
  if (size === undefined) {
    // Generated code packs bits as it goes, so it cannot insert any.
    if (code.facts.bits) code.giveUp()
    frame.insertions.push(code.local('r.pending?.count'))
    code.bailIf('r.ending')
  }
  code.reserve(size ?? 0)
  code.line(`o+=${size ?? 0}`)
}

/** Emits {@link fillIn}. */
export function emitFillIn(code: Emitter, frame: Frame, index: number, fillers: readonly Dependency[]): void {
  const { key, node } = frame.members[index]
  const { starts, ends } = frame
  let value = frame.fields.get(key) as string
  for (const { name, path, pathInElement } of fillers) {
    if (pathInElement) code.giveUp()
    value = code.local(withValueAtSource(code, node, value, path.slice(1), frame.settled.get(name) as string))
  }
  const end = code.local('o')
  const hasRoom = node.size !== undefined
  if (hasRoom) code.line(`o=${starts[index]}`)
  code.writeInline(code.facts.bits?.over?.(node, end) ?? node, value)
  if (hasRoom) code.line(`o=${end}`)
  else {
    for (const place of [...starts.slice(index + 1), ...ends.slice(index)]) code.line(`${place}+=o-${end}`)
    code.callWriter(`r.moveBack(${starts[index]},${end},${frame.insertions.pop()})`)
  }
}
