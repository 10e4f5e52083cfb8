// What every alignment rule shares: putting members at multiples of their alignment, at any depth.

import { ArgumentError } from '@shapewise/dim'
import { fixedSize, type Member, type Node } from '../core/node.js'
import { emitZeros, paddingNode } from '../fields/padding.js'
import { type Arrangement, record } from '../fields/record.js'
import { atOffsets } from '../fields/shared-bytes.js'

/** A field as a rule lays it out. */
export interface Placed {
  readonly node: Node
  readonly align: number
  /** For a bit field, whose place follows from more than its alignment: where it lies if it comes after `end`. */
  readonly after?: ((end: number) => Position) | undefined
}

/** Where a field lies, in bytes. The `end` of a bit field is a multiple of 1/8. */
export interface Position {
  readonly node: Node
  readonly offset: number
  readonly end: number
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
export function isOpenArray(node: Node): boolean {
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

/** The first place for a field that comes after `end`. */
export function positionAfter(end: number, { node, align, after }: Placed): Position {
  const offset = roundUp(end, align)
  return after?.(end) ?? { node, offset, end: offset + node.minSize }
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
    // Members can share a byte only where they have offsets.
    if (endsOpen && field.after) {
      throw new ArgumentError(operation, 'a nested struct for bit fields before an open array', member.key)
    }
    const position = positionAfter(end, field)
    end = position.end
    align = Math.max(align, field.align)
    return { key: member.key, node: position.node, offset: position.offset }
  })
  return endsOpen
    ? { members: withPadding(placed), align }
    : { ...atOffsets(placed, roundUp(end, align)), align }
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

/**
 * The members of a struct in the order of their bytes, each with its offset.
 *
 * @throws {@link ArgumentError} if the size of one varies, unless it is an open array at the end.
 */
export function membersInPlace(operation: string, members: readonly Member[]): (Member & Position)[] {
  let end = 0
  const placed = members.map((member, index) => {
    const { key, node, offset = end } = member
    const isOpenEnd = index === members.length - 1 && isOpenArray(node)
    end = offset + (isOpenEnd ? 0 : fixedSizeOf(operation, member))
    return { key, node, offset, end }
  })
  return placed.filter(({ node }) => node.kind !== 'alias').sort((a, b) => a.offset - b.offset)
}

/** The field whose bytes this one has, without what only changes its value or pads it. */
export function storedAs(node: Node, isKnown?: (node: Node) => boolean): Node {
  const wraps = ['converted', 'checksum', 'computed', 'onDemand', 'padded'].includes(node.kind)
  return wraps && 'inner' in node && !isKnown?.(node) ? storedAs(node.inner, isKnown) : node
}

/** The bytes from one column of a matrix to the next, or from one row if it is stored row by row. */
export function lineStrideOf({ minSize, count }: { minSize: number; count: number | undefined }): number {
  return count ? minSize / count : 0
}
