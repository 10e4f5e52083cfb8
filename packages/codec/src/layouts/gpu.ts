// Buffer layouts of WGSL ("Memory Layout") and of OpenGL 4.6 (7.6.2.2, "Standard Uniform Block Layout").
import { ArgumentError, checkSize } from '@shapewise/dim'
import type { AnyCodec } from '../core/codec.js'
import { nodeOf } from '../core/define.js'
import { isList, type Member, type Node, type NodeOf } from '../core/node.js'
import type { Arrange, LayoutRule } from '../fields/struct.js'
import { arrange, type Placed, padTo, rearranged, rewrapped, roundUp } from './arrange.js'

interface Dialect {
  readonly name: string
  readonly scalars: readonly string[]
  /** The least alignment of an array, of its elements, and of a nested struct. */
  readonly aggregate: number
  /** The least alignment of a matrix column, and of the block as a whole. */
  readonly column: number
}

/** For each laid-out struct: its rule, and the members that it was written with, from which another rule starts. */
const written = /* @__PURE__ */ new WeakMap<readonly Member[], { rule: string; members: readonly Member[] }>()

/** The name of the GPU layout that a struct was given, if any. */
export function gpuRuleOf(node: Node): string | undefined {
  return node.kind === 'struct' ? written.get(node.members)?.rule : undefined
}

/** WGSL has no run-time array in a uniform buffer, though `wgslUniform` can lay one out. */
export function checkBindable(operation: string, node: Node): void {
  if (node.size === undefined && gpuRuleOf(node) === 'wgslUniform') {
    throw new ArgumentError(operation, 'wgslStorage for a struct with a run-time array', 'wgslUniform')
  }
}

/** A shader would see a row-major matrix transposed. */
export function checkColumnMajor(operation: string, { type }: Node): void {
  if (type.endsWith('row-major)')) throw new ArgumentError(operation, 'a column-major matrix', type)
}

function gpuRule({ name, scalars, aggregate, column }: Dialect): LayoutRule {
  function refuse(expected: string, node: Node): never {
    throw new ArgumentError(name, expected, node.type)
  }

  function repeated(node: NodeOf<'array' | 'typedArray' | 'vector' | 'matrix'>, minAlign: number): Placed {
    const item = place(node.item)
    const align = Math.max(item.align, minAlign)
    const padded = padTo(item.node, roundUp(item.node.minSize, align))
    if (padded === node.item) return { node, align }
    return {
      node: node.withItem?.(padded) ?? refuse('an array, as a typed array cannot have gaps', node),
      align,
    }
  }

  function place(node: Node): Placed {
    if (node.kind === 'number' && scalars.includes(node.type)) return { node, align: node.size }
    if (node.kind === 'padding') return { node, align: 1 }
    if ('inner' in node) return rewrapped(name, node, node.inner, place)
    if (node.kind === 'struct' || node.kind === 'tuple') {
      const source = node.align === undefined ? node.members : written.get(node.members)?.members
      return rearranged(
        node,
        arrange(name, source ?? refuse('a struct with a GPU layout or none', node), place, aggregate),
      )
    }
    if (!isList(node))
      return refuse(`${scalars.join(', ')}, or vectors, matrices, arrays and structs of them`, node)
    if (node.kind === 'array' || node.kind === 'typedArray') return repeated(node, aggregate)
    if (![2, 3, 4].includes(node.count ?? 0)) refuse('sizes of 2, 3 or 4', node)
    if (node.kind === 'matrix') return repeated(node, column)
    return { node, align: place(node.item).align * (node.count === 2 ? 2 : 4) }
  }

  const rule: Arrange = (members) => {
    const arrangement = arrange(name, members, place, column)
    written.set(arrangement.members, { rule: name, members })
    return arrangement
  }
  return { '~arrange': rule }
}

const WGSL = ['f32le', 'i32le', 'u32le', 'f16le']
const GLSL = ['f32le', 'i32le', 'u32le', 'f64le']

/**
 * The layout of a WGSL storage buffer. Use {@link vector} for `vec3f` and {@link matrix} for `mat3x3f`.
 *
 * @example
 * ```ts
 * import { f32le, struct, vector, wgslStorage } from '@shapewise/codec'
 *
 * struct({ position: vector(f32le, 3), velocity: vector(f32le, 3) }, { layout: wgslStorage }).size // 32
 * ```
 */
export const wgslStorage: LayoutRule = /* @__PURE__ */ gpuRule({
  name: 'wgslStorage',
  scalars: WGSL,
  aggregate: 1,
  column: 1,
})

/**
 * The layout of a WGSL uniform buffer: {@link wgslStorage}, with arrays, their elements and nested structs at
 * multiples of 16 bytes. The shader must declare that padding too, as {@link toWgsl} does.
 */
export const wgslUniform: LayoutRule = /* @__PURE__ */ gpuRule({
  name: 'wgslUniform',
  scalars: WGSL,
  aggregate: 16,
  column: 1,
})

/** The `std140` layout of GLSL uniform blocks, as in WebGL 2. */
export const std140: LayoutRule = /* @__PURE__ */ gpuRule({
  name: 'std140',
  scalars: GLSL,
  aggregate: 16,
  column: 16,
})

/** The `std430` layout of GLSL storage blocks. */
export const std430: LayoutRule = /* @__PURE__ */ gpuRule({
  name: 'std430',
  scalars: GLSL,
  aggregate: 1,
  column: 1,
})

/**
 * The bytes that a GPU buffer needs to be bound as this struct, with `count` elements in its run-time array. That
 * can be more than `encode` gives: a binding has room for at least one element, and for the padding after it.
 *
 * @throws {@link ArgumentError} unless the struct has a GPU layout, or for a run-time array under `wgslUniform`.
 * @example
 * ```ts
 * import { array, bindingSize, f32le, struct, toEnd, vector, wgslStorage } from '@shapewise/codec'
 *
 * const Curve = struct({ color: vector(f32le, 4), heights: array(f32le, toEnd) }, { layout: wgslStorage })
 * bindingSize(Curve, 1) // 32, of which encoding fills 20
 * ```
 */
export function bindingSize(codec: AnyCodec, count = 1): number {
  const node = nodeOf('bindingSize', codec)
  checkSize('bindingSize', count)
  if (node.kind !== 'struct' || !gpuRuleOf(node)) {
    throw new ArgumentError('bindingSize', 'a struct with a GPU layout', node.type)
  }
  checkBindable('bindingSize', node)
  const last = node.members.at(-1)?.node
  const stride = last && last.size === undefined && isList(last) ? last.item.minSize : 0
  const least = roundUp(node.minSize + stride, node.align ?? 1)
  // WebGPU binds and copies whole 32-bit words.
  return roundUp(Math.max(least, node.minSize + count * stride), 4)
}
