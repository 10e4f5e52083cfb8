import { expect, test } from 'vitest'
import * as c from '../index.js'
import { gpuStructs } from '../testing/gpu-structs.js'
import { isInstalled, outputOf } from '../testing/programs.js'

/** The offset that glslang gives to each member of a block, with the first index of a last array left out. */
function offsetsFromGlslang(source: string): Map<string, number> {
  const flags = ['-l', '-q', '--reflect-all-block-variables']
  const report = outputOf({ 'a.comp': `#version 450\n${source}` }, ['glslangValidator', ...flags, 'a.comp'])
  return new Map(
    [...report.matchAll(/^(\S+): offset (\d+)/gm)].map(([, path, offset]) => [path, Number(offset)]),
  )
}

const withGlslang = test.skipIf(!isInstalled('glslangValidator'))

withGlslang.each([
  ['std140', c.std140],
  ['std430', c.std430],
])(
  'glslang finds the numbers of random %s structs where we put them',
  (rule, layout) => {
    const structs = gpuStructs(layout, 60)
    const offsets = offsetsFromGlslang(`
    ${c.toGlsl(Object.fromEntries(structs.map(({ codec }, i) => [`T${i}`, codec])))}
    layout(${rule}) buffer Block { ${structs.map((_, i) => `T${i} v${i};`).join(' ')} float last; };
    void main() { last = 1.0; }`)
    let checked = 0
    for (const [i, { bytes, leaves, codec }] of structs.entries()) {
      const members = [...offsets].filter(([path]) => path.startsWith(`v${i}.`))
      const start = Math.min(...members.map(([, offset]) => offset))
      const [floats, integers] = [new Float32Array(bytes.buffer), new Uint32Array(bytes.buffer)]
      for (const [path, offset] of members.filter(([path]) => !path.includes('_padding'))) {
        const first = leaves.find(([leaf]) => `v${i}${leaf}`.startsWith(path))
        const word = (offset - start) / 4
        expect([floats[word], integers[word]], `${path} in ${c.toGlsl({ T: codec })}`).toContain(first?.[1])
        checked++
      }
    }
    expect(checked).toBeGreaterThan(200)
  },
  60_000,
)

withGlslang(
  'a struct with a run-time array is a buffer block',
  () => {
    const Lights = c.struct(
      { on: c.boolOf(c.u32le), scale: c.f64le, points: c.array(c.vector(c.f32le, 3), c.toEnd) },
      { layout: c.std430 },
    )
    const offsets = offsetsFromGlslang(
      `${c.toGlsl({ Lights })} void main() { if (on) points[0].x = float(scale); }`,
    )
    expect(Object.fromEntries(offsets)).toMatchObject({ on: 0, scale: 8, points: 16 })
  },
  60_000,
)

test.each(['sample', 'input', 'vec3', 'sampler2DArray', 'gl_Position', 'a__b', 'x; }'])(
  '%j is no name in GLSL',
  (name) => {
    expect(() => c.toGlsl({ T: c.struct({ [name]: c.f32le }, { layout: c.std140 }) })).toThrow(
      c.ArgumentError,
    )
  },
)

test.each([undefined, c.wgslUniform, c.cLayout])('a layout that GLSL lacks is refused: %#', (layout) => {
  expect(() => c.toGlsl({ T: c.struct({ a: c.f32le }, { layout }) })).toThrow('std140 or std430')
})
