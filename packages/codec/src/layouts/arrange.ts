// What every alignment rule shares: putting members at multiples of their alignment, at any depth.

import { ArgumentError } from '@shapewise/dim'
import { fixedSize, type Member, type Node } from '../core/node.js'
import { emitZeros, paddingNode } from '../fields/padding.js'
import { type Arrangement, record } from '../fields/record.js'

/** A field as a rule lays it out. */
export interface Placed {
  readonly node: Node
  readonly align: number
}

export type Place = (node: Node) => Placed

export function roundUp(size: number, align: number): number {
  return Math.ceil(size / align) * align
}

export function fixedSizeOf(operation: string, { key, node }: Member): number {
  if (node.size === undefined) throw new ArgumentError(operation, `${key} to have a fixed size`, node.type)
  return node.size
}

/** As a flexible array member in C, or a runtime-sized array on a GPU. A prefix would spoil its alignment. */
function isOpenArray(node: Node): boolean {
  if (node.kind !== 'array' && node.kind !== 'typedArray') return false
  return node.size === undefined && node.item.size !== undefined && !node.prefix
}

/** Offsets need a fixed size, so without one the gaps become fields. */
function withPadding(members: readonly (Member & { offset: number })[]): Member[] {
  let end = 0
  return members.flatMap(({ key, node, offset }) => {
    const gap = offset - end
    end = offset + node.minSize
    return gap === 0
      ? [{ key, node }]
      : [
          { key: `before ${key}`, node: paddingNode(gap) },
          { key, node },
        ]
  })
}

export function arrange(
  operation: string,
  members: readonly Member[],
  place: Place,
  minAlign = 1,
): Arrangement & { align: number } {
  const endsOpen = members.length > 0 && isOpenArray(members[members.length - 1].node)
  let end = 0
  let align = minAlign
  const placed = members.map((member, index) => {
    if (!(endsOpen && index === members.length - 1)) fixedSizeOf(operation, member)
    if (member.node.kind === 'alias')
      throw new ArgumentError(operation, 'offsets() as the layout for an alias', member.key)
    const field = place(member.node)
    const offset = roundUp(end, field.align)
    end = offset + field.node.minSize
    align = Math.max(align, field.align)
    return { key: member.key, node: field.node, offset }
  })
  return endsOpen
    ? { members: withPadding(placed), align }
    : { members: placed, size: roundUp(end, align), align }
}

/** A struct or a tuple that follows the rule of the struct around it. */
export function rearranged(node: Node, arrangement: Arrangement & { align: number }): Placed {
  return { node: record(node.kind === 'tuple' ? 'tuple' : 'struct', arrangement), align: arrangement.align }
}

/** A transform or the like, around its laid-out content. */
export function rewrapped(operation: string, node: Node, inner: Node, place: Place): Placed {
  const placed = place(inner)
  if (placed.node === inner) return { node, align: placed.align }
  if (node.kind !== 'converted')
    throw new ArgumentError(operation, 'what is inside to have a layout of its own', node.type)
  return { node: node.withInner(placed.node), align: placed.align }
}

/** The same field with padding after it, up to `size` bytes. */
export function padTo(node: Node, size: number): Node {
  const gap = size - node.minSize
  if (gap === 0) return node
  return {
    ...fixedSize(size),
    kind: 'padded',
    weight: node.weight,
    type: node.type,
    dependencies: node.dependencies,
    inner: node,
    read(reader) {
      const value = node.read(reader)
      reader.skip(gap)
      return value
    },
    write(writer, value) {
      node.write(writer, value)
      writer.zeros(gap)
    },
    emitRead(code) {
      const value = code.read(node)
      code.line(`o+=${gap}`)
      return value
    },
    emitWrite(code, value) {
      code.write(node, value)
      emitZeros(code, gap)
    },
  }
}
