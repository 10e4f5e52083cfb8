import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

const Point = c.struct({ x: c.i16le, y: c.f32be })
const Scene = c.struct({
  head: c.bits({ on: 'flag', level: { signed: 10 }, rest: 5 }),
  gap: c.padding(1),
  name: c.ascii(3),
  mode: c.flags(c.u8, { a: 1, b: 2 }),
  points: c.array(Point, 20),
  levels: c.typedArray(c.u16be, 2),
  pair: c.tuple(c.u24le, c.u64be),
  raw: c.bytes(2),
  model: c.matrix(c.f32le, 1, 1),
})

onBothPaths(() => {
  test('every kind of field reads and writes in place', () => {
    const bytes = new Uint8Array(Scene.size + 3)
    const scene = c.view(Scene, bytes, 3)
    scene.head.on = true
    scene.head.rest = 31
    scene.head.level = -300
    scene.name = 'ab'
    scene.mode.b = true
    scene.points[1].y = 1.5
    scene.points[18].x = -2
    scene.points[19] = { x: 7, y: 8 }
    scene.levels = [5, 6]
    scene.levels[1] += 1
    scene.pair[0] = 70000
    scene.pair[1] = 9n
    scene.raw[1] = 4
    scene.model = { rows: 1, cols: 1, data: Float32Array.of(3) }

    const { value } = Scene.read(bytes, 3)
    expect(value).toMatchObject({
      head: { on: true, level: -300, rest: 31 },
      name: 'ab',
      mode: { a: false, b: true },
      levels: Uint16Array.of(5, 7),
      pair: [70000, 9n],
      raw: fromHex('0004'),
      model: scene.model,
    })
    expect([1, 18, 19].map((i) => value.points[i])).toEqual([
      { x: 0, y: 1.5 },
      { x: -2, y: 0 },
      { x: 7, y: 8 },
    ])
    expect([...scene.points].map(({ x, y }) => ({ x, y }))).toEqual(value.points)
    expect([scene.head.level, scene.name, ...scene.levels]).toEqual([-300, 'ab', 5, 7])
    expect(JSON.stringify(scene.points[19])).toBe('{"x":7,"y":8}')
  })

  test('a failed assignment gives the path and changes nothing', () => {
    const bytes = new Uint8Array(Scene.size).fill(0x41)
    const scene = c.view(Scene, bytes)
    const assign = (target: object, key: string | number, value: unknown) => () =>
      Reflect.set(target, key, value)
    expect(assign(scene.head, 'rest', 32)).toThrow('head.rest: expected an integer from 0 to 31')
    expect(assign(scene, 'name', 'aé')).toThrow(c.EncodeError)
    expect(assign(scene.points, 17, { x: 1, y: 'no' })).toThrow('points[17].y: expected a number')
    expect(assign(scene.points[0], 'x', 1.5)).toThrow('points[0].x')
    expect(assign(scene.points, 20, { x: 1, y: 1 })).toThrow(c.DimensionError)
    expect(() => scene.levels[-1]).toThrow(c.DimensionError)
    expect(bytes.every((byte) => byte === 0x41)).toBe(true)
  })

  test('a matrix in a view reaches the bytes, and a decoded one never does', () => {
    const Block = c.struct({ model: c.matrix(c.f32le, 2, 2), swapped: c.matrix(c.f32be, 1, 1) })
    const floats = new Float32Array(5)
    const block = c.view(Block, floats)
    block.model.data[3] = 7
    block.swapped.data[0] = 8
    Block.decode(floats).model.data[0] = 9
    expect([...floats]).toEqual([0, 0, 0, 7, expect.any(Number)])
    expect(new DataView(floats.buffer).getFloat32(16)).toBe(8)
  })

  test('a union whose tag is a neighbor is assigned with its tag', () => {
    const Cell = c.struct({ tag: c.u8, body: c.union('tag', { n: [0, c.u16be], s: [1, c.ascii(2)] }) })
    const bytes = new Uint8Array(3)
    c.view(Cell, bytes).body = { kind: 's', value: 'hi' }
    expect(toHex(bytes)).toBe('016869')
  })

  test('memory that is too short, or is taken away, is an error', () => {
    expect(() => c.view(Point, new Uint8Array(6), 1)).toThrow('at byte 1: needs 6 bytes, 5 left')
    const buffer = new ArrayBuffer(6)
    const point = c.view(Point, buffer)
    structuredClone(buffer, { transfer: [buffer] })
    expect(() => point.x).toThrow(c.DecodeError)
    expect(() => Reflect.set(point, 'x', 1)).toThrow(c.EncodeError)
  })

  test('a cursor moves one view, with all the views inside it', () => {
    const Row = c.struct({ id: c.u8, at: Point })
    const bytes = new Uint8Array(1 + 3 * Row.size)
    const rows = c.cursor(Row, bytes, { offset: 1 })
    for (let i = 0; i < rows.length; i++) rows.at(i).at.x = 10 + i
    expect(Array.from(rows, (row) => row.at.x)).toEqual([10, 11, 12])
    expect(Row.read(bytes, 8).value.at.x).toBe(11)
    expect(rows.at(0).at).toBe(rows.at(2).at)
    for (const index of [3, -1, 0.5]) expect(() => rows.at(index)).toThrow(c.DimensionError)
    expect(() => c.cursor(Row, bytes)).toThrow('[3] at byte 21: needs 7 bytes, 1 left')
    expect(c.cursor(Row, bytes, { count: 2 })).toHaveLength(2)
  })
})
