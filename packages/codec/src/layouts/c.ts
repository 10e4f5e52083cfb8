import { ArgumentError } from '@shapewise/dim'
import type { Member, Node } from '../core/node.js'
import type { Arrange, LayoutRule } from '../fields/struct.js'
import { arrange, type Place, type Placed, rearranged, rewrapped } from './arrange.js'

/** What tells a union from a struct, whose kind of node it shares. */
export const C_UNION = 'C union'

/** Unions and bit fields bring their own way to be placed, so that a program without them bundles neither. */
export const placers: WeakMap<Node, (place: Place, limit: number) => Placed> = /* @__PURE__ */ new WeakMap()

/** The `n` of `#pragma pack(n)`, or `Infinity`, for the members of each struct and union that has a C layout. */
export const packLimits: WeakMap<readonly Member[], number> = /* @__PURE__ */ new WeakMap()

function cRule(operation: string, limit: number): LayoutRule {
  function arranged(members: readonly Member[]): ReturnType<typeof arrange> {
    const arrangement = arrange(operation, members, place)
    packLimits.set(arrangement.members, limit)
    return arrangement
  }

  function natural(node: Node): Placed {
    switch (node.kind) {
      case 'number':
        return { node, align: node.size === 3 ? 1 : node.size }
      case 'text':
        return { node, align: node.step }
      case 'bits':
        // Bit fields align as the integer that they fill.
        return { node, align: [2, 4, 8].includes(node.minSize) ? node.minSize : 1 }
      case 'struct':
      case 'tuple':
        if (node.align !== undefined) return { node, align: node.align }
        return rearranged(node, arranged(node.members))
      case 'array':
      case 'typedArray':
      case 'vector':
      case 'matrix': {
        const item = place(node.item)
        return {
          node: item.node === node.item ? node : (node.withItem?.(item.node) ?? node),
          align: item.align,
        }
      }
      case 'choice': {
        if (node.prefix)
          throw new ArgumentError(operation, 'a union whose tag is a field of the struct', node.type)
        const aligns = node.cases.map((choice) => rewrapped(operation, node, choice.node, place).align)
        return { node, align: Math.max(...aligns) }
      }
      case 'converted':
      case 'checksum':
      case 'computed':
      case 'onDemand':
      case 'region':
      case 'alias':
        return rewrapped(operation, node, node.inner, place)
      default:
        return { node, align: 1 }
    }
  }

  function place(node: Node): Placed {
    const placed = placers.get(node)?.(place, limit) ?? natural(node)
    return { ...placed, align: Math.min(placed.align, limit) }
  }

  return { '~arrange': arranged satisfies Arrange }
}

/**
 * The layout of a C compiler for x86-64 or ARM64: each number aligned to its size, and the struct padded to
 * its widest. A nested struct follows it too, unless it has a layout of its own.
 *
 * @example
 * ```ts
 * import { cLayout, f64le, struct, u8 } from '@shapewise/codec'
 *
 * struct({ tag: u8, value: f64le }, { layout: cLayout }).size // 16
 * ```
 */
export const cLayout: LayoutRule = /* @__PURE__ */ cRule('cLayout', Infinity)

/**
 * {@link cLayout} under `#pragma pack(n)`: no field is aligned to more than `n` bytes.
 *
 * @throws {@link ArgumentError} unless `n` is 1, 2, 4, 8 or 16.
 */
export function pack(n: 1 | 2 | 4 | 8 | 16): LayoutRule {
  if (![1, 2, 4, 8, 16].includes(n)) throw new ArgumentError('pack', '1, 2, 4, 8 or 16', n)
  return cRule('pack', n)
}
