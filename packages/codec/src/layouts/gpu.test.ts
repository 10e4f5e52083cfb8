import { expect, test } from 'vitest'
import * as c from '../index.js'
import { onBothPaths } from '../testing/paths.js'

const { f32le: f32, i32le: i32, u32le: u32 } = c
const [vec2, vec3] = [c.vector(f32, 2), c.vector(f32, 3)]

function offsetsOf(codec: c.AnyCodec): Record<string, number | undefined> {
  return Object.fromEntries(c.layout(codec).fields.map(({ path, offset }) => [path, offset]))
}

// The structs A and B, with their offsets, from "Structure Member Layout" in the WGSL specification.
const A = { u: f32, v: f32, w: vec2, x: f32 }
const fieldsOfB = (a: c.Codec<unknown, never, number>) => ({
  a: vec2,
  b: vec3,
  c: f32,
  d: f32,
  e: a,
  f: vec3,
  g: c.array(a, 3),
  h: i32,
})

test.each([c.wgslStorage, c.std430])('the storage example of WGSL, which std430 lays out alike', (layout) => {
  const B = c.struct(fieldsOfB(c.struct(A)), { layout })
  expect(offsetsOf(B)).toMatchObject({ a: 0, b: 16, c: 28, d: 32, e: 40, 'e.w': 48, f: 64, g: 80, h: 152 })
  expect(B.size).toBe(160)
})

test('the uniform example of WGSL, even from a struct that was laid out for storage', () => {
  const B = c.struct(fieldsOfB(c.struct(A, { layout: c.wgslStorage })), { layout: c.wgslUniform })
  expect(offsetsOf(B)).toMatchObject({ a: 0, b: 16, c: 28, d: 32, e: 48, f: 80, g: 96, h: 192 })
  expect(B.size).toBe(208)
})

test('the std140 example of ARB_uniform_buffer_object', () => {
  const Example = c.struct(
    {
      a: f32,
      b: vec2,
      c: vec3,
      f: c.struct({ d: i32, e: c.vector(u32, 2) }),
      g: f32,
      h: c.array(f32, 2),
      i: c.matrix(f32, 3, 2),
      o: c.array(
        c.struct({
          j: c.vector(u32, 3),
          k: vec2,
          l: c.array(f32, 2),
          m: vec2,
          n: c.array(c.matrix(f32, 3, 3), 2),
        }),
        2,
      ),
    },
    { layout: c.std140 },
  )
  expect(offsetsOf(Example)).toMatchObject({ a: 0, b: 8, c: 16, 'f.d': 32, 'f.e': 40, g: 48, h: 64, i: 96 })
  expect(offsetsOf(Example)).toMatchObject({
    'o[0].j': 128,
    'o[0].k': 144,
    'o[0].l': 160,
    'o[0].m': 192,
    'o[0].n': 208,
  })
  expect(Example.size).toBe(480)

  // Strides show in the later elements and columns.
  const floats = new Float32Array(120)
  const { h, i, o } = c.view(Example, floats)
  h[1] = 1
  i.data[3] = 2
  o[0].l[1] = 3
  o[0].n[1].data[6] = 4
  o[1].k[0] = 5
  o[1].l[1] = 6
  o[1].m[0] = 7
  o[1].n[0].data[0] = 8
  o[1].n[1].data[6] = 9
  const found = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((mark) => 4 * floats.indexOf(mark))
  expect(found).toEqual([80, 112, 176, 288, 320, 352, 368, 384, 464])
})

test('a 2x2 matrix is where WGSL uniforms and std140 differ', () => {
  const sizes = [c.wgslUniform, c.std430, c.std140].map(
    (layout) => c.struct({ m: c.matrix(f32, 2, 2) }, { layout }).size,
  )
  expect(sizes).toEqual([16, 16, 32])
})

onBothPaths(() => {
  test('the last array may have any length', () => {
    const Lights = c.struct({ count: u32, points: c.array(vec3, 'count') }, { layout: c.wgslStorage })
    const bytes = Lights.encode({
      points: [
        [1, 2, 3],
        [4, 5, 6],
      ],
    })
    expect([...new Float32Array(bytes.buffer, 4)]).toEqual([0, 0, 0, 1, 2, 3, 0, 4, 5, 6, 0])
    expect(Lights.decode(bytes)).toEqual({
      count: 2,
      points: [
        [1, 2, 3],
        [4, 5, 6],
      ],
    })
  })

  test('a view steps over the padding', () => {
    const Block = c.struct(
      { on: c.boolOf(u32), points: c.array(vec3, 2), weights: c.array(f32, 2) },
      { layout: c.std140 },
    )
    const floats = new Float32Array(Block.size / 4)
    const block = c.view(Block, floats)
    block.points[1][2] = 7
    block.weights[1] = 9
    expect([floats[10], floats[16]]).toEqual([7, 9])
  })
})

test.each([c.u8, c.f32be, c.ascii(4), c.matrix(f32, 5, 2), c.typedArray(f32, 4)])(
  'std140 refuses what a shader cannot hold: %#',
  (field) => {
    expect(() => c.struct({ field }, { layout: c.std140 })).toThrow(c.ArgumentError)
  },
)

test('a binding has room for one element of a run-time array, and for the padding after it', () => {
  const fields = { color: c.vector(f32, 4), heights: c.array(f32, c.toEnd) }
  const Curve = c.struct(fields, { layout: c.wgslStorage })
  expect([0, 1, 4, 5].map((count) => c.bindingSize(Curve, count))).toEqual([32, 32, 32, 36])
  expect(Curve.encode({ color: [0, 0, 0, 0], heights: [1] })).toHaveLength(20)
  expect(c.bindingSize(c.struct({ a: c.f16le }, { layout: c.wgslStorage }))).toBe(4)
  expect(() => c.bindingSize(c.struct(fields, { layout: c.wgslUniform }))).toThrow('run-time array')
  expect(() => c.bindingSize(c.struct(fields))).toThrow('a GPU layout')
})
