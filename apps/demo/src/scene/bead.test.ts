import { array, toEnd } from '@shapewise/codec'
import { vec3 } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import { encodeBead } from './bead.js'
import { Vertex } from './layouts.js'

test('has eight different faces, each wound about its outward normal', () => {
  const vertices = array(Vertex, toEnd).decode(encodeBead())
  expect(vertices).toHaveLength(24)
  expect(new Set(vertices.map(({ normal }) => String(normal))).size).toBe(8)
  for (let first = 0; first < 24; first += 3) {
    const [a, b, c] = vertices.slice(first, first + 3).map(({ position }) => position.slice(0, 3))
    const normal = vertices[first].normal.slice(0, 3)
    expect(vec3.angle(vec3.cross(vec3.sub(b, a), vec3.sub(c, a)), normal)).toBeCloseTo(0)
    expect(vec3.dot(a, normal)).toBeGreaterThan(0)
  }
})
