import { array, toEnd } from '@shapewise/codec'
import { init } from '@shapewise/collections'
import { vec3 } from '@shapewise/linalg'
import { Vertex } from './layouts.js'

/** The eight faces of an octahedron inside the unit sphere, each counterclockwise as seen from outside. */
export function encodeBead(): Uint8Array {
  const vertices = init(8, (face) => face).flatMap((face) => {
    const [x, y, z] = vec3.of(face & 1 ? -1 : 1, face & 2 ? -1 : 1, face & 4 ? -1 : 1)
    const [nx, ny, nz] = vec3.normalize([x, y, z])
    const corners = [vec3.of(x, 0, 0), vec3.of(0, y, 0), vec3.of(0, 0, z)]
    if (x * y * z < 0) corners.reverse()
    return corners.map((corner) => ({ position: [...corner, 1] as const, normal: [nx, ny, nz, 0] as const }))
  })
  return array(Vertex, toEnd).encode(vertices)
}
