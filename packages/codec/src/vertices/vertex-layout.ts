// WebGPU's vertex formats, and its rules for their offsets ("validating GPUVertexBufferLayout").
import { ArgumentError, checkSize } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import { isList, type Member, type Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { lineStrideOf, membersInPlace, storedAs } from '../layouts/arrange.js'
import { C_UNION } from '../layouts/c.js'
import { checkColumnMajor } from '../layouts/gpu.js'

type Narrow = `${'uint' | 'sint' | 'unorm' | 'snorm'}${8 | 16}` | 'float16'
type Wide = `${'uint' | 'sint' | 'float'}32`

/** The name that WebGPU gives to the type of a vertex attribute. */
export type VertexFormat =
  `${Narrow}${'' | 'x2' | 'x4'}` | `${Wide}${'' | 'x2' | 'x3' | 'x4'}` | 'unorm10-10-10-2' | 'unorm8x4-bgra'

/** A `GPUVertexBufferLayout`, for the `buffers` of a render pipeline. */
export interface VertexLayout {
  arrayStride: number
  stepMode: 'vertex' | 'instance'
  attributes: { format: VertexFormat; offset: number; shaderLocation: number }[]
}

/** A field of a vertex, or one column of a matrix in it. */
export interface VertexInput {
  readonly key: Member['key']
  readonly column?: number
  readonly format: VertexFormat
  readonly offset: number
  /** How many numbers the shader receives. */
  readonly count: number
}

const SCALARS: Readonly<Record<string, Narrow | Wide>> = {
  u8: 'uint8',
  i8: 'sint8',
  unorm8: 'unorm8',
  snorm8: 'snorm8',
  u16le: 'uint16',
  i16le: 'sint16',
  unorm16le: 'unorm16',
  snorm16le: 'snorm16',
  f16le: 'float16',
  u32le: 'uint32',
  i32le: 'sint32',
  f32le: 'float32',
}

function isPacked({ type }: Node): boolean {
  return /^[us]norm(10-10-10-2|8x4-bgra)$/.test(type)
}

function inputOf(operation: string, key: Member['key'], field: Node, offset: number): VertexInput {
  const node = storedAs(field, isPacked)
  const [scalar, count = 0] = isList(node) ? [node.item, node.count] : [node, isPacked(node) ? 4 : 1]
  const element = storedAs(scalar, isPacked)
  const name = element.kind === 'number' && element.size === scalar.size ? SCALARS[element.type] : undefined
  const counts = element.size === 4 ? [1, 2, 3, 4] : [1, 2, 4]
  const plain = name && counts.includes(count) ? `${name}${count > 1 ? `x${count}` : ''}` : undefined
  const format = isPacked(node) && node.type.startsWith('unorm') ? node.type : plain
  if (!format) throw new ArgumentError(operation, `${key} to have a vertex format of WebGPU`, field.type)
  const align = Math.min(4, node.minSize)
  if (offset % align !== 0)
    throw new ArgumentError(operation, `${key} at a multiple of ${align} bytes`, offset)
  return { key, format: format as VertexFormat, offset, count }
}

/** What a shader receives from one vertex, in the order of the locations. */
export function inputsOf(operation: string, vertex: Node): VertexInput[] {
  if (vertex.kind !== 'struct' || vertex.type === C_UNION || !vertex.size) {
    throw new ArgumentError(operation, 'a struct of fixed size', vertex.type)
  }
  if (vertex.size % 4 !== 0) throw new ArgumentError(operation, 'a size that is a multiple of 4', vertex.size)
  return membersInPlace(operation, vertex.members).flatMap(({ key, node: field, offset }) => {
    const node = storedAs(field)
    if (node.kind === 'padding') return []
    if (node.kind !== 'matrix') return [inputOf(operation, key, field, offset)]
    checkColumnMajor(operation, node)
    const stride = lineStrideOf(node)
    return Array.from({ length: node.count ?? 0 }, (_, column) => ({
      ...inputOf(operation, key, node.item, offset + column * stride),
      column,
    }))
  })
}

/**
 * The layout of a WebGPU vertex buffer that holds this struct. Its fields take the shader locations from
 * `firstLocation` on, and a matrix takes one for each column.
 *
 * @throws {@link ArgumentError} if a field has no vertex format, or lies where WebGPU does not allow it.
 * @example
 * ```ts
 * import { f32le, struct, unorm8, vector, vertexLayout } from '@shapewise/codec'
 *
 * const { attributes } = vertexLayout(struct({ position: vector(f32le, 3), color: vector(unorm8, 4) }))
 * attributes[1] // { format: 'unorm8x4', offset: 12, shaderLocation: 1 }
 * ```
 */
export function vertexLayout(
  vertex: Codec<object, never, number>,
  options?: {
    readonly stepMode?: 'vertex' | 'instance' | undefined
    readonly firstLocation?: number | undefined
  },
): VertexLayout {
  const node = closedNodeOf('vertexLayout', vertex)
  const { stepMode = 'vertex', firstLocation = 0 } = optionsOf('vertexLayout', options)
  if (stepMode !== 'vertex' && stepMode !== 'instance') {
    throw new ArgumentError('vertexLayout', "'vertex' or 'instance'", stepMode)
  }
  checkSize('vertexLayout', firstLocation)
  const attributes = inputsOf('vertexLayout', node).map(({ format, offset }, i) => ({
    format,
    offset,
    shaderLocation: firstLocation + i,
  }))
  return { arrayStride: node.minSize, stepMode, attributes }
}
