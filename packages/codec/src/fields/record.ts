// The node behind structs, tuples and bit fields: members one after another, or each at its own offset.
import { ArgumentError } from '@shapewise/dim'
import { type Frame, objectSource } from '../core/emitter.js'
import { mismatch } from '../core/fault.js'
import type { Member, Node } from '../core/node.js'
import { openScope, type Scope, type Values } from '../core/scope.js'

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

/** Makes plain objects, for which the engine learns to keep room. `{}` would have to grow as its fields come. */
function plainConstructor(): new () => object {
  function Struct(): void {}
  Struct.prototype = Object.prototype
  return Struct as never
}

export function record(type: 'struct' | 'tuple' | 'bits', arrangement: Arrangement): Node {
  const { members, size: span, align } = arrangement
  const isTuple = type === 'tuple'
  const links = members.flatMap(({ node }) => node.links)
  // A tuple has no names, so references pass through it as they do through an array.
  const binding = isTuple ? undefined : links[0]?.bind(members)
  // Nodes come in many shapes. The loops below run much faster over copies that all have one.
  const steps = members.map(({ key, node, offset }) => ({
    key,
    node,
    offset,
    read: node.read,
    kept: isTuple || !node.hidden,
  }))
  const Blank = isTuple ? Array : plainConstructor()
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
      const values = resumed?.values ?? (new Blank() as Values)
      const scope = resumed ?? (binding || progress ? openScope(parent, members, values, start) : undefined)
      if (binding) reader.scope = scope
      reader.position = resumed?.ends.at(-1) ?? start
      try {
        for (let i = resumed?.ends.length ?? 0; i < members.length; i++) {
          const { key, node, offset, read, kept } = steps[i]
          if (offset !== undefined) reader.position = start + offset
          if (scope) scope.starts[i] = reader.position
          const value = reader.child(key, node, read)
          if (scope) scope.ends[i] = reader.position
          if (!kept) continue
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
      binding?.afterRead(reader, scope as Scope)
      reader.scope = parent
      return values
    },

    write(writer, value) {
      const values = value as Values
      if (typeof value !== 'object' || !value || (isTuple && values.length !== members.length)) {
        throw mismatch(isTuple ? `${members.length} elements` : 'an object', value)
      }
      const { position: start, scope: parent } = writer
      const scope = binding && openScope(parent, members, values, start)
      writer.scope = scope ?? parent
      if (span !== undefined) writer.zeros(span)
      for (let i = 0; i < members.length; i++) {
        const { key, node, offset } = steps[i]
        if (offset !== undefined) writer.position = start + offset
        scope?.starts.push(writer.position)
        const skipped = (scope && binding.postpones(writer, scope, i)) || (node.alias && span !== undefined)
        if (!skipped) writer.child(key, node, values[key])
        scope?.ends.push(writer.position)
      }
      if (span !== undefined) writer.position = start + span
      if (scope) binding.afterWrite(writer, scope)
      writer.scope = parent
    },

    emitRead(code) {
      const frame: Frame = { node: self, start: code.local('o'), fields: new Map() }
      if (!isTuple) code.frames.push(frame)
      for (const { key, node, offset, kept } of steps) {
        if (offset !== undefined) code.line(`o=${frame.start}+${offset}`)
        const value = code.read(node)
        if (kept) frame.fields.set(key, value)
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
  // Checksums need the positions that only the closure path records.
  if (members.some(({ node }) => node.afterRead)) self.emitRead = undefined
  if (binding) self.emitWrite = binding.emitWrite
  return self
}
