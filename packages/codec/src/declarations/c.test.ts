import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as c from '../index.js'
import { cTypes } from '../testing/c-structs.js'
import { gpuStructs } from '../testing/gpu-structs.js'
import { onBothPaths, toHex } from '../testing/paths.js'
import { isInstalled, outputOf } from '../testing/programs.js'

/** Compiles and runs a program that fills in a value of each type `T0`, `T1`, ... and prints its bytes. */
function bytesFromGcc(header: string, assignments: readonly string[]): string[] {
  const blocks = assignments.map((statements, i) => `{ static T${i} v; ${statements} print(&v, sizeof v); }`)
  const program = `#include <stdio.h>
    #include "types.h"
    static void print(void *v, size_t size) {
      for (size_t i = 0; i < size; i++) printf("%02x", ((unsigned char *)v)[i]);
      puts("");
    }
    int main(void) { ${blocks.join('\n')} }`
  const compile = ['gcc', '-std=c11', '-pedantic-errors', '-Wno-overflow', 'main.c', '-o', 'main']
  return outputOf({ 'types.h': header, 'main.c': program }, compile, ['./main']).trim().split('\n')
}

const headerOf = (types: readonly { codec: c.AnyCodec }[]) =>
  c.toCHeader(Object.fromEntries(types.map(({ codec }, i) => [`T${i}`, codec])))

describe.skipIf(!isInstalled('gcc') || process.arch !== 'x64' || process.platform === 'win32')(
  'gcc',
  { timeout: 120_000 },
  () => {
    const types = fc.sample(cTypes, { seed: 2016, numRuns: 400 })
    const assignments = types.map(({ assign }) => assign('v'))
    let expected: string[] | undefined

    /** The bytes under declarations that the library had no part in. */
    function reference(): string[] {
      const declarations = types.map(
        ({ pack, declare }, i) => `#pragma pack(${pack || ''})\ntypedef ${declare(`T${i}`)}`,
      )
      expected ??= bytesFromGcc(
        ['#include <stdbool.h>', '#include <stdint.h>', ...declarations].join('\n'),
        assignments,
      )
      return expected
    }

    onBothPaths(() => {
      test('gives random structs, unions and bit fields the bytes that we do', () => {
        for (const [i, { codec, value, declare, pack }] of types.entries()) {
          const about = `pack(${pack}) ${declare('v')}`
          const bytes = codec.encode(value)
          expect(toHex(bytes), about).toBe(reference()[i])
          const decoded = codec.decode(bytes)
          expect(decoded, about).toMatchObject(value as object)
          expect(toHex(codec.encode(decoded)), about).toBe(reference()[i])
        }
      })
    })

    test('gives them the same bytes under our header', () => {
      expect(bytesFromGcc(headerOf(types), assignments)).toEqual(reference())
    })

    test('accepts the assertions of structs with any other layout', () => {
      const Register = c.struct(
        { word: c.u32le, low: c.alias(c.u8) },
        { layout: c.offsets({ word: 4, low: 4 }) },
      )
      const mixed = {
        on: c.bool,
        port: c.u16be,
        name: c.ascii(3),
        reg: Register,
        level: c.snorm16le,
        pair: c.tuple(c.u8, c.f64le),
      }
      const statements =
        'v.on = true; v.port[1] = 80; v.name[0] = 65; v.reg.word = 7; v.level = -32767; v.pair.item1 = 2;'
      const value = { on: true, port: 80, name: 'A', reg: { word: 7 }, level: -1, pair: [0, 2] } as const
      const plain = [undefined, c.cLayout, c.pack(2)].map((layout) => ({
        codec: c.struct(mixed, { layout }),
      }))
      const gpu = [c.std140, c.wgslStorage].flatMap((layout) => gpuStructs(layout, 20))
      const Open = c.struct({ count: c.u8, items: c.array(c.u32le, 'count') }, { layout: c.cLayout })
      const all = [...plain, ...gpu, { codec: Open }]
      const printed = bytesFromGcc(
        headerOf(all),
        all.map((_, i) => (i < plain.length ? statements : '')),
      )
      expect(printed.slice(0, 3)).toEqual(plain.map(({ codec }) => toHex(codec.encode(value))))
      expect(printed.slice(3).map(({ length }) => length / 2)).toEqual([
        ...gpu.map(({ bytes }) => bytes.length),
        4,
      ])
    })

    test('refuses a header whose struct has drifted', () => {
      const header = c.toCHeader({ T0: c.struct({ a: c.u8, b: c.u32le }, { layout: c.cLayout }) })
      expect(() => bytesFromGcc(header.replace('uint32_t b', 'uint16_t b'), [''])).toThrow('offset of T0.b')
    })
  },
)

test.each(['int', 'NULL', '_Bool', 'uint8_t', 'INT32_MAX', 'a b', 'x; } evil; //', 'é', ''])(
  '%j is no name in C',
  (name) => {
    expect(() => c.toCHeader({ T: c.struct({ [name]: c.u8 }) })).toThrow(c.ArgumentError)
    expect(() => c.toCHeader({ [name]: c.struct({ a: c.u8 }) })).toThrow(c.ArgumentError)
  },
)

test('the names in an enum do not reach the header', () => {
  expect(c.toCHeader({ T: c.struct({ a: c.enumOf(c.u8, { '*/ evil': 1 }) }) })).not.toContain('evil')
})

test('a field of varying size is refused', () => {
  expect(() => c.toCHeader({ T: c.struct({ a: c.utf8(c.u8) }) })).toThrow('a to have a fixed size')
})
