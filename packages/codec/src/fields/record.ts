// The node behind structs, tuples and bit fields: members one after another, or each at its own offset.
import { ArgumentError } from '@shapewise/dim'
import { checkDependencies, fillersOf, outsideStruct } from '../core/dependency.js'
import { type Emitter, type Frame, objectSource } from '../core/emitter.js'
import { mismatch, withUnfinished } from '../core/fault.js'
import { emitFillIn, emitPostpone, fillIn, postpone } from '../core/filled-members.js'
import type { Member, Node } from '../core/node.js'
import { openScope, type Scope, type Values } from '../core/scope.js'

export interface Arrangement {
  readonly members: readonly Member[]
  /** Given if, and only if, the members have offsets. */
  readonly size?: number | undefined
  readonly align?: number | undefined
  /** With offsets: emits the bytes that no member has to itself, and returns the members that this has written. */
  emitSharedBytes?(code: Emitter, struct: string): readonly Member[]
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

function defineOwn(values: object, key: Member['key'], value?: unknown): object {
  return Object.defineProperty(values, key, { value, enumerable: true, writable: true, configurable: true })
}

/** Makes plain objects, for which the engine learns to keep room. `{}` would have to grow as its fields come. */
function plainConstructor(keys: readonly Member['key'][]): new () => object {
  function Struct(): void {}
  Struct.prototype = Object.prototype
  // V8 turns an object that is given many computed keys into a large hash table, unless it has seen that shape.
  Struct.sample = keys.reduce(
    (sample, key) => defineOwn(sample, key),
    new (Struct as never as new () => object)(),
  )
  return Struct as never
}

export function record(kind: 'struct' | 'tuple' | 'bits', arrangement: Arrangement): Node {
  const { members, size: span, align } = arrangement
  const isTuple = kind === 'tuple'
  const needed = members.flatMap(({ node }) => node.dependencies)
  // A tuple has no names, so dependencies pass through it as they do through an array.
  const scoped = !isTuple && needed.length > 0
  if (scoped) checkDependencies(members)
  const fillers = fillersOf(scoped ? members : [])
  // Filled last to first, because a member that is filled in may itself decide an earlier one.
  const filled = [...fillers.keys()].filter((index) => fillers[index].length > 0).reverse()
  const measureHeader = needed.find((dependency) => dependency.measureHeader)?.measureHeader
  const checksums = members.flatMap(({ node }, index) =>
    scoped && node.kind === 'checksum' ? [{ node, index }] : [],
  )
  // Nodes come in many shapes. The loops below run much faster over copies that all have one.
  const steps = members.map(({ key, node, offset }, index) => ({
    key,
    node,
    offset,
    read: node.read,
    kept: isTuple || node.kind !== 'padding',
    postponed: filled.includes(index),
  }))
  const Blank = isTuple ? Array : plainConstructor(steps.filter(({ kept }) => kept).map(({ key }) => key))
  const minSize = span ?? members.reduce((sum, { node }) => sum + node.minSize, 0)

  /** Emits each member in its place, and then `after`, with the struct's frame open. */
  function emitMembers(
    code: Emitter,
    each: (frame: Frame, index: number) => void,
    after: (frame: Frame) => void,
  ): Frame {
    const frame: Frame = {
      members,
      start: code.local('o'),
      fields: new Map(),
      starts: [],
      ends: [],
      settled: new Map(),
      atEnd: [],
      insertions: [],
    }
    if (!isTuple) code.frames.push(frame)
    for (const [index, { offset }] of members.entries()) {
      if (offset !== undefined) code.line(`o=${frame.start}+${offset}`)
      if (scoped) frame.starts.push(code.local('o'))
      each(frame, index)
      if (scoped) frame.ends.push(code.local('o'))
    }
    if (span !== undefined) code.line(`o=${frame.start}+${span}`)
    after(frame)
    if (!isTuple) code.frames.pop()
    return frame
  }

  const self: Node = {
    kind,
    type: kind,
    size: members.every(({ node }) => node.size !== undefined) ? minSize : undefined,
    minSize,
    weight: members.reduce((sum, { node }) => sum + 8 + node.weight, isTuple ? 176 : 32),
    dependencies: isTuple ? needed : outsideStruct(needed),
    members,
    align,

    read(reader) {
      const { position: start, scope: parent, progress } = reader
      const resumed = progress?.resume(self, start) as Scope | undefined
      const values = resumed?.values ?? (new Blank() as Values)
      const scope = resumed ?? (scoped || progress ? openScope(parent, members, values, start) : undefined)
      if (scoped) reader.scope = scope
      reader.position = resumed?.ends.at(-1) ?? start
      let i = resumed?.ends.length ?? 0
      try {
        for (; i < members.length; i++) {
          const { key, node, offset, read, kept } = steps[i]
          if (offset !== undefined) reader.position = start + offset
          if (scope) scope.starts[i] = reader.position
          const value = reader.child(key, node, read)
          if (scope) scope.ends[i] = reader.position
          if (!kept) continue
          if (key === '__proto__') defineOwn(values, key, value)
          else values[key] = value
        }
        if (span !== undefined) {
          reader.position = start
          reader.skip(span)
        }
        for (const { node, index } of checksums) node.verify(reader, scope as Scope, index)
      } catch (error) {
        reader.suspend(error, self, start, scope)
        const failed = i
        throw withUnfinished(error, (part) => {
          if (part !== undefined) defineOwn(values, members[failed].key, part)
          return values
        })
      }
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
        const { key, node, offset, postponed } = steps[i]
        if (offset !== undefined) writer.position = start + offset
        scope?.starts.push(writer.position)
        if (postponed)
          postpone(
            writer,
            scope as Scope,
            i,
            node.size ?? measureHeader?.(writer, scope as Scope, i, fillers[i]),
          )
        else writer.child(key, node, values[key])
        scope?.ends.push(writer.position)
      }
      if (span !== undefined) writer.position = start + span
      for (const index of filled) fillIn(writer, scope as Scope, index, fillers[index])
      for (const { node, index } of checksums) node.fill(writer, scope as Scope, index)
      writer.scope = parent
    },

    emitRead(code) {
      const { fields } = emitMembers(
        code,
        (frame, index) => {
          const { key, node, kept } = steps[index]
          const value = code.read(node)
          if (kept) frame.fields.set(key, value)
        },
        () => {
          for (const { node, index } of checksums) node.emitVerify(code, index)
        },
      )
      return isTuple ? `[${[...fields.values()]}]` : objectSource(fields)
    },

    emitWrite(code, value) {
      code.checkObject(value, isTuple ? 'Array' : 'Object')
      if (isTuple) code.bailIf(`${value}.length!==${members.length}`)
      const packed = arrangement.emitSharedBytes?.(code, value)
      emitMembers(
        code,
        (frame, index) => {
          const { key, node, postponed } = steps[index]
          if (index === 0 && scoped)
            for (const { up, name } of needed) if (up === 0) frame.settled.set(name, code.local())
          const field = code.local(`${value}[${JSON.stringify(key)}]`)
          frame.fields.set(key, field)
          if (postponed) emitPostpone(code, frame, node)
          else if (!packed?.includes(members[index])) code.write(node, field)
        },
        (frame) => {
          for (const index of filled) emitFillIn(code, frame, index, fillers[index])
          for (const emit of frame.atEnd) emit()
        },
      )
    },
  }
  return self
}
