// A shader reads random structs back in docs/src/browser/webgpu.test.ts.
import { expect, test } from 'vitest'
import * as c from '../index.js'

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim()
const vec3f = c.vector(c.f32le, 3)

test('an array of floats in a uniform gets elements of 16 bytes', () => {
  const Blur = c.struct({ weights: c.array(c.f32le, 4) }, { layout: c.wgslUniform })
  expect(oneLine(c.toWgsl({ Blur }))).toBe(
    'struct BlurWeights { @size(16) value: f32, } struct Blur { weights: array<BlurWeights, 4>, }',
  )
})

test('a nested struct has the name that it was listed under', () => {
  const Light = c.struct({ at: vec3f, glow: c.f16le }, { layout: c.wgslStorage })
  const Scene = c.struct({ count: c.u32le, lights: c.array(Light, 'count') }, { layout: c.wgslStorage })
  expect(oneLine(c.toWgsl({ Light, Scene }))).toBe(
    'enable f16; struct Light { at: vec3f, glow: f16, } struct Scene { count: u32, lights: array<Light>, }',
  )
})

test('a name that is made up is not one that is taken', () => {
  const text = c.toWgsl({ A: c.struct({ b: c.struct({ x: c.f32le }) }), AB: c.struct({ y: c.u32le }) })
  expect(oneLine(text)).toBe('struct AB2 { x: f32, } struct A { b: AB2, } struct AB { y: u32, }')
})

test('vertex inputs are numbered through all structs', () => {
  const Vertex = c.struct({ normal: c.unorm10_10_10_2, id: c.i16le, uv: c.vector(c.u8, 2) })
  const Instance = c.struct({ turn: c.matrix(c.f32le, 2, 2) })
  expect(oneLine(c.toWgslInput({ Vertex, Instance }, { firstLocation: 1 }))).toBe(
    'struct Vertex { @location(1) normal: vec4f, @location(2) id: i32, @location(3) uv: vec2u, } ' +
      'struct Instance { @location(4) turn0: vec2f, @location(5) turn1: vec2f, }',
  )
})

test.each<[string, c.AnyCodec]>([
  ['b at a multiple of 16', c.struct({ a: c.f32le, b: vec3f })],
  ['the size of T', c.struct({ a: vec3f })],
  ['a type that WGSL has', c.struct({ a: c.u8 })],
  ['a type that WGSL has', c.struct({ a: c.cUnion({ b: c.u32le }) })],
  ['a matrix that WGSL has', c.struct({ a: c.matrix(c.u32le, 2, 2) })],
  ['8 bytes apart', c.struct({ a: c.matrix(c.f32le, 2, 2) }, { layout: c.std140 })],
  ['column-major', c.struct({ a: c.matrix(c.f32le, 4, 4, { order: 'row-major' }) })],
  ['wgslStorage for', c.struct({ a: c.array(vec3f, c.toEnd) }, { layout: c.wgslUniform })],
  ['to have a field', c.struct({})],
  ['to be a struct', c.f32le],
])('expected %s', (message, T) => {
  expect(() => c.toWgsl({ T })).toThrow(message)
})

test.each(['type', 'target', '_', '__x', 'a: f32, } fn evil() {', 'a\n'])('%j is no name in WGSL', (name) => {
  const T = c.struct({ [name]: c.f32le })
  expect(() => c.toWgsl({ T })).toThrow(c.ArgumentError)
  expect(() => c.toWgslInput({ T })).toThrow(c.ArgumentError)
})

test('a struct needs a name, and not that of a built-in type', () => {
  const T = c.struct({ a: c.f32le })
  expect(() => c.toWgsl(T as never)).toThrow('structs by name')
  expect(() => c.toWgsl({ f32: T })).toThrow('no WGSL type')
})
