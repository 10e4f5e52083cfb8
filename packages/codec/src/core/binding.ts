// The part of a struct's work that only references need. Links carry it, so a bundle without them leaves it out.
import { ArgumentError } from '@shapewise/dim'
import type { Member } from './node.js'
import { type Binding, type Link, lookUp, type Scope, type Values } from './scope.js'
import { revisit, type Writer } from './writer.js'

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

/** Writes member `index`, which was skipped because later fields decide its value. */
function fillIn(writer: Writer, scope: Scope, index: number, links: readonly Link[]): void {
  const { key, node } = scope.members[index]
  const { starts, ends, settled, values } = scope
  let value = values[key]
  for (const link of links) {
    value = withValueAt(value, link.path.slice(1), settled?.get(link.name) ?? lookUp(scope, link) ?? 0)
  }
  const shift = revisit(writer, starts[index], node.size, () => writer.child(key, node, value))
  for (let i = index; i < ends.length; i++) {
    if (i > index) starts[i] += shift
    ends[i] += shift
  }
}

function bind(members: readonly Member[]): Binding {
  checkLinks(members)
  const links = members.flatMap(({ node }) => node.links).filter(({ up, use }) => up === 0 && use === 'fills')
  const fills = members.map(({ key }) => links.filter(({ path }) => path[0] === key))
  return {
    afterRead(reader, scope) {
      for (const [index, { node }] of members.entries()) node.afterRead?.(reader, scope, index)
    },
    postpones(writer, scope, index) {
      if (fills[index].length === 0) return false
      const { size } = members[index].node
      writer.take(size ?? 0)
      scope.shifting ||= size === undefined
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
