// Transforms, bounds and culling for buffers whose layouts the caller has checked.
import type { MatData } from '@shapewise/dim'
import { allocate } from '../memory/workspace.js'
import { VERTICES_MODULE } from '../modules/vertices.generated.js'
import { type Attribute, FEW, isFloat32, moduleFactory, packed, place, ranOnSimd, stream } from './stream.js'

/** What is done to a vertex after its product with the first three rows of a matrix. */
export type Finish = 'nothing' | 'divide by w' | 'normalize'

/** Addresses and strides are in bytes. */
interface VertexKernels {
  /** Transforms vertices in place. `finish` is 0, 1 or 2, in the order of {@link Finish}. */
  transform(count: number, m: number, finish: number, at: number, stride: number): void
  /**
   * Updates three groups of four floats: the least coordinates, the greatest, and a mask of those that met
   * NaN.
   */
  widenBox(count: number, box: number, at: number, stride: number): void
  /** Writes a byte for each sphere: 0 if it lies wholly behind one of six planes, and otherwise 1. */
  cull(count: number, planes: number, visible: number, at: number, stride: number): void
}

const vertexKernels = /* @__PURE__ */ moduleFactory<VertexKernels>(VERTICES_MODULE)

/** The factor that brings a vector to length 1, and 0 for a vector of zeros. */
export function unitFactor(x: number, y: number, z: number): number {
  const squares = x * x + y * y + z * z
  return squares > 0 ? 1 / Math.sqrt(squares) : 0
}

/** Copies the attributes that an operation leaves alone. */
export function keepOthers({ data, stride }: Attribute, width: number, out: MatData): void {
  if (stride === width || out === data) return
  if (Array.isArray(out)) for (let i = 0; i < data.length; i++) out[i] = data[i]
  else out.set(data)
}

function transformPlain(
  m: Float64Array,
  finish: Finish,
  { data, stride, offset }: Attribute,
  out: MatData,
): void {
  const { 0: xx, 1: xy, 2: xz, 3: xw, 4: yx, 5: yy, 6: yz, 7: yw } = m
  const { 8: zx, 9: zy, 10: zz, 11: zw, 12: tx, 13: ty, 14: tz, 15: tw } = m
  const divides = finish === 'divide by w'
  const normalizes = finish === 'normalize'
  for (let at = offset, end = data.length; at < end; at += stride) {
    const x = data[at]
    const y = data[at + 1]
    const z = data[at + 2]
    const movedX = xx * x + yx * y + zx * z + tx
    const movedY = xy * x + yy * y + zy * z + ty
    const movedZ = xz * x + yz * y + zz * z + tz
    let factor = 1
    if (divides) factor = 1 / (xw * x + yw * y + zw * z + tw)
    else if (normalizes) factor = unitFactor(movedX, movedY, movedZ)
    out[at] = movedX * factor
    out[at + 1] = movedY * factor
    out[at + 2] = movedZ * factor
  }
}

/** Multiplies each (x, y, z, 1) by a 4x4 matrix. `out` has the layout of `vertices`, and may be their buffer. */
export function transformVertices(
  operation: string,
  m: Float64Array,
  finish: Finish,
  vertices: Attribute,
  out: MatData,
): void {
  const count = vertices.data.length / vertices.stride
  const done =
    isFloat32(vertices) &&
    out instanceof Float32Array &&
    ranOnSimd(operation, vertexKernels, count >= FEW, (w) => {
      const matrix = place(w, m)
      const code = ['nothing', 'divide by w', 'normalize'].indexOf(finish)
      stream(w, count, [vertices], out, (n, [at]) =>
        w.kernels.transform(n, matrix, code, at, 4 * vertices.stride),
      )
    })
  if (done) return
  keepOthers(vertices, 3, out)
  transformPlain(m, finish, vertices, out)
}

/** The same for each (x, y, 1) and a 3x3 matrix, with the division by w. It has only a plain loop. */
export function transformPoints2d(m: Float64Array, points: Attribute, out: MatData): void {
  const { 0: xx, 1: xy, 2: xw, 3: yx, 4: yy, 5: yw, 6: tx, 7: ty, 8: tw } = m
  const { data, stride, offset } = points
  keepOthers(points, 2, out)
  for (let at = offset, end = data.length; at < end; at += stride) {
    const x = data[at]
    const y = data[at + 1]
    const factor = 1 / (xw * x + yw * y + tw)
    out[at] = (xx * x + yx * y + tx) * factor
    out[at + 1] = (xy * x + yy * y + ty) * factor
  }
}

function boundPlain({ data, stride, offset }: Attribute, min: MatData, max: MatData): void {
  let [minX, minY, minZ] = [Infinity, Infinity, Infinity]
  let [maxX, maxY, maxZ] = [-Infinity, -Infinity, -Infinity]
  for (let at = offset, end = data.length; at < end; at += stride) {
    minX = Math.min(minX, data[at])
    maxX = Math.max(maxX, data[at])
    minY = Math.min(minY, data[at + 1])
    maxY = Math.max(maxY, data[at + 1])
    minZ = Math.min(minZ, data[at + 2])
    maxZ = Math.max(maxZ, data[at + 2])
  }
  // Adding 0 turns -0 into 0, here and on SIMD, where the two compare as equal.
  ;[min[0], min[1], min[2]] = [minX + 0, minY + 0, minZ + 0]
  ;[max[0], max[1], max[2]] = [maxX + 0, maxY + 0, maxZ + 0]
}

/** Writes the least and the greatest of each coordinate, or NaN for a coordinate that is NaN in any vertex. */
export function boundVertices(operation: string, vertices: Attribute, min: MatData, max: MatData): void {
  const count = vertices.data.length / vertices.stride
  const done =
    isFloat32(vertices) &&
    ranOnSimd(operation, vertexKernels, count >= FEW, (w) => {
      const { f32 } = w.arena
      const box = allocate(w, 12, 'f32')
      f32
        .fill(Infinity, box, box + 4)
        .fill(-Infinity, box + 4, box + 8)
        .fill(0, box + 8, box + 12)
      stream(w, count, [vertices], undefined, (n, [at]) =>
        w.kernels.widenBox(n, 4 * box, at, 4 * vertices.stride),
      )
      for (let i = 0; i < 3; i++) {
        // The mask reads as 0 or as NaN.
        min[i] = f32[box + i] + f32[box + 8 + i]
        max[i] = f32[box + 4 + i] + f32[box + 8 + i]
      }
    })
  if (!done) boundPlain(vertices, min, max)
}

function cullPlain(planes: Float64Array, { data, stride, offset }: Attribute, out: Uint8Array): void {
  for (let i = 0, at = offset; i < out.length; i++, at += stride) {
    const x = data[at]
    const y = data[at + 1]
    const z = data[at + 2]
    const reach = -data[at + 3]
    let visible = 1
    for (let p = 0; p < 24 && visible === 1; p += 4) {
      if (planes[p] * x + planes[p + 1] * y + planes[p + 2] * z + planes[p + 3] < reach) visible = 0
    }
    out[i] = visible
  }
}

/**
 * For each (x, y, z, radius), writes 0 if it lies wholly behind one of six planes of four numbers, and else
 * 1.
 */
export function cullSpheres(
  operation: string,
  planes: Float64Array,
  spheres: Attribute,
  out: Uint8Array,
): void {
  const done =
    isFloat32(spheres) &&
    ranOnSimd(operation, vertexKernels, out.length >= FEW, (w) => {
      const sides = place(w, planes)
      stream(w, out.length, [{ ...packed(out, 1), isBlank: true }, spheres], out, (n, [visible, at]) =>
        w.kernels.cull(n, sides, visible, at, 4 * spheres.stride),
      )
    })
  if (!done) cullPlain(planes, spheres, out)
}
