import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../scripts/shared-data.js'
import { Stl, Triangle } from './stl.js'

test('a triangle takes 50 bytes', () => {
  expect(Triangle.size).toBe(50)
})

describe.skipIf(!hasSharedData)('public files', () => {
  test.each([
    ['Cube', 12],
    ['HalfDonut', 288],
    ['Moon', 116],
  ])('%s', (name, count) => {
    const bytes = readSharedData(`stl/${name}.stl`)
    const value = Stl.decode(bytes)
    expect(value.triangles).toHaveLength(count)
    expect(value.triangles[1].vertices[2][0]).toBe(new DataView(bytes.buffer).getFloat32(84 + 50 + 36, true))
    expect(Stl.encode(value)).toEqual(bytes)
  })
})
