// Linear blend skinning, for buffers whose layouts and joint indices the caller has checked.
import { SKIN_MODULE } from '../modules/skin.generated.js'
import { type Attribute, FEW, moduleFactory, place, ranOnSimd, stream, strideInBytes } from './stream.js'
import { keepOthers, unitFactor } from './vertices.js'

/** Addresses and strides are in bytes. */
interface SkinKernels {
  /** Skins vertices in place. */
  skin(
    count: number,
    matrices: number,
    normalizes: boolean,
    at: number,
    stride: number,
    weights: number,
    weightStride: number,
    joints: number,
    jointStride: number,
    jointBytes: number,
  ): void
}

const skinKernels = /* @__PURE__ */ moduleFactory<SkinKernels>(SKIN_MODULE)

/** Which four matrices move each vertex, and by how much. */
export interface Influences {
  readonly joints: Attribute<Uint8Array | Uint16Array>
  readonly weights: Attribute<Float32Array>
}

function skinPlain(
  m: Float64Array,
  { joints, weights }: Influences,
  normalizes: boolean,
  { data, stride, offset }: Attribute<Float32Array>,
  out: Float32Array,
): void {
  for (let i = 0, at = offset; at < data.length; i++, at += stride) {
    const x = data[at]
    const y = data[at + 1]
    const z = data[at + 2]
    let sumX = 0
    let sumY = 0
    let sumZ = 0
    for (let k = 0; k < 4; k++) {
      const j = 16 * joints.data[joints.offset + i * joints.stride + k]
      const weight = weights.data[weights.offset + i * weights.stride + k]
      sumX += weight * (m[j] * x + m[j + 4] * y + m[j + 8] * z + m[j + 12])
      sumY += weight * (m[j + 1] * x + m[j + 5] * y + m[j + 9] * z + m[j + 13])
      sumZ += weight * (m[j + 2] * x + m[j + 6] * y + m[j + 10] * z + m[j + 14])
    }
    const factor = normalizes ? unitFactor(sumX, sumY, sumZ) : 1
    out[at] = sumX * factor
    out[at + 1] = sumY * factor
    out[at + 2] = sumZ * factor
  }
}

/**
 * Moves each vertex by the weighted sum of four packed matrices. A normal is not translated, and ends at
 * length 1.
 * `out` has the layout of `vertices`, and may be their buffer.
 */
export function skinVertices(
  operation: string,
  matrices: Float32Array,
  influences: Influences,
  areNormals: boolean,
  vertices: Attribute<Float32Array>,
  out: Float32Array,
): void {
  const { joints, weights } = influences
  const count = vertices.data.length / vertices.stride
  const m = new Float64Array(matrices)
  if (areNormals) for (let at = 12; at < m.length; at += 16) m[at] = m[at + 1] = m[at + 2] = 0
  const done = ranOnSimd(operation, skinKernels, count >= FEW, (w) => {
    const palette = place(w, m)
    const [stride, weightStride, jointStride] = [vertices, weights, joints].map(strideInBytes)
    const jointBytes = joints.data.BYTES_PER_ELEMENT
    stream(w, count, [vertices, weights, joints], out, (n, [at, weight, joint]) =>
      w.kernels.skin(
        n,
        palette,
        areNormals,
        at,
        stride,
        weight,
        weightStride,
        joint,
        jointStride,
        jointBytes,
      ),
    )
  })
  if (done) return
  keepOthers(vertices, 3, out)
  skinPlain(m, influences, areNormals, vertices, out)
}
