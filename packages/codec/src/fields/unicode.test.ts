import { expect, test, vi } from 'vitest'
import * as c from '../index.js'
import { onBothPaths } from '../testing/paths.js'

const Text = c.utf8(c.toEnd)
const reference = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

function attempt(decode: () => string): string | undefined {
  try {
    return decode()
  } catch {
    return undefined
  }
}

onBothPaths(() => {
  test('UTF-8 agrees with the platform on every boundary of one to three bytes', () => {
    const edges = [0, 0x7f, 0x80, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xff]
    const extend = (heads: number[][]) => heads.flatMap((head) => edges.map((byte) => [...head, byte]))
    const singles = extend([[]])
    const inputs = [...singles, ...extend(singles), ...extend(extend(singles))].map((list) =>
      Uint8Array.from(list),
    )
    expect(inputs.map((bytes) => attempt(() => Text.decode(bytes)))).toEqual(
      inputs.map((bytes) => attempt(() => reference.decode(bytes))),
    )
  })

  test('text of every short length, with an accent at its end or none', () => {
    for (let length = 0; length < 130; length++) {
      const plain = Array.from({ length }, (_, i) => String.fromCharCode(33 + (i % 90))).join('')
      for (const text of [plain, `${plain}é`]) expect(Text.decode(Buffer.from(text))).toBe(text)
    }
  })
})

onBothPaths(() => {
  test('a length in an earlier field counts bytes, not characters', () => {
    const Names = c.struct({ a: c.u8, b: c.u8, first: c.utf8('a'), second: c.utf16be('b') })
    const bytes = Names.encode({ first: 'é', second: 'é' })
    expect([...bytes]).toEqual([2, 2, 0xc3, 0xa9, 0, 0xe9])
    expect(Names.decode(bytes)).toEqual({ a: 2, b: 2, first: 'é', second: 'é' })
  })
})

test("without Node's routines, as in a browser, text gives the same values and errors", async () => {
  vi.resetModules()
  // The library looks for them as it loads. The rest of Buffer stays, for the test runner.
  vi.stubGlobal('Buffer', Object.create(Buffer, { prototype: { value: {} }, byteLength: { value: () => 0 } }))
  const Plain = (await import('./unicode.js').finally(vi.unstubAllGlobals)).utf8(c.u16le)
  for (const text of ['', 'plain', 'Zoë \ufffd', '\ufeff😀'.repeat(30), 'long '.repeat(30)]) {
    expect(Plain.encode(text).subarray(2)).toEqual(new TextEncoder().encode(text))
    expect(Plain.decode(Plain.encode(text))).toBe(text)
  }
  expect(() => Plain.decode(Uint8Array.of(1, 0, 0xc3))).toThrow('not valid UTF-8')
})
