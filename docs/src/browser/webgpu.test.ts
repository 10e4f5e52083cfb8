// Shaders that are declared from codecs read back what the codecs wrote, on Chromium's software GPU.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, expect, test, vi } from 'vitest'
// The random structs are made with the package's source, and so must be declared with it.
import * as c from '../../../packages/codec/src/index.js'
import { gpuStructs } from '../../../packages/codec/src/testing/gpu-structs.js'
import { launchChromium, openPage, serveFolder } from '../../../scripts/browser.js'
import { type Job, runJobs } from './webgpu-page.js'

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 })

let page: Page

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'shapewise-webgpu-'))
  writeFileSync(join(folder, 'index.html'), '<!doctype html>')
  const [browser, site] = await Promise.all([launchChromium(['--enable-unsafe-webgpu']), serveFolder(folder)])
  ;({ page } = await openPage(browser, site))
  await page.goto(site.url)
  return () => Promise.all([browser.close(), site.close()]).finally(() => rmSync(folder, { recursive: true }))
})

const OUTPUT = '@group(0) @binding(1) var<storage, read_write> out: array<f32>;'

const storing = (expressions: readonly string[]) =>
  expressions.map((source, i) => `out[${i}] = f32(${source});`).join('\n')

/** A compute shader that evaluates expressions in `v`, which is a `T`. */
function reading(T: c.AnyCodec, space: string, bytes: Uint8Array, expressions: readonly string[]): Job {
  const code = `${c.toWgsl({ T })} @group(0) @binding(0) var<${space}> v: T; ${OUTPUT}
    @compute @workgroup_size(1) fn main() { ${storing(expressions)} }`
  return { code, bytes: [...bytes], outputs: expressions.length }
}

test.each([
  ['storage', c.wgslStorage],
  ['uniform', c.wgslUniform],
])('a shader reads every number of random %s structs', async (space, layout) => {
  const structs = gpuStructs(layout, 30)
  const jobs = structs.map(({ codec, bytes, leaves }) =>
    reading(
      codec,
      space,
      bytes,
      leaves.map(([path]) => `v${path}`),
    ),
  )
  expect(await page.evaluate(runJobs, jobs)).toEqual(
    structs.map(({ leaves }) => leaves.map(([, value]) => value)),
  )
})

test('a run-time array binds at bindingSize, and not at the size that is encoded', async () => {
  const T = c.struct(
    { color: c.vector(c.f32le, 4), list: c.array(c.f32le, c.toEnd) },
    { layout: c.wgslStorage },
  )
  const value = { color: [0, 0, 0, 0], list: [7] } as const
  const roomy = new Uint8Array(c.bindingSize(T, 1))
  T.write(value, roomy)
  const jobs = [roomy, T.encode(value)].map((bytes) => reading(T, 'storage', bytes, ['v.list[0]']))
  expect(await page.evaluate(runJobs, jobs)).toEqual([[7], expect.stringContaining('32')])
})

test("normalized numbers round as WGSL's pack functions do", async () => {
  const values = Array.from({ length: 41 }, (_, i) => Math.fround(Math.sin(i + 1)))
  const T = c.struct({ x: c.array(c.f32le, 41) })
  const formats = [
    ['pack4x8unorm(abs(vec4f(X))) & 255', (x: number) => c.u8.decode(c.unorm8.encode(Math.abs(x)))],
    ['pack4x8snorm(vec4f(X)) & 255', (x: number) => c.u8.decode(c.snorm8.encode(x))],
    ['pack2x16unorm(abs(vec2f(X))) & 65535', (x: number) => c.u16le.decode(c.unorm16le.encode(Math.abs(x)))],
    ['pack2x16snorm(vec2f(X)) & 65535', (x: number) => c.u16le.decode(c.snorm16le.encode(x))],
  ] as const
  const bytes = c.array(c.f32le, c.toEnd).encode(values)
  const jobs = formats.map(([source]) =>
    reading(
      T,
      'storage',
      bytes,
      values.map((_, i) => source.replace('X', `v.x[${i}]`)),
    ),
  )
  expect(await page.evaluate(runJobs, jobs)).toEqual(formats.map(([, ours]) => values.map(ours)))
})

/** An expression and its value. An integer that a float cannot hold is replaced by a remainder that it can. */
function asFloat(source: string, x: number): [string, number] {
  return Number.isInteger(x) && Math.fround(x) !== x ? [`${source} % 65521`, x % 65521] : [source, x]
}

test('a vertex shader receives every vertex format as we decode it', async () => {
  const narrow = [c.u8, c.i8, c.unorm8, c.snorm8, c.u16le, c.i16le, c.unorm16le, c.snorm16le, c.f16le]
  const ofCounts = (counts: number[]) => (scalar: unknown) =>
    counts.map((count) => (count === 1 ? scalar : c.vector(scalar as typeof c.u8, count)))
  const fields = [
    ...narrow.flatMap(ofCounts([1, 2, 4])),
    ...[c.u32le, c.i32le, c.f32le].flatMap(ofCounts([1, 2, 3, 4])),
    c.unorm10_10_10_2,
    c.unorm8x4_bgra,
  ] as c.Codec<number | number[], never, number>[]
  const bytes = Uint8Array.from({ length: 256 }, (_, i) => (37 * i + 11) % 241)

  // Three fields to a vertex keep within the limits of any device.
  const cases = Array.from({ length: Math.ceil(fields.length / 3) }, (_, n) => {
    const [a, b, z = c.f32le] = fields.slice(3 * n)
    const Vertex = c.struct({ a, b, z }, { layout: c.offsets({ a: 4, b: 20, z: 36 }, { size: 56 }) })
    const numbers = Object.entries(Vertex.read(bytes, Vertex.size).value).flatMap(([key, value]) =>
      Array.isArray(value) ? value.map((x, i) => asFloat(`v.${key}[${i}]`, x)) : [asFloat(`v.${key}`, value)],
    )
    const code = `${c.toWgslInput({ Vertex })} ${OUTPUT}
      struct Passed {
        @builtin(position) at: vec4f,
        ${numbers.map((_, i) => `@location(${i}) @interpolate(flat) n${i}: f32,`).join('')}
      }
      @vertex fn place(v: Vertex) -> Passed {
        return Passed(vec4f(0, 0, 0, 1), ${numbers.map(([source]) => `f32(${source})`)});
      }
      @fragment fn paint(passed: Passed) -> @location(0) vec4f {
        ${storing(numbers.map((_, i) => `passed.n${i}`))}
        return vec4f();
      }`
    const buffers = [c.vertexLayout(Vertex, { stepMode: n % 2 ? 'instance' : 'vertex' })]
    // A GPU may divide with an error in the last bits. The smallest step of a fraction is 30 times this tolerance.
    const expected = numbers.map(([, x]) => (Math.abs(x) < 1 ? expect.closeTo(x, 6) : x))
    return { job: { code, bytes: [...bytes], outputs: numbers.length, buffers }, expected }
  })
  const jobs = cases.map(({ job }) => job)
  expect(await page.evaluate(runJobs, jobs)).toEqual(cases.map(({ expected }) => expected))
})
