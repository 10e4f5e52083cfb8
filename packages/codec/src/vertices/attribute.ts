import { ArgumentError, DimensionError, type TypedArray } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import { type ByteSource, toBytes } from '../core/bytes.js'
import type { Codec } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import { type BulkConstructor, isList, type Node } from '../core/node.js'
import { HOST_ORDER } from '../fields/number.js'
import { membersInPlace } from '../layouts/arrange.js'

/** One field of every vertex in a buffer, as linalg's buffer functions take it. Both sizes count elements. */
export interface Attribute<Data extends TypedArray = Float32Array> {
  /** All of the vertices, in the memory that they came in. */
  readonly data: Data
  /** From one vertex to the next. */
  readonly stride: number
  /** From the start of a vertex to the field. */
  readonly offset: number
}

/** Whether the field is nothing but numbers that lie as they would in this kind of array. */
function liesAs(node: Node, kind: BulkConstructor): boolean {
  if (isList(node)) return node.size === (node.count ?? 0) * node.item.minSize && liesAs(node.item, kind)
  if (node.kind !== 'number' || node.bulk !== kind || node.size !== kind.BYTES_PER_ELEMENT) return false
  return node.size === 1 || node.order === HOST_ORDER
}

/**
 * One field of a table of vertices, in the form that linalg's buffer functions take. Nothing is copied, so what
 * they write to `data` changes `bytes`. The field holds `f32le`, unless `kind` names another typed array.
 *
 * @throws {@link ArgumentError} unless the field holds that array's numbers, at a multiple of their size.
 * @throws {@link DimensionError} unless the bytes are a whole number of vertices.
 * @example
 * ```ts
 * import { attribute, f32le, struct, unorm8, vector } from '@shapewise/codec'
 *
 * const Vertex = struct({ color: vector(unorm8, 4), position: vector(f32le, 3) })
 * attribute(Vertex, new Uint8Array(160), 'position') // { data: Float32Array(40), stride: 4, offset: 1 }
 * ```
 */
export function attribute<Value extends object>(
  vertex: Codec<Value, never, number>,
  bytes: ByteSource,
  field: NoInfer<keyof Value & string>,
): Attribute
/** The same for a field of other numbers, such as the indices of joints in a `Uint8Array`. */
export function attribute<Value extends object, Data extends TypedArray>(
  vertex: Codec<Value, never, number>,
  bytes: ByteSource,
  field: NoInfer<keyof Value & string>,
  kind: { readonly prototype: Data; readonly BYTES_PER_ELEMENT: number },
): Attribute<Data>
export function attribute(
  vertex: unknown,
  bytes: ByteSource,
  field: string,
  kind: { readonly BYTES_PER_ELEMENT: number } = Float32Array,
): Attribute<TypedArray> {
  const node = closedNodeOf('attribute', vertex)
  if (node.kind !== 'struct' || !node.size)
    throw new ArgumentError('attribute', 'a struct of fixed size', node.type)
  const { buffer, byteOffset, length } = toBytes('attribute', bytes)
  checkFunction('attribute', kind)
  const Data = kind as BulkConstructor
  const member = membersInPlace('attribute', node.members).find(({ key }) => key === field)
  if (!member) throw new ArgumentError('attribute', 'a field of the struct', field)
  if (!liesAs(member.node, Data)) {
    throw new ArgumentError('attribute', `${field} to hold the numbers of a ${Data.name}`, member.node.type)
  }
  const step = Data.BYTES_PER_ELEMENT
  const distances = {
    'the offset of the field': member.offset,
    'the size of a vertex': node.size,
    'the byteOffset of the bytes': byteOffset,
  }
  for (const [what, distance] of Object.entries(distances)) {
    if (distance % step !== 0)
      throw new ArgumentError('attribute', `${what} to be a multiple of ${step}`, distance)
  }
  if (length % node.size !== 0)
    throw new DimensionError('attribute', `a multiple of ${node.size} bytes`, length)
  return {
    data: new Data(buffer, byteOffset, length / step),
    stride: node.size / step,
    offset: member.offset / step,
  }
}
