// What the WebGPU test runs in the page. The function is sent there as text, so it uses nothing from outside.

export interface Job {
  /** It reads binding 0, or the vertices, and writes floats to binding 1. */
  readonly code: string
  readonly bytes: readonly number[]
  readonly outputs: number
  /** With the layout of a vertex buffer, one point is drawn. Without, `main` is dispatched. */
  readonly buffers?: GPUVertexBufferLayout[]
}

/** The floats that each job wrote, or the message with which WebGPU refused it. */
export async function runJobs(jobs: readonly Job[]): Promise<(number[] | string)[]> {
  const device = await (await navigator.gpu.requestAdapter())?.requestDevice()
  if (!device) throw new Error('Chromium has no WebGPU adapter.')
  const [MAP_READ, COPY_SRC, COPY_DST, VERTEX, UNIFORM, STORAGE, RENDER_ATTACHMENT] = [
    1, 4, 8, 32, 64, 128, 16,
  ]
  const results = []
  for (const { code, bytes, outputs, buffers } of jobs) {
    device.pushErrorScope('validation')
    const module = device.createShaderModule({ code })
    const input = device.createBuffer({ size: bytes.length, usage: COPY_DST | VERTEX | UNIFORM | STORAGE })
    const output = device.createBuffer({ size: 4 * outputs, usage: STORAGE | COPY_SRC })
    const readable = device.createBuffer({ size: 4 * outputs, usage: MAP_READ | COPY_DST })
    device.queue.writeBuffer(input, 0, new Uint8Array(bytes))
    const entries = [input, output].map((buffer, binding) => ({ binding, resource: { buffer } }))
    const encoder = device.createCommandEncoder()
    if (buffers) {
      const format = 'rgba8unorm'
      const pipeline = device.createRenderPipeline({
        layout: 'auto',
        vertex: { module, buffers },
        fragment: { module, targets: [{ format }] },
        primitive: { topology: 'point-list' },
      })
      const view = device.createTexture({ size: [1, 1], format, usage: RENDER_ATTACHMENT }).createView()
      const pass = encoder.beginRenderPass({
        colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }],
      })
      pass.setPipeline(pipeline)
      pass.setBindGroup(
        0,
        device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries: entries.slice(1) }),
      )
      pass.setVertexBuffer(0, input)
      // The second vertex, so that the stride counts too.
      pass.draw(1, 1, 1, 1)
      pass.end()
    } else {
      const pipeline = device.createComputePipeline({ layout: 'auto', compute: { module } })
      const pass = encoder.beginComputePass()
      pass.setPipeline(pipeline)
      pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }))
      pass.dispatchWorkgroups(1)
      pass.end()
    }
    encoder.copyBufferToBuffer(output, 0, readable, 0, 4 * outputs)
    device.queue.submit([encoder.finish()])
    const error = await device.popErrorScope()
    await readable.mapAsync(MAP_READ)
    results.push(error?.message ?? Array.from(new Float32Array(readable.getMappedRange())))
  }
  return results
}
