// Random structs of the types that shaders have. Every number in a value is different.
import fc from 'fast-check'
import { nodeOf } from '../core/define.js'
import * as c from '../index.js'

type AnyCodec = c.Codec<unknown, unknown>

/** Each number, by the expression that reaches it in a shader. */
type Leaves = [path: string, value: number][]

interface GpuField {
  readonly codec: AnyCodec
  /** Makes a value for the field at `path`, and adds its numbers to `leaves`. */
  fill(path: string, leaves: Leaves): unknown
}

function leaf(path: string, leaves: Leaves): number {
  return leaves.push([path, leaves.length + 1])
}

function listOf(codec: unknown, length: number, fill: GpuField['fill']): GpuField {
  return {
    codec: codec as AnyCodec,
    fill: (path, leaves) => Array.from({ length }, (_, i) => fill(`${path}[${i}]`, leaves)),
  }
}

function structOf(fields: GpuField[], layout?: c.LayoutRule): GpuField {
  const each = <T>(make: (field: GpuField, key: string) => T) =>
    Object.fromEntries(fields.map((field, i) => [`m${i}`, make(field, `m${i}`)]))
  const codecs = each(({ codec }) => codec)
  return {
    codec: c.struct(codecs, { layout }) as AnyCodec,
    fill: (path, leaves) => each(({ fill }, key) => fill(`${path}.${key}`, leaves)),
  }
}

const scalars = fc.constantFrom<c.NumberCodec<number, 4, Float32Array | Int32Array | Uint32Array>>(
  c.f32le,
  c.i32le,
  c.u32le,
)
const sizes = fc.constantFrom(2, 3, 4)

/** The elements whose stride in WGSL is no multiple of 16: scalars, `vec2` and `mat3x2`. */
function isWrappedInUniform(element: AnyCodec): boolean {
  return /^(.32le|vec2<.*>|f32le matrix\(2 x 3\))$/.test(nodeOf('test', element).type)
}

function fields(depth: number, layout: c.LayoutRule): fc.Arbitrary<GpuField> {
  const simple = fc.oneof(
    scalars.map((codec): GpuField => ({ codec: codec as AnyCodec, fill: leaf })),
    fc.tuple(scalars, sizes).map(([codec, n]) => listOf(c.vector(codec, n), n, leaf)),
    fc.tuple(sizes, sizes).map(
      ([rows, cols]): GpuField => ({
        codec: c.matrix(c.f32le, rows as number, cols as number) as AnyCodec,
        fill(path, leaves) {
          const at = (i: number) => leaf(`${path}[${Math.floor(i / rows)}][${i % rows}]`, leaves)
          return { rows, cols, data: Array.from({ length: rows * cols }, (_, i) => at(i)) }
        },
      }),
    ),
  )
  if (depth === 0) return simple
  const inner = fields(depth - 1, layout)
  return fc.oneof(
    simple,
    fc.tuple(inner, fc.constantFrom(1, 2, 3)).map(([item, n]) => {
      const member = layout === c.wgslUniform && isWrappedInUniform(item.codec) ? '.value' : ''
      return listOf(c.array(item.codec, n as number), n, (path, leaves) => item.fill(path + member, leaves))
    }),
    fc.array(inner, { minLength: 1, maxLength: 3 }).map((members) => structOf(members)),
  )
}

const gap: GpuField = { codec: c.padding(4) as AnyCodec, fill: () => undefined }

/** Structs with this layout, each with the bytes of a value and the numbers in it. Some have padding of their own. */
export function gpuStructs(layout: c.LayoutRule, count: number) {
  const members = fc.tuple(fc.array(fields(2, layout), { minLength: 1, maxLength: 4 }), fc.nat(9))
  return fc.sample(members, { seed: 2016, numRuns: count }).map(([list, gapAt]) => {
    const { codec, fill } = structOf(gapAt > list.length ? list : list.toSpliced(gapAt, 0, gap), layout)
    const leaves: Leaves = []
    return { codec, bytes: codec.encode(fill('', leaves)), leaves }
  })
}
