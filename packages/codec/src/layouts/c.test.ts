import { expect, test } from 'vitest'
import * as c from '../index.js'

// Recorded with offsetof and sizeof from gcc on x86-64, for:
//   struct Inner { uint16_t p; double q; uint8_t r; };
//   struct Outer { uint8_t a; double b; uint16_t c[3]; char d[5]; struct Inner e[2];
//                  uint8_t f; int64_t g; float h[2][3]; uint8_t i; };
test.each([
  ['natural', c.cLayout, undefined, [0, 8, 16, 22, 32, 80, 88, 96, 120], 40, 128],
  ['pack(1)', c.pack(1), undefined, [0, 1, 9, 15, 20, 42, 43, 51, 75], 22, 76],
  ['pack(2)', c.pack(2), undefined, [0, 2, 10, 16, 22, 46, 48, 56, 80], 24, 82],
  ['pack(4)', c.pack(4), undefined, [0, 4, 12, 18, 24, 56, 60, 68, 92], 28, 96],
  ['pack(2) around a natural struct', c.pack(2), c.cLayout, [0, 2, 10, 16, 22, 70, 72, 80, 104], 30, 106],
])('%s', (_, layout, innerLayout, offsets, innerOffset, size) => {
  const Inner = c.struct({ p: c.u16le, q: c.f64le, r: c.u8 }, { layout: innerLayout })
  const Outer = c.struct(
    {
      a: c.u8,
      b: c.f64le,
      c: c.typedArray(c.u16le, 3),
      d: c.ascii(5),
      e: c.array(Inner, 2),
      f: c.bool,
      g: c.i64le,
      h: c.matrix(c.f32le, 2, 3, { order: 'row-major' }),
      i: c.u8,
    },
    { layout },
  )
  const found = new Map(c.layout(Outer).fields.map(({ path, offset }) => [path, offset]))
  expect([...'abcdefghi'].map((name) => found.get(name))).toEqual(offsets)
  expect(found.get('e[0].q')).toBe(innerOffset)
  expect(Outer.size).toBe(size)
})

test('a field of varying size has no place in a layout', () => {
  expect(() => c.struct({ name: c.utf8(c.u8) }, { layout: c.cLayout })).toThrow(
    'expected name to have a fixed size',
  )
})

test('fields at explicit offsets overlap only as an alias', () => {
  const layout = c.offsets({ word: 0, low: 0 })
  expect(() => c.struct({ word: c.u16le, low: c.u8 }, { layout })).toThrow(
    'an alias() for a field that overlaps word',
  )
  const Register = c.struct({ word: c.u16le, low: c.alias(c.u8) }, { layout })
  const bytes = Register.encode({ word: 0x0102 })
  c.view(Register, bytes).low = 9
  expect(Register.decode(bytes)).toEqual({ word: 0x0109, low: 9 })
})
