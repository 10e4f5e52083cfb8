// gcc checks random unions in declarations/c.test.ts.
import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

const Word = c.cUnion({ real: c.f32le, w: c.u32le, b: c.array(c.u8, 4) })

test('a union has the alignment of its widest member', () => {
  const Tagged = c.struct({ t: c.u8, u: Word, z: c.u8 }, { layout: c.cLayout })
  expect(c.layout(Tagged).fields.find(({ path }) => path === 'u')?.offset).toBe(4)
  expect(Tagged.size).toBe(12)
})

test('a union with a layout of its own keeps its size under pack', () => {
  const members = { w: c.u32le, b: c.bytes(5) }
  const sizes = [c.cUnion(members), c.cUnion(members, { layout: c.cLayout })].map(
    (u) => c.struct({ t: c.u8, u }, { layout: c.pack(1) }).size,
  )
  expect(sizes).toEqual([6, 9])
})

onBothPaths(() => {
  test('members that disagree are refused, and so is none', () => {
    const edited = { ...Word.decode(fromHex('01020304')), w: 5 }
    expect(() => Word.encode(edited)).toThrow('w and b disagree')
    expect(() => Word.encode({} as never)).toThrow('one of real, w, b')
    expect(() => Word.encode({ w: -1 })).toThrow(expect.objectContaining({ path: 'w' }))
  })

  test.each(['0100807f', 'ffffffff', '0100c07f'])('the NaN %s survives beside an integer', (hex) => {
    expect(toHex(Word.encode(Word.decode(fromHex(hex))))).toBe(hex)
  })

  test('NaNs in arrays and matrices agree with the bytes that they came from', () => {
    const Wide = c.cUnion({ list: c.array(c.f32le, 2), column: c.matrix(c.f32le, 2, 1), whole: c.u64le })
    for (const hex of ['ff12d1ff80008000', 'ff80d57f15bc807f']) {
      expect(toHex(Wide.encode(Wide.decode(fromHex(hex))))).toBe(hex)
    }
  })

  test("one member's padding does not erase another's value", () => {
    const Halves = c.cUnion({
      a: c.struct({ x: c.u8, _: c.padding(1) }),
      b: c.struct({ _: c.padding(1), y: c.u8 }),
    })
    expect(toHex(Halves.encode({ a: { x: 1 }, b: { y: 2 } }))).toBe('0102')
  })

  test('a view writes one member and reads another', () => {
    const word = c.view(Word, new Uint8Array(4))
    word.b[1] = 1
    expect(word.w).toBe(256)
  })
})

test.each([
  () => c.cUnion({}),
  () => c.cUnion({ a: c.bool }),
  () => c.cUnion({ a: c.struct({ b: c.ascii(4) }) }),
  () => c.cUnion({ a: c.varuint as never }),
  () => c.cUnion({ a: c.u32le }, { layout: c.std140 }),
  () => c.struct({ u: Word }, { layout: c.wgslStorage }),
])('refuses %s', (build) => {
  expect(build).toThrow(c.ArgumentError)
})
