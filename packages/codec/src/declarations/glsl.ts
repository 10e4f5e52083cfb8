// Declares structs in GLSL. A block's `std140` or `std430` places their members, as it has placed the codec's.
import { isList, type Node } from '../core/node.js'
import { storedAs } from '../layouts/arrange.js'
import { checkColumnMajor, gpuRuleOf } from '../layouts/gpu.js'
import { GLSL_RESERVED } from './reserved-words.js'
import {
  braces,
  isStruct,
  type NamedStructs,
  nestedName,
  SourceFile,
  type StructNode,
  spareNames,
} from './source-file.js'

const SCALARS: Readonly<Record<string, string>> = {
  f32le: 'float',
  f64le: 'double',
  i32le: 'int',
  u32le: 'uint',
  'u32le bool': 'bool',
}

/** The type, and the brackets that follow the name of a field. */
function typeOf(file: SourceFile, field: Node, name: string): [type: string, brackets: string] {
  const node = storedAs(field, ({ type }) => type === 'u32le bool')
  if (isStruct(node)) {
    const body = bodyOf(file, name, node)
    return [file.nested(name, (typeName) => `struct ${typeName} ${body};`), '']
  }
  if (!isList(node) || node.count === 0) {
    return [SCALARS[node.type] ?? file.refuse('a type that GLSL has', field.type), '']
  }
  const [item, brackets] = typeOf(file, node.item, name)
  if (node.kind === 'vector') return [`${item === 'float' ? '' : item[0]}vec${node.count}`, '']
  if (node.kind !== 'matrix') return [item, `[${node.count ?? ''}]${brackets}`]
  if (!/^d?vec/.test(item)) file.refuse('a matrix of floats', node.type)
  checkColumnMajor(file.operation, node)
  return [item.replace('vec', `mat${node.count}x`), '']
}

function bodyOf(file: SourceFile, name: string, { members }: StructNode): string {
  const spareName = spareNames(members)
  const lines = members.flatMap(({ key, node }) => {
    if (node.kind === 'padding') {
      if (node.minSize % 4 !== 0) file.refuse('padding of a multiple of 4 bytes', node.minSize)
      // An array would be spread out by std140.
      const words = Array.from({ length: node.minSize / 4 }, (_, i) => spareName(`_padding${i}`))
      return words.length > 0 ? [`uint ${words.join(', ')};`] : []
    }
    const label = file.identifier(key)
    const [type, brackets] = typeOf(file, node, nestedName(name, label))
    return [`${type} ${label}${brackets};`]
  })
  if (lines.length === 0) file.refuse(`${name} to have a field`, 'none')
  return braces(lines)
}

/**
 * GLSL declarations of these structs and of those inside them, for a block with the same layout. GLSL has no struct
 * that ends in a run-time array, so such a codec is declared as a `buffer` block.
 *
 * @throws {@link ArgumentError} unless each has the layout `std140` or `std430`, and names that GLSL allows.
 * @example
 * ```ts
 * import { f32le, std140, struct, toGlsl, vector } from '@shapewise/codec'
 *
 * const Light = struct({ position: vector(f32le, 3), power: f32le }, { layout: std140 })
 * const code = `${toGlsl({ Light })} layout(std140) uniform Lighting { Light light; };`
 * ```
 */
export function toGlsl(structs: NamedStructs): string {
  const file = new SourceFile('toGlsl', GLSL_RESERVED, structs)
  for (const [name, node] of file.structs) {
    const rule = gpuRuleOf(node)
    if (!rule?.startsWith('std'))
      file.refuse(`${name} to have the layout std140 or std430`, rule ?? 'neither')
    const keyword = node.size === undefined ? `layout(${rule}) buffer` : 'struct'
    const body = bodyOf(file, name, node)
    file.declare(name, (typeName) => `${keyword} ${typeName} ${body};`)
  }
  return file.text()
}
