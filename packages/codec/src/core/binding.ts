// The part of a struct's work that only references need. Links carry it, so a bundle without them leaves it out.
import { ArgumentError } from '@shapewise/dim'
import { Fault, within } from './fault.js'
import type { Member, Node } from './node.js'
import { type Binding, type Link, lookUp, type Scope, type Values } from './scope.js'
import { revisit, Writer } from './writer.js'

export const UNMEASURABLE = 'cannot measure from the start of a struct across a count of varying width'

function checkLinks(members: readonly Member[]): void {
  members.forEach(({ key, node }, index) => {
    for (const { up, name, path, use } of node.links) {
      if (up > 0 || path.length === 0) continue
      let visible: readonly Member[] | undefined = use === 'spans' ? members : members.slice(0, index)
      // The parts of a transformed value are not known, and are left to the compiler.
      for (const step of path) {
        const found: Member | undefined = visible?.find(
          (member) => member.key === step && !member.node.hidden,
        )
        if (visible && !found) throw new ArgumentError('struct', `${key} to name an earlier field`, name)
        visible = found?.node.members
      }
    }
  })
}

function withValueAt(target: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value
  return { ...(target as Values), [key]: withValueAt((target as Values | undefined)?.[key], rest, value) }
}

/** The value of a member, with what later fields have decided so far. */
function filledValue(scope: Scope, index: number, links: readonly Link[]): unknown {
  let value = scope.values[scope.members[index].key]
  for (const link of links) {
    value = withValueAt(value, link.path.slice(1), scope.settled?.get(link.name) ?? lookUp(scope, link) ?? 0)
  }
  return value
}

/** Its own class, so that rehearsals do not nest and double the work at each level. */
class Rehearsal extends Writer {}

/** The size of a header of varying size, found before the counts inside it are known. */
function rehearse(scope: Scope, index: number, links: readonly Link[]): number | undefined {
  const { node } = scope.members[index]
  if (node.links.length > 0 || links.some(({ path }) => path.length === 1)) return undefined
  const writer = new Rehearsal(new Uint8Array(64))
  try {
    node.write(writer, filledValue(scope, index, links))
    return writer.position
  } catch {
    // The real write reports whatever is wrong with the value.
    return undefined
  }
}

/** Writes member `index`, which was skipped because later fields decide its value, and moves it to its place. */
function fillIn(writer: Writer, scope: Scope, index: number, links: readonly Link[]): void {
  const { key, node } = scope.members[index]
  const { starts, ends } = scope
  const [at, end] = [starts[index], writer.position]
  const room = ends[index] - at || node.size
  const met = writer.targets?.count ?? 0
  const write = (): void => writer.child(key, node, filledValue(scope, index, links))
  let shift = 0
  if (room === undefined) shift = revisit(writer, at, undefined, write)
  else {
    // Not in place, because an offset inside it borrows the bytes that follow.
    write()
    if (writer.position !== end + room) throw within(new Fault(UNMEASURABLE), key)
    writer.bytes.copyWithin(at, end, writer.position)
    writer.position = end
  }
  writer.targets?.relocate(met, scope.targetsBefore?.[index] ?? 0, end + shift, at)
  for (let i = index; i < ends.length; i++) {
    if (i > index) starts[i] += shift
    ends[i] += shift
  }
}

/** Counts that are the `length` of a value are known from the start, so nothing need be postponed. */
function countsFirst(members: readonly Member[]): Node['emitWrite'] {
  const counted = members.filter(({ node }) => node.links.length > 0)
  if (counted.some(({ node }) => node.uncounted?.links.length !== 0 || node.links[0].up > 0)) return undefined
  return (code, value) => {
    code.bailIf(`typeof ${value}!=="object"||!${value}`)
    const fields = new Map(members.map(({ key }) => [key, code.local(`${value}[${JSON.stringify(key)}]`)]))
    const counts = new Map<string, string>()
    for (const { key, node } of counted) {
      const [{ name, path }] = node.links
      const count = code.local(`${fields.get(key)}.length`)
      if (counts.has(name)) code.bailIf(`${count}!==${counts.get(name)}`)
      counts.set(name, count)
      const holder = fields.get(path[0])
      const nested = (): string => `${code.use(withValueAt)}(${holder},${code.use(path.slice(1))},${count})`
      code.line(`${holder}=${path.length === 1 ? count : nested()}`)
    }
    for (const { key, node } of members) code.write(node.uncounted ?? node, fields.get(key) as string)
  }
}

function bind(members: readonly Member[]): Binding {
  checkLinks(members)
  const links = members.flatMap(({ node }) => node.links).filter(({ up, use }) => up === 0 && use === 'fills')
  const fills = members.map(({ key }) => links.filter(({ path }) => path[0] === key))
  const measured = members.some(({ node }) => node.links.includes(FROM_START))
  return {
    emitWrite: countsFirst(members),
    afterRead(reader, scope) {
      for (const [index, { node }] of members.entries()) node.afterRead?.(reader, scope, index)
    },
    postpones(writer, scope, index) {
      if (fills[index].length === 0) return false
      let { size } = members[index].node
      if (measured && !(writer instanceof Rehearsal)) size ??= rehearse(scope, index, fills[index])
      writer.take(size ?? 0)
      scope.shifting ||= size === undefined
      if (writer.targets) {
        scope.targetsBefore ??= []
        scope.targetsBefore[index] = writer.targets.count
      }
      return true
    },
    afterWrite(writer, scope) {
      // Last to first, because a postponed field may itself decide an earlier one.
      for (let index = members.length - 1; index >= 0; index--) {
        if (fills[index].length > 0) fillIn(writer, scope, index, fills[index])
      }
      for (const [index, { node }] of members.entries()) node.afterWrite?.(writer, scope, index)
    },
  }
}

export function linkTo(operation: string, text: string, use: Link['use']): Link {
  if (typeof text !== 'string') throw new ArgumentError(operation, 'the name of a field', text)
  const name = text.replace(/^(\.\.\/)+/, '')
  return { up: (text.length - name.length) / 3, name, path: name.split('.'), use, bind }
}

/** Makes the struct around a field keep a scope, without naming any of its members. */
export const STRUCT_START: Link = { up: 0, name: 'its start', path: [], use: 'spans', bind }

/** The same, for a field that measures its distance from that start while it is written. */
export const FROM_START: Link = { up: 0, name: 'its start', path: [], use: 'spans', bind }
