import { runInNewContext } from 'node:vm'
import { afterEach, expect, test, vi } from 'vitest'
import * as c from '../index.js'
import { errorOf, fromHex, onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
  const Pair = c.struct({ a: c.u8, b: c.u16be })

  test('every kind of memory is read and written within its own bounds', () => {
    const shared = new SharedArrayBuffer(3)
    const around = () => new ArrayBuffer(9)
    const sources = [
      new ArrayBuffer(3),
      shared,
      Buffer.from(around(), 2, 3),
      new DataView(around(), 4, 3),
      new Int8Array(around(), 1, 3),
      runInNewContext('new Uint8Array(3)'),
      runInNewContext('new ArrayBuffer(3)'),
    ]
    for (const source of sources) {
      expect(Pair.write({ a: 1, b: 2 }, source)).toBe(3)
      expect(Pair.decode(source)).toEqual({ a: 1, b: 2 })
      expect(c.view(Pair, source).b).toBe(2)
      expect(c.frames(Pair).push(source)).toHaveLength(1)
      expect(() => Pair.write({ a: 1, b: 2 }, source, 1)).toThrow('encode: needs 3 bytes at byte 1, 2 left')
    }
    expect(c.utf16le(2).decode(shared.slice(0, 2))).toBe('\x01')
  })

  test('bad arguments are told from bad bytes', () => {
    expect(() => Pair.decode([1, 0, 2] as never)).toThrow(c.ArgumentError)
    expect(() => Pair.read(new Uint8Array(9), -1)).toThrow(c.DimensionError)
    expect(() => Pair.write({ a: 1, b: 2 }, new Uint8Array(9), 0.5)).toThrow(c.DimensionError)
    expect(() => c.bytes(c.toEnd).read(new Uint8Array(2), 3)).toThrow(c.DecodeError)
    expect(() => c.bytes('size').decode(new Uint8Array(1))).toThrow(c.ArgumentError)
    expect(() => c.struct({ a: 4 } as never)).toThrow('struct field a: expected a codec, received 4')
  })

  test('errors have fields', () => {
    expect(errorOf(() => Pair.decode(fromHex('01020304')))).toMatchObject({
      message: 'at byte 3: 1 byte left over',
      path: '',
      offset: 3,
      reason: 'malformed',
    })
    expect(errorOf(() => c.array(Pair, 2).decode(fromHex('0102030405')))).toMatchObject({
      path: '[1].b',
      offset: 4,
      reason: 'truncated',
    })
  })

  test('methods work detached, and on a frozen codec', () => {
    const { decode, encode } = Object.freeze(c.struct({ a: c.u8 }))
    expect([{ a: 1 }, { a: 2 }].map(encode).map(decode)).toEqual([{ a: 1 }, { a: 2 }])
  })

  test('a callback may encode while an encode is under way', () => {
    const Inner = c.utf8(c.u8)
    const Outer = c.tuple(Inner, c.transform(c.bytes(c.u8), { decode: Inner.decode, encode: Inner.encode }))
    expect(toHex(Outer.encode(['a', 'b']))).toBe('0161020162')
  })

  test('names stay text', () => {
    const names = ['__proto__', 'constructor', '"]);throw 1;//', '\\', '\u2028', '`$', '-1']
    const Odd = c.struct(Object.fromEntries(names.map((name) => [name, c.u8])))
    const bytes = Uint8Array.from(names, (_, i) => i)
    const value = Odd.decode(bytes)
    expect(Object.entries(value)).toEqual(names.map((name, i) => [name, i]))
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(Odd.encode(value)).toEqual(bytes)
    expect(
      names.map(
        (name) => c.view(Odd as never as c.Codec<Record<string, number>, never, number>, bytes)[name],
      ),
    ).toEqual([...bytes])
    expect(() => c.struct({ b: c.u8, 7: c.u8 } as never)).toThrow(/no integer/)
  })
})

afterEach(() => {
  vi.unstubAllGlobals()
  c.setCodeGeneration(true)
})

function useEverything({ struct, u8, utf8, view, frames }: typeof c): void {
  const Named = struct({ id: u8, name: utf8(2) })
  const bytes = Named.encode({ id: 1, name: 'hi' })
  view(Named, bytes).id++
  Named.write(Named.read(bytes).value, bytes)
  expect([Named.decode(bytes)]).toEqual(frames(Named).push(bytes))
  expect(bytes[0]).toBe(2)
}

test('with the switch off, Function is never touched', () => {
  const touched = vi.fn()
  vi.stubGlobal('Function', new Proxy(Function, { construct: touched, apply: touched }))
  c.setCodeGeneration(false)
  useEverything(c)
  expect(touched).not.toHaveBeenCalled()
})

test('where code generation is forbidden, it is tried once and all still works', async () => {
  vi.resetModules()
  const fresh = await import('../index.js')
  const refuse = vi.fn(() => {
    throw new EvalError('refused by the Content Security Policy')
  })
  vi.stubGlobal('Function', new Proxy(Function, { construct: refuse }))
  useEverything(fresh)
  expect(refuse).toHaveBeenCalledTimes(1)
})
