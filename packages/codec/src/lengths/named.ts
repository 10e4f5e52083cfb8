import { linkTo } from '../core/binding.js'
import { emitLookUp } from '../core/emitter.js'
import type { Node } from '../core/node.js'
import { lookUp, settle } from '../core/scope.js'
import { type Extent, type Measured, toCount, unnamedExtentOf } from './length.js'
import { OPEN_EXTENT } from './to-end.js'

/** The extent for any kind of length, the name of an earlier field included. */
export function extentOf(length: unknown, field: Measured): Extent {
  if (typeof length !== 'string') return unnamedExtentOf(length, field)
  const link = linkTo(field.operation, length, 'fills')
  return {
    label: length,
    links: [link],
    read: (reader) => toCount(lookUp(reader.scope, link), reader.position),
    emitRead: (code) => code.local(`${code.use(toCount)}(${emitLookUp(code, link)})`),
    write: (writer, count) => settle(writer.scope, link, count),
  }
}

/** Builds a field whose length is the `length` of its value. */
export function countedNode(length: unknown, field: Measured, build: (extent: Extent) => Node): Node {
  const node = build(extentOf(length, field))
  return typeof length === 'string' ? { ...node, uncounted: build(OPEN_EXTENT) } : node
}
