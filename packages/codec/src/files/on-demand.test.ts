import { expect, test, vi } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
  test('a field is decoded when it is asked for, once, and an edit to it is encoded', () => {
    const decode = vi.fn((list: number[]) => list)
    const list = c.transform(c.array(c.u8, c.toEnd), { decode, encode: (values) => values })
    const Record = c.struct({ size: c.u8, list: c.onDemand(c.region(list, 'size')), last: c.u8 })
    const record = Record.decode(fromHex('020102ff'))
    expect([record.last, decode.mock.calls.length]).toEqual([255, 0])
    record.size = 0
    record.list.get().push(3)
    expect(toHex(Record.encode(record))).toBe('03010203ff')
    expect(decode).toHaveBeenCalledTimes(1)
  })

  test('bad bytes fail only when they are asked for', () => {
    const field = c.onDemand(c.pointer(c.u8, c.bool)).decode(fromHex('0107'))
    expect(() => field.get()).toThrow('at byte 1: expected 0 or 1')
    expect(() => c.onDemand(c.varuint)).toThrow(c.ArgumentError)
  })
})

test('a file is read only where the schema goes', async () => {
  const Boxes = c.array(c.struct({ name: c.ascii(c.until(0)), data: c.onDemand(c.bytes(c.u32le)) }), c.toEnd)
  const boxes = ['a', 'b'.repeat(200_000), 'c'].map((name, i) => ({
    name,
    data: new Uint8Array(3e6).fill(i),
  }))
  const blob = new Blob([Boxes.encode(boxes)])
  const slice = vi.spyOn(blob, 'slice')
  const { value, end } = await c.readFrom(Boxes, blob)
  expect([value.map(({ name }) => name.length), end]).toEqual([[1, 200_000, 1], blob.size])
  expect(slice.mock.calls.reduce((sum, [from = 0, to = 0]) => sum + to - from, 0)).toBeLessThan(1e6)
  expect(() => value[2].data.get()).toThrow('use load()')
  expect(Buffer.compare(await value[2].data.load(), boxes[2].data)).toBe(0)
})

test('errors from a file have its offsets', async () => {
  const Far = c.struct({ name: c.pointer(c.u32be, c.ascii(2)) })
  const blob = new Blob([fromHex('00020000'), new Uint8Array(0x1fffc), fromHex('41ff')])
  await expect(c.readFrom(Far, blob)).rejects.toThrow('name at byte 131073: expected a byte of ascii text')
  await expect(c.readFrom(Far, blob.slice(0, -1))).rejects.toMatchObject({
    reason: 'truncated',
    path: 'name',
  })
  await expect(c.readFrom(Far, new Uint8Array(9) as never)).rejects.toThrow(c.ArgumentError)
})
