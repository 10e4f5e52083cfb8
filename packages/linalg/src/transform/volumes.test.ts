import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import * as mat from '../mat/index.js'
import {
  COUNTS,
  expectSameOnBothKernelSets,
  interleave,
  MANY,
  pack,
  randomItems,
} from '../testing/buffers.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import * as transform from './index.js'

describeOnBothKernelSets('volumes', () => {
  test.each(COUNTS)('bounds of %i points, in any storage and layout', (count) => {
    const points = randomItems(count, 3, 1)
    const extreme = (pick) => [0, 1, 2].map((i) => pick(...points.map((point) => point[i])))
    const expected = { min: extreme(Math.min), max: extreme(Math.max) }
    for (const buffer of [
      pack(points),
      points.flat(),
      interleave(
        points,
        points.map(() => [Number.NaN]),
      )[0],
    ]) {
      expect(transform.bounds(buffer)).toEqual(expected)
    }
    const out = { min: new Float32Array(3), max: [0, 0, 0] }
    expect(transform.bounds(pack(points), out)).toBe(out)
    expect([...out.min, ...out.max]).toEqual([...expected.min, ...expected.max])
  })

  test('a NaN spoils its own coordinate alone', () => {
    const points = new Float32Array(300).fill(-0).with(31, Number.NaN)
    expect(transform.bounds(points)).toEqual({ min: [0, Number.NaN, 0], max: [0, Number.NaN, 0] })
  })

  test.each([
    [{}, 8],
    [{ depth: 'webgpu' }, 8],
    [{ depth: 'webgpu', reversed: true }, Number.POSITIVE_INFINITY],
    [{ reversed: true }, Number.POSITIVE_INFINITY],
  ])('cullSpheres with %j and a far plane at %d', (clip, far) => {
    // The camera is at z = 5 and sees 45° to each side, so a side's distance has a closed form.
    const camera = mat.mul(
      transform.perspective(Math.PI / 2, 1, 2, far, clip),
      transform.translation([0, 0, -5]),
    )
    const spheres = randomItems(301, 4, 2).map(([x, y, z, r]) => [8 * x, 8 * y, 8 * z, Math.abs(r)])
    const expected = spheres.map(([x, y, z, radius]) => {
      const side = (5 - z - Math.max(Math.abs(x), Math.abs(y))) / Math.SQRT2
      return Number(Math.min(side, 5 - z - 2, far - (5 - z)) >= -radius)
    })
    expect(new Set(expected).size).toBe(2)
    for (const buffer of [pack(spheres), spheres.flat(), interleave(spheres)[0]]) {
      expect([...transform.cullSpheres(camera, buffer, clip)]).toEqual(expected)
    }
  })

  test('a sphere that is not a number stays in view', () => {
    const out = new Uint8Array(40)
    transform.cullSpheres(mat.identity(4), new Float32Array(160).fill(Number.NaN), undefined, out)
    expect(out).toEqual(new Uint8Array(40).fill(1))
  })
})

test('SIMD and plain JavaScript agree on many spheres', () => {
  const spheres = pack(randomItems(MANY, 4, 3))
  expectSameOnBothKernelSets(() => transform.cullSpheres(transform.perspective(1, 1, 0.1, 0.5), spheres))
  expectSameOnBothKernelSets(() =>
    pack(Object.values(transform.bounds({ data: spheres, stride: 4, offset: 1 }))),
  )
})

test('arguments are checked', () => {
  const [camera, spheres] = [mat.identity(4), new Float32Array(8)]
  expect(() => transform.bounds(spheres)).toThrow(DimensionError)
  expect(() => transform.bounds([1, 2, 3], { min: [0, 0, 0] })).toThrow(ArgumentError)
  expect(() => transform.cullSpheres(camera, spheres, {}, new Uint8Array(3))).toThrow(DimensionError)
  expect(() => transform.cullSpheres(camera, spheres, {}, [0, 0])).toThrow(ArgumentError)
  expect(() => transform.cullSpheres(camera, spheres, new Uint8Array(2))).toThrow(ArgumentError)
  expect(() => transform.cullSpheres(mat.filled(4, 4, Number.NaN), spheres)).toThrow(NotFiniteError)
})
