// New tensors that read another's elements in some other order.
import type { AnyTensor } from '@shapewise/dim'
import { kindOf } from '@shapewise/dim/internal'
import { stretchedStrides, stridesOf } from './axes.js'
import { apartFrom, resultOf } from './storage.js'
import { copyStrided, type Layout, layoutOf } from './strided.js'

/** The elements that lie at `layout`, as a tensor of this shape. */
export function packed(
  operation: string,
  shape: readonly number[],
  layout: Layout,
  out?: AnyTensor,
): AnyTensor {
  const result = resultOf(operation, shape, kindOf(operation, layout.data), out)
  const { data } = apartFrom(operation, { shape: [layout.data.length], data: layout.data }, out)
  copyStrided(shape, { data, offset: layout.offset, strides: layout.strides }, layoutOf(result))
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
