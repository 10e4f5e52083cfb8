// What the GPU reads. These schemas fill the buffers, place the attributes and declare the shader's uniforms.
import { f32le, matrix, snorm8, snorm16le, std140, struct, unorm8, vector } from '@shapewise/codec'

/** A corner of the one mesh. A vertex format of narrow numbers has four of them, so the last is spare. */
export const Vertex = struct({ position: vector(snorm16le, 4), normal: vector(snorm8, 4) })

/** Where a bead is. A table of these is just what `transform.worldMatrices` writes. */
export const Placement = struct({ model: matrix(f32le, 4, 4) })

export const Paint = struct({ color: vector(unorm8, 4) })

export const Uniforms = struct(
  {
    viewProjection: matrix(f32le, 4, 4),
    eye: vector(f32le, 3),
    beadRadius: f32le,
    light: vector(f32le, 3),
  },
  { layout: std140 },
)
