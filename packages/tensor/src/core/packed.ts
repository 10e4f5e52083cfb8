// New tensors that read another's elements in some other order.
import type { AnyTensor } from '@shapewise/dim'
import { kindOf } from '@shapewise/dim/internal'
import { allocate, withWorkspace } from '@shapewise/kernels/internal'
import { stretchedStrides, stridesOf } from './axes.js'
import { planes as planesModule } from './modules.js'
import { apartFrom, resultOf } from './storage.js'
import { copyPlanes, eachPiece, extentOf, type Layout, layoutOf, type Planes, planesOf } from './strided.js'

/** More than this would leave working memory large for the sake of a copy. */
const MAX_STAGED_BYTES = 2 ** 26

/**
 * Rearranges in working memory, on SIMD, and says whether it has. That is several times quicker than JavaScript, even
 * with a copy in and a copy out, unless the result is small, has long runs, or takes little from a wide stretch.
 */
function packOnSimd(operation: string, planes: Planes, from: Layout, { shape, data }: AnyTensor): boolean {
  const size = data.BYTES_PER_ELEMENT
  if (data.length < 512 || planes.run * size >= 1024) return false
  const [first, last] = extentOf(shape, from)
  const span = last + 1 - first
  if (span > 8 * data.length || (span + data.length) * size > MAX_STAGED_BYTES) return false
  return withWorkspace(operation, planesModule, 0, (w) => {
    const { copyPlane } = w.kernels
    if (!copyPlane) return false
    const source = allocate(w, span * size, 'u8')
    const target = allocate(w, data.byteLength, 'u8')
    w.arena.u8.set(new Uint8Array(from.data.buffer, from.data.byteOffset + first * size, span * size), source)
    const [[fromGap, toGap], [fromStep, toStep]] = [planes.across.strides, planes.line.strides]
    eachPiece(planes, source / size + from.offset - first, target / size, (count, i, j) => {
      copyPlane(size, planes.across.size, count, i, fromGap, fromStep, j, toGap, toStep)
    })
    new Uint8Array(data.buffer, data.byteOffset).set(w.arena.u8.subarray(target, target + data.byteLength))
    return true
  })
}

/** The elements that lie at `layout`, as a tensor of this shape. */
export function packed(
  operation: string,
  shape: readonly number[],
  layout: Layout,
  out?: AnyTensor,
): AnyTensor {
  const result = resultOf(operation, shape, kindOf(operation, layout.data), out)
  if (result.data.length === 0) return result
  const target = layoutOf(result)
  const planes = planesOf(shape, layout.strides, target.strides)
  if (packOnSimd(operation, planes, layout, result)) return result
  const { data } = apartFrom(operation, { shape: [layout.data.length], data: layout.data }, out)
  copyPlanes(planes, { data, offset: layout.offset, strides: layout.strides }, target)
  return result
}

/** A tensor whose axis k is axis `order[k]` of `a`. */
export function reordered(
  operation: string,
  a: AnyTensor,
  order: readonly number[],
  out?: AnyTensor,
): AnyTensor {
  const strides = stridesOf(a.shape)
  const layout = { data: a.data, offset: 0, strides: order.map((axis) => strides[axis]) }
  const shape = order.map((axis) => a.shape[axis])
  return packed(operation, shape, layout, out)
}

/** `a`, broadcast to a shape. */
export function stretched(
  operation: string,
  a: AnyTensor,
  shape: readonly number[],
  out?: AnyTensor,
): AnyTensor {
  const strides = stretchedStrides(operation, a.shape, shape)
  return packed(operation, shape, { data: a.data, offset: 0, strides }, out)
}
