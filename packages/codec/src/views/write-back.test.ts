import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

const Point = c.struct({ x: c.u8, y: c.u8 })
const cases = { point: [0, Point], list: [1, c.array(c.u8, 2)] } as const
const Prefixed = c.struct({ id: c.u8, body: c.union(c.u8, cases) })
const Tagged = c.struct({ id: c.u8, tag: c.u8, body: c.union('tag', cases) })

function viewOf<Value extends object>(field: c.Codec<Value, never, number>, bytes: c.ByteSource) {
  return c.view(c.struct({ field }), bytes) as { field: Value }
}

onBothPaths(() => {
  test.each([Prefixed, Tagged])('a part of a union writes through: %#', (Cell) => {
    const bytes = new Uint8Array(4)
    const cell = c.view(Cell as typeof Prefixed, bytes)
    const [first, second] = [cell.body, cell.body]
    if (first.kind !== 'point' || second.kind !== 'point') throw new Error('expected points')
    const point = first.value
    cell.id = 9
    point.x = 1
    second.value.y = 2
    expect([toHex(bytes), point.x]).toEqual(['09000102', 1])

    expect(() => Object.assign(point, { x: 256 })).toThrow('body.value.x: expected an integer')
    expect([toHex(bytes), point.x]).toEqual(['09000102', 1])

    cell.body = { kind: 'list', value: [3, 4] }
    cell.body.value[1] = 5
    expect(() => Object.assign(point, { x: 7 })).toThrow('no longer hold')
    expect(toHex(bytes)).toBe('09010305')
  })

  test('a copy from a cursor belongs to the record that it came from', () => {
    const bytes = new Uint8Array(8)
    const cells = c.cursor(Prefixed, bytes)
    const { body } = cells.at(0)
    cells.at(1)
    body.value = { x: 1, y: 2 }
    expect(toHex(bytes)).toBe('0000010200000000')
  })

  test('a matrix with gaps writes through, by index and by method', () => {
    const Block = c.struct({ m: c.matrix(c.f32le, 3, 2), n: c.matrix(c.f32le, 3, 2) }, { layout: c.std140 })
    const floats = new Float32Array(16)
    const block = c.view(Block, floats)
    block.m.data.fill(1)[0] = 2
    block.m.data.subarray(3).set([4, 5])
    block.n = block.m
    expect([...floats]).toEqual([2, 1, 1, 0, 4, 5, 1, 0, 2, 1, 1, 0, 4, 5, 1, 0])
    expect(block.n.data.slice()).toEqual(Float32Array.of(2, 1, 1, 4, 5, 1))
  })

  test('a transformed object, a date and a region write through', () => {
    const bytes = new Uint8Array(2)
    const Halves = c.transform(c.u8, {
      decode: (byte) => ({ halves: [byte >> 4, byte & 15] }),
      encode: ({ halves }) => halves[0] * 16 + halves[1],
    })
    viewOf(Halves, bytes).field.halves[0] = 3
    expect(toHex(bytes)).toBe('3000')
    viewOf(c.region(Point, 2), bytes).field.y = 4
    expect(toHex(bytes)).toBe('3004')
    const Time = c.transform(c.u16be, { decode: (ms) => new Date(ms), encode: (date) => date.getTime() })
    viewOf(Time, bytes).field.setTime(258)
    expect(viewOf(Time, bytes).field).toEqual(new Date(258))
  })

  test('an instance of a class is frozen, and an entry of a table is left as it is', () => {
    class Level {
      constructor(public value: number) {}
    }
    const Boxed = c.transform(c.u8, { decode: (n) => new Level(n), encode: ({ value }) => value })
    expect(() => Object.assign(viewOf(Boxed, fromHex('01')).field, { value: 2 })).toThrow(TypeError)

    const table = [{ name: 'off' }, new Level(1)]
    const Entry = c.transform(c.u8, { decode: (i) => table[i], encode: (entry) => table.indexOf(entry) })
    expect(viewOf(Entry, fromHex('00')).field).toBe(table[0])
    expect(Object.isFrozen(viewOf(Entry, fromHex('01')).field)).toBe(false)
  })
})
