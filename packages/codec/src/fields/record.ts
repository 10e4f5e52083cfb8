// The node behind structs, tuples and bit fields: members one after another, or each at its own offset.
import { ArgumentError } from '@shapewise/dim'
import { type Frame, objectSource } from '../core/emitter.js'
import { mismatch } from '../core/fault.js'
import type { Member, Node } from '../core/node.js'
import { type Link, lookUp, openScope, type Scope, type Values } from '../core/scope.js'
import type { Writer } from '../core/writer.js'

export interface Arrangement {
  readonly members: readonly Member[]
  /** Given if, and only if, the members have offsets. */
  readonly size?: number | undefined
  readonly align?: number | undefined
}

/** The entries of an object whose order matters. */
export function orderedEntries<T>(operation: string, fields: Readonly<Record<string, T>>): [string, T][] {
  if (Object.prototype.toString.call(fields) !== '[object Object]') {
    throw new ArgumentError(operation, 'an object of fields', fields)
  }
  const entries = Object.entries(fields)
  for (const [key] of entries) {
    if (/^(0|[1-9]\d*)$/.test(key)) {
      throw new ArgumentError(operation, 'a field name that is no integer (JavaScript reorders those)', key)
    }
  }
  return entries
}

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
  const shift = writer.revisit(starts[index], node.size, () => writer.child(key, node, value))
  for (let i = index; i < ends.length; i++) {
    if (i > index) starts[i] += shift
    ends[i] += shift
  }
}

export function record(type: 'struct' | 'tuple' | 'bits', arrangement: Arrangement): Node {
  const { members, size: span, align } = arrangement
  const isTuple = type === 'tuple'
  const links = members.flatMap(({ node }) => node.links)
  // A tuple has no names, so references pass through it as they do through an array.
  const scoped = !isTuple && links.length > 0
  if (scoped) checkLinks(members)
  const fills = members.map(({ key }) =>
    links.filter(({ up, path, use }) => !up && use === 'fills' && path[0] === key),
  )
  const minSize = span ?? members.reduce((sum, { node }) => sum + node.minSize, 0)

  const self: Node = {
    type,
    size: members.every(({ node }) => node.size !== undefined) ? minSize : undefined,
    minSize,
    links: isTuple ? links : links.flatMap((link) => (link.up ? [{ ...link, up: link.up - 1 }] : [])),
    members,
    align,

    read(reader) {
      const { position: start, scope: parent, progress } = reader
      const resumed = progress?.resume(self, start) as Scope | undefined
      const values = resumed?.values ?? ((isTuple ? [] : {}) as Values)
      const scope = resumed ?? (scoped || progress ? openScope(parent, members, values, start) : undefined)
      if (scoped) reader.scope = scope
      reader.position = resumed?.ends.at(-1) ?? start
      try {
        for (let i = resumed?.ends.length ?? 0; i < members.length; i++) {
          const { key, node, offset } = members[i]
          if (offset !== undefined) reader.position = start + offset
          if (scope) scope.starts[i] = reader.position
          const value = reader.child(key, node)
          if (scope) scope.ends[i] = reader.position
          if (node.hidden && !isTuple) continue
          if (key !== '__proto__') values[key] = value
          else
            Object.defineProperty(values, key, {
              value,
              enumerable: true,
              writable: true,
              configurable: true,
            })
        }
      } catch (error) {
        progress?.save(self, start, scope)
        throw error
      }
      if (span !== undefined) {
        reader.position = start
        reader.take(span)
      }
      if (scoped) for (const [i, { node }] of members.entries()) node.afterRead?.(reader, scope as Scope, i)
      reader.scope = parent
      return values
    },

    write(writer, value) {
      const values = value as Values
      if (typeof value !== 'object' || !value || (isTuple && values.length !== members.length)) {
        throw mismatch(isTuple ? `${members.length} elements` : 'an object', value)
      }
      const { position: start, scope: parent } = writer
      const scope = scoped ? openScope(parent, members, values, start) : undefined
      writer.scope = scope ?? parent
      if (span !== undefined) writer.zeros(span)
      for (let i = 0; i < members.length; i++) {
        const { key, node, offset } = members[i]
        if (offset !== undefined) writer.position = start + offset
        scope?.starts.push(writer.position)
        if (scope && fills[i].length > 0) {
          writer.take(node.size ?? 0)
          scope.shifting ||= node.size === undefined
        } else if (!node.alias || span === undefined) writer.child(key, node, values[key])
        scope?.ends.push(writer.position)
      }
      if (span !== undefined) writer.position = start + span
      if (scope) {
        for (let i = members.length - 1; i >= 0; i--)
          if (fills[i].length > 0) fillIn(writer, scope, i, fills[i])
        for (const [i, { node }] of members.entries()) node.afterWrite?.(writer, scope, i)
      }
      writer.scope = parent
    },

    emitRead(code) {
      const frame: Frame = { node: self, start: code.local('o'), fields: new Map() }
      if (!isTuple) code.frames.push(frame)
      for (const { key, node, offset } of members) {
        if (offset !== undefined) code.line(`o=${frame.start}+${offset}`)
        const value = code.read(node)
        if (isTuple || !node.hidden) frame.fields.set(key, value)
      }
      if (span !== undefined) code.line(`o=${frame.start}+${span}`)
      if (isTuple) return `[${[...frame.fields.values()]}]`
      code.frames.pop()
      return objectSource(frame.fields)
    },

    emitWrite(code, value) {
      code.bailIf(
        `typeof ${value}!=="object"||!${value}${isTuple ? `||${value}.length!==${members.length}` : ''}`,
      )
      const start = code.local('o')
      if (span !== undefined) code.line(`for(let i=0;i<${span};i++)b[o+i]=0`)
      for (const { key, node, offset } of members) {
        if (offset !== undefined) code.line(`o=${start}+${offset}`)
        if (!node.alias || span === undefined)
          code.write(node, code.local(`${value}[${JSON.stringify(key)}]`))
      }
      if (span !== undefined) code.line(`o=${start}+${span}`)
    },
  }
  // Checksums, and the filling in of counts, need the positions that only the closure path records.
  if (members.some(({ node }) => node.afterRead)) self.emitRead = undefined
  if (scoped) self.emitWrite = undefined
  return self
}
