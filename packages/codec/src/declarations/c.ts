// Declares structs in C. It works out where a compiler would put each member, and declares padding wherever the
// codec has it later. A struct with a member that is not aligned is declared under `#pragma pack`.
import { isList, type Member, type Node } from '../core/node.js'
import { lineStrideOf, membersInPlace, roundUp, storedAs } from '../layouts/arrange.js'
import { C_UNION, packLimits } from '../layouts/c.js'
import { bitDeclarations } from '../layouts/c-bit-field.js'
import { C_RESERVED } from './reserved-words.js'
import {
  braces,
  type Declaration,
  isStruct,
  type NamedStructs,
  nestedName,
  SourceFile,
  spareNames,
} from './source-file.js'

interface CType {
  readonly name: string
  /** What follows the name of a field. */
  readonly brackets: string
  readonly align: number
}

/** A struct or a union. `size` is `undefined` if it ends in a flexible array. */
type Aggregate = Pick<Node, 'type' | 'size'> & {
  readonly members: readonly Member[]
  readonly align?: number | undefined
}

const PREAMBLE = `#pragma once

#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "These structs are little-endian."
#endif`

function scalar(name: string, align: number, length?: number): CType {
  return { name, brackets: length === undefined ? '' : `[${length}]`, align }
}

function nestedType(file: SourceFile, name: string, aggregate: Aggregate): CType {
  const { declaration, align } = aggregateOf(file, name, aggregate)
  return scalar(file.nested(name, declaration), align)
}

function typeOf(file: SourceFile, field: Node, name: string): CType {
  const node = storedAs(field, ({ type }) => type === 'u8 bool')
  const size = node.minSize
  if (node.type === 'u8 bool') return scalar('bool', 1)
  if (node.kind === 'number' && node.order === 'le' && size !== 3) {
    if (node.format === 'float' && size >= 4) return scalar(size === 4 ? 'float' : 'double', size)
    // Halves and normalized numbers are declared as the integers that hold them.
    const isSigned = node.format === 'signed' || node.type.startsWith('snorm')
    return scalar(`${isSigned ? '' : 'u'}int${8 * size}_t`, size)
  }
  if (node.kind === 'text' && node.step === 1) return scalar('char', 1, size)
  if (isStruct(node)) return nestedType(file, name, node)
  if (!isList(node)) return scalar('uint8_t', 1, size)
  // The lines of a matrix, and the elements of an array, may be followed by a gap.
  const stride = node.kind === 'matrix' ? lineStrideOf(node) : node.item.minSize
  const item =
    stride === storedAs(node.item).minSize
      ? typeOf(file, node.item, name)
      : nestedType(file, name, {
          type: 'struct',
          size: stride,
          members: [{ key: 'value', node: storedAs(node.item) }],
        })
  return { ...item, brackets: `[${node.count ?? ''}]${item.brackets}` }
}

function aggregateOf(
  file: SourceFile,
  name: string,
  { type, size, members, align: ownAlign = Infinity }: Aggregate,
): { declaration: Declaration; align: number } {
  const isUnion = type === C_UNION
  const spareName = spareNames(members)
  const fields = membersInPlace(file.operation, members)
    .filter(({ node }) => node.size !== 0 || bitDeclarations.has(node))
    .map(({ key, node, offset, end }) => {
      const bits = bitDeclarations.get(node)
      const isPadding = node.kind === 'padding'
      const label = !isPadding ? file.identifier(key) : bits ? '' : spareName('_padding')
      const type = typeOf(file, bits?.type ?? node, nestedName(name, label))
      return { label, type, offset, end: bits?.end ?? end, bits, align: label ? type.align : 1, isPadding }
    })
  if (fields.every(({ label }) => !label)) file.refuse(`${name} to have a field`, 'none')
  const widest = Math.max(...fields.map(({ align }) => align))
  const isAligned = fields.every(({ offset, align }) => offset % align === 0) && (size ?? 0) % widest === 0
  // A C layout around this struct has aligned it as its own layout says, which may be less than its members ask.
  const limit = packLimits.get(members) ?? (isAligned && widest <= ownAlign ? Infinity : 1)

  const lines: string[] = []
  let end = 0
  function padUpTo(offset: number, align: number): void {
    if (offset <= roundUp(end, Math.min(align, limit))) return
    lines.push(`uint8_t ${spareName('_padding')}[${isUnion ? offset : offset - Math.ceil(end)}];`)
  }
  for (const { label, type, offset, bits, align, end: fieldEnd } of fields) {
    if (!bits) padUpTo(offset, align)
    lines.push(`${type.name}${label && ` ${label}`}${bits ? ` : ${bits.width}` : type.brackets};`)
    end = Math.max(end, fieldEnd)
  }
  padUpTo(size ?? 0, widest)

  function declaration(typeName: string): string {
    const typedef = `typedef ${isUnion ? 'union' : 'struct'} ${typeName} ${braces(lines)} ${typeName};`
    const offsets = fields
      .filter(({ bits, isPadding }) => !bits && !isPadding && !isUnion)
      .map(
        ({ label, offset }) =>
          `static_assert(offsetof(${typeName}, ${label}) == ${offset}, "offset of ${typeName}.${label}");`,
      )
    return [
      limit === Infinity ? typedef : `#pragma pack(push, ${limit})\n${typedef}\n#pragma pack(pop)`,
      ...(size === undefined
        ? []
        : [`static_assert(sizeof(${typeName}) == ${size}, "size of ${typeName}");`]),
      ...offsets,
    ].join('\n')
  }
  return { declaration, align: Math.min(widest, limit) }
}

/**
 * A C11 header that declares these structs and those inside them, whatever their layout, and asserts each size and
 * offset. A field for which C has no type, such as a big-endian number, is declared as its bytes.
 *
 * @throws {@link ArgumentError} for a name that C does not allow, or a field of varying size but a last array.
 * @example
 * ```ts
 * import { cLayout, f64le, struct, toCHeader, u8 } from '@shapewise/codec'
 *
 * const Sample = struct({ channel: u8, value: f64le }, { layout: cLayout })
 * const header = toCHeader({ Sample })
 * ```
 */
export function toCHeader(structs: NamedStructs): string {
  const file = new SourceFile('toCHeader', C_RESERVED, structs)
  for (const [name, node] of file.structs) file.declare(name, aggregateOf(file, name, node).declaration)
  return file.text(PREAMBLE)
}
