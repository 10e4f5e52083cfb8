// Declares structs in WGSL. It works out where WGSL would put each member ("Memory Layout"), and stretches the one
// before with `@size` wherever the codec has it later. So it serves any layout that WGSL can express.
import { checkSize } from '@shapewise/dim'
import { isList, type Member, type Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { lineStrideOf, membersInPlace, roundUp, storedAs } from '../layouts/arrange.js'
import { C_UNION } from '../layouts/c.js'
import { checkBindable, checkColumnMajor } from '../layouts/gpu.js'
import { inputsOf } from '../vertices/vertex-layout.js'
import { WGSL_RESERVED, WGSL_TYPES } from './reserved-words.js'
import {
  braces,
  type Declaration,
  isStruct,
  type NamedStructs,
  nestedName,
  SourceFile,
  spareNames,
} from './source-file.js'

interface WgslType {
  readonly name: string
  readonly align: number
  readonly size: number
}

const SCALARS: Readonly<Record<string, string>> = { f32le: 'f32', i32le: 'i32', u32le: 'u32', f16le: 'f16' }

class WgslFile extends SourceFile {
  usesF16 = false

  constructor(operation: string, structs: NamedStructs) {
    super(operation, WGSL_RESERVED, structs)
    for (const [name] of this.structs)
      if (WGSL_TYPES.test(name)) this.refuse('a name that no WGSL type has', name)
  }
}

function nestedType(file: WgslFile, name: string, members: readonly Member[], size: number): WgslType {
  const { declaration, align } = structOf(file, name, members, size)
  return { name: file.nested(name, declaration), align, size }
}

function typeOf(file: WgslFile, field: Node, name: string): WgslType {
  const node = storedAs(field)
  const size = node.minSize
  if (node.kind === 'number' && node.type in SCALARS) {
    file.usesF16 ||= size === 2
    return { name: SCALARS[node.type], align: size, size }
  }
  if (isStruct(node) && node.type !== C_UNION) return nestedType(file, name, node.members, size)
  if (!isList(node) || node.count === 0) return file.refuse('a type that WGSL has', field.type)
  const item = typeOf(file, node.item, name)
  if (node.kind === 'vector') {
    return {
      name: `vec${node.count}${item.size === 2 ? 'h' : item.name[0]}`,
      align: item.size * (node.count === 2 ? 2 : 4),
      size,
    }
  }
  if (node.kind === 'matrix') {
    const column = /^vec([234][fh])$/.exec(item.name)
    if (!column || ![2, 3, 4].includes(node.count ?? 0)) file.refuse('a matrix that WGSL has', node.type)
    checkColumnMajor(file.operation, node)
    const stride = lineStrideOf(node)
    if (stride !== item.align) file.refuse(`the columns of ${name} ${item.align} bytes apart`, stride)
    return { name: `mat${node.count}x${column[1]}`, align: item.align, size }
  }
  // No attribute sets the stride of an array, so an element with more room becomes a struct of that size.
  const stride = node.item.minSize
  const fits = stride === roundUp(item.size, item.align)
  const element = fits ? item : nestedType(file, name, [{ key: 'value', node: node.item }], stride)
  return { name: `array<${element.name}${node.count ? `, ${node.count}` : ''}>`, align: item.align, size }
}

/** `size` is `undefined` for a struct that ends in a run-time array. */
function structOf(
  file: WgslFile,
  name: string,
  members: readonly Member[],
  size: number | undefined,
): { declaration: Declaration; align: number } {
  const fields = membersInPlace(file.operation, members)
    .filter(({ node }) => node.kind !== 'padding')
    .map(({ key, node, offset }) => {
      const label = file.identifier(key)
      return { label, offset, type: typeOf(file, node, nestedName(name, label)) }
    })
  if (fields.length === 0) file.refuse(`${name} to have a field`, 'none')
  if (fields[0].offset >= 4) {
    fields.unshift({
      label: spareNames(members)('_padding'),
      offset: 0,
      type: { name: 'u32', align: 4, size: 4 },
    })
  }
  if (fields[0].offset > 0)
    file.refuse(`${name} to start with a field, or 4 bytes of padding`, fields[0].offset)
  const align = Math.max(...fields.map(({ type }) => type.align))
  const lines = fields.map(({ label, offset, type }, i) => {
    if (offset % type.align !== 0) file.refuse(`${label} at a multiple of ${type.align} bytes`, offset)
    const next = fields.at(i + 1)
    const end = next?.offset ?? size
    const isNatural = end === undefined || end === roundUp(offset + type.size, next?.type.align ?? align)
    return `${isNatural ? '' : `@size(${end - offset}) `}${label}: ${type.name},`
  })
  if (size && size % align !== 0) file.refuse(`the size of ${name} to be a multiple of ${align}`, size)
  return { declaration: (typeName) => `struct ${typeName} ${braces(lines)}`, align }
}

/**
 * WGSL declarations of these structs and of those inside them, with every field where the codec has it. The text
 * starts with `enable f16;` if a field needs that, so put it ahead of the shader's own.
 *
 * @throws {@link ArgumentError} for a name, a type or an offset that WGSL does not allow.
 * @example
 * ```ts
 * import { f32le, struct, toWgsl, vector, wgslUniform } from '@shapewise/codec'
 *
 * const Light = struct({ position: vector(f32le, 3), power: f32le }, { layout: wgslUniform })
 * const code = `${toWgsl({ Light })} @group(0) @binding(0) var<uniform> light: Light;`
 * ```
 */
export function toWgsl(structs: NamedStructs): string {
  const file = new WgslFile('toWgsl', structs)
  for (const [name, node] of file.structs) {
    if (node.type === C_UNION) file.refuse(`${name} to be a struct`, node.type)
    checkBindable('toWgsl', node)
    file.declare(name, structOf(file, name, node.members, node.size).declaration)
  }
  return file.usesF16 ? file.text('enable f16;') : file.text()
}

/**
 * The WGSL structs in which a vertex shader receives these vertices, to go with {@link vertexLayout}. Locations
 * count up from `firstLocation` through all of them. A matrix `model` comes as its columns `model0`, `model1`, ...
 *
 * @throws {@link ArgumentError} for a name that WGSL does not allow, or a struct that `vertexLayout` refuses.
 * @example
 * ```ts
 * import { f32le, struct, toWgslInput, unorm8, vector } from '@shapewise/codec'
 *
 * const Vertex = struct({ position: vector(f32le, 3), color: vector(unorm8, 4) })
 * toWgslInput({ Vertex }) // struct Vertex { @location(0) position: vec3f, @location(1) color: vec4f, }
 * ```
 */
export function toWgslInput(
  structs: NamedStructs,
  options?: { readonly firstLocation?: number | undefined },
): string {
  const file = new WgslFile('toWgslInput', structs)
  let { firstLocation: location = 0 } = optionsOf('toWgslInput', options)
  checkSize('toWgslInput', location)
  for (const [name, node] of file.structs) {
    const spareName = spareNames(node.members)
    const lines = inputsOf('toWgslInput', node).map(({ key, column, format, count }) => {
      const label = file.identifier(column === undefined ? key : spareName(`${key}${column}`))
      const letter = format.startsWith('uint') ? 'u' : format.startsWith('sint') ? 'i' : 'f'
      return `@location(${location++}) ${label}: ${count > 1 ? `vec${count}${letter}` : `${letter}32`},`
    })
    if (lines.length === 0) file.refuse(`${name} to have a field`, 'none')
    file.declare(name, (typeName) => `struct ${typeName} ${braces(lines)}`)
  }
  return file.text()
}
