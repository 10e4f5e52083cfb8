// Bit fields as gcc lays them out for x86-64 (System V ABI, "Bit-Fields"). They fill each byte from its lowest
// bit. One that would cross a boundary of its type starts at that boundary, except under `#pragma pack`.
import { ArgumentError, type LessOrEqual } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { fixedSize, type Node } from '../core/node.js'
import { type BitKind, bitField } from '../fields/bit-field.js'
import { bool } from '../fields/bool.js'
import { type Padding, paddingNode } from '../fields/padding.js'
import { type Position, roundUp } from './arrange.js'
import { placers } from './c.js'

/** How C declares a bit field, and where it ends. */
export interface BitDeclaration {
  readonly type: Node
  readonly width: number
  readonly end: number
}

/** The declaration behind each bit field that a layout has placed. */
export const bitDeclarations: WeakMap<Node, BitDeclaration> = /* @__PURE__ */ new WeakMap()

type Narrowed<Fits> = Fits extends true ? number : bigint

type BitFieldValue<Value, Width extends number> = Value extends bigint
  ? Narrowed<LessOrEqual<Width, 53>>
  : Value

function kindOf(operation: string, type: Node): BitKind {
  if (type === nodeOf(operation, bool)) return 'flag'
  if (type.kind !== 'number' || type.format === 'float' || type.order !== 'le' || type.size === 3) {
    throw new ArgumentError(operation, 'bool, or a little-endian integer of 8, 16, 32 or 64 bits', type.type)
  }
  return type.format === 'signed' ? 'i' : 'u'
}

/**
 * A struct writes a member that it fills in, such as a tag, past its own end, and then copies whole bytes back. So
 * a bit field first brings along the bytes that it shares with its neighbors.
 */
function keepingNeighbors(field: Node): Node {
  const node: Node = {
    ...field,
    write(writer, value) {
      const { scope, position } = writer
      const home = scope?.starts[scope.members.findIndex((member) => member.node === node)] ?? position
      if (home !== position) {
        writer.position = writer.take(field.minSize)
        writer.bytes.copyWithin(position, home, home + field.minSize)
      }
      field.write(writer, value)
    },
  }
  return node
}

/** A bit field that waits for a C layout to place it. */
function unplaced(operation: string, codec: unknown, width: number, isNamed: boolean): Node {
  const type = nodeOf(operation, codec)
  const kind = kindOf(operation, type)
  const unit = type.minSize
  const [least, most] = [isNamed ? 1 : 0, kind === 'flag' ? 1 : 8 * unit]
  if (!Number.isInteger(width) || width < least || width > most) {
    throw new ArgumentError(operation, `a width from ${least} to ${most}`, width)
  }

  function after(previous: number, isPacked: boolean): Position {
    const boundary = roundUp(previous, unit)
    const moves = width === 0 || (!isPacked && previous + width / 8 > boundary)
    const start = moves ? boundary : previous
    const end = start + width / 8
    const node = isNamed ? keepingNeighbors(bitField(kind, 8 * (start % 1), width, 'lsb')) : paddingNode(0)
    bitDeclarations.set(node, { type, width, end })
    return { node, offset: Math.floor(start), end }
  }

  function refuse(): never {
    throw new ArgumentError(operation, 'a struct around it with cLayout or pack(n)', node.type)
  }

  const node: Node = {
    ...fixedSize(unit),
    kind: 'opaque',
    type: `${type.type} : ${width}`,
    read: refuse,
    write: refuse,
  }
  placers.set(node, (_, limit) => ({
    node,
    align: isNamed ? unit : 1,
    after: (end) => after(end, limit !== Infinity),
  }))
  return node
}

/**
 * A C bit field, such as `uint32_t mode : 3`, for a {@link cUnion} or a struct with {@link cLayout} or
 * {@link pack}. Up to 53 bits it is a `number`, and above that a `bigint`.
 *
 * @throws {@link ArgumentError} unless `type` is `bool` or a little-endian integer with at least `width` bits.
 * @example
 * ```ts
 * import { cBitField, cLayout, struct, u8, u32le } from '@shapewise/codec'
 *
 * const Control = struct({ mode: cBitField(u32le, 3), rate: cBitField(u32le, 9), id: u8 }, { layout: cLayout })
 * Control.size // 4
 * ```
 */
export function cBitField<Value extends number | bigint | boolean, Width extends number>(
  type: Codec<Value, never, number>,
  width: Width,
): Codec<
  BitFieldValue<Value, Width>,
  BitFieldValue<Value, Width> | (Value extends bigint ? number : never),
  number
> {
  return define(unplaced('cBitField', type, width, true))
}

/**
 * A C bit field with no name, such as `uint32_t : 3`, which is padding. With a width of 0, the next field starts
 * at a boundary of `type`.
 *
 * @throws {@link ArgumentError} unless `type` is `bool` or a little-endian integer with at least `width` bits.
 */
export function cBitPadding(
  type: Codec<number | bigint | boolean, never, number>,
  width: number,
): Padding<number> {
  return define(unplaced('cBitPadding', type, width, false))
}
