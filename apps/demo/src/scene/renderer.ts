import { type Codec, type InferInput, type VertexFormat, vertexLayout } from '@shapewise/codec'
import type { Instances } from './anemone.js'
import { encodeBead } from './bead.js'
import { Paint, Placement, Uniforms, Vertex } from './layouts.js'
import { fragmentSource, vertexSource } from './shaders.js'

export type Draw = (uniforms: InferInput<typeof Uniforms>, instances: Instances) => void

/** WebGL's type for each format that the layouts use. All have four numbers, and the integers are normalized. */
const glTypes: Partial<Record<VertexFormat, 'BYTE' | 'UNSIGNED_BYTE' | 'SHORT' | 'FLOAT'>> = {
  snorm8x4: 'BYTE',
  unorm8x4: 'UNSIGNED_BYTE',
  snorm16x4: 'SHORT',
  float32x4: 'FLOAT',
}

function loadShaders(gl: WebGL2RenderingContext): void {
  const program = gl.createProgram()
  const sources = [
    [gl.VERTEX_SHADER, vertexSource],
    [gl.FRAGMENT_SHADER, fragmentSource],
  ] as const
  for (const [type, source] of sources) {
    const shader = gl.createShader(type)
    if (!shader) throw new Error('WebGL made no shader.')
    gl.shaderSource(shader, source)
    gl.compileShader(shader)
    gl.attachShader(program, shader)
  }
  gl.linkProgram(program)
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
    throw new Error(`The shaders did not link: ${gl.getProgramInfoLog(program)}`)
  }
  gl.useProgram(program)
}

/** Sets a context up to draw beads, all in one call. */
export function createRenderer(gl: WebGL2RenderingContext): Draw {
  let firstLocation = 0

  /** Makes a buffer of records that feeds the shader's next inputs, and gives the function that fills it. */
  function addBuffer(
    record: Codec<object, never, number>,
    stepMode: 'vertex' | 'instance',
  ): (bytes: Uint8Array) => void {
    const { arrayStride, attributes } = vertexLayout(record, { stepMode, firstLocation })
    const buffer = gl.createBuffer()
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer)
    for (const { format, offset, shaderLocation } of attributes) {
      const type = glTypes[format]
      if (!type) throw new Error(`No WebGL type is listed for ${format}.`)
      gl.enableVertexAttribArray(shaderLocation)
      gl.vertexAttribPointer(shaderLocation, 4, gl[type], type !== 'FLOAT', arrayStride, offset)
      gl.vertexAttribDivisor(shaderLocation, stepMode === 'instance' ? 1 : 0)
    }
    firstLocation += attributes.length
    return (bytes) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer)
      gl.bufferData(gl.ARRAY_BUFFER, bytes, stepMode === 'instance' ? gl.STREAM_DRAW : gl.STATIC_DRAW)
    }
  }

  loadShaders(gl)
  const bead = encodeBead()
  addBuffer(Vertex, 'vertex')(bead)
  const fillPlacements = addBuffer(Placement, 'instance')
  const fillPaints = addBuffer(Paint, 'instance')
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer())
  gl.enable(gl.DEPTH_TEST)
  gl.enable(gl.CULL_FACE)

  return (uniforms, { count, placements, paints }) => {
    gl.bufferData(gl.UNIFORM_BUFFER, Uniforms.encode(uniforms), gl.STREAM_DRAW)
    fillPlacements(placements)
    fillPaints(paints)
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight)
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
    gl.drawArraysInstanced(gl.TRIANGLES, 0, bead.length / Vertex.size, count)
  }
}
