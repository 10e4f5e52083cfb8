// What all element-wise functions do around their kernels: check the operands, and choose the types of element.
import type { AnyTensor } from '@shapewise/dim'
import { type Elements, fitsSingle, isBig, type Kind, type Scalar } from '@shapewise/dim/internal'
import { areSame, broadcastShapes } from '../core/axes.js'
import { floating, holds, isFloat, promoted, single } from '../core/elements.js'
import type { Kernel } from '../core/kernel.js'
import { stretched } from '../core/packed.js'
import { apartFrom, asNumbers, checkedKind, resultOf } from '../core/storage.js'
import { runBlocks } from './blocks.js'

export type Operand = AnyTensor | Scalar

/** What a result holds: the operands' own type of element, floats, or the bytes of a mask. */
export type Outcome = 'same' | 'floats' | 'mask'

/** An element-wise operation. */
export interface Elementwise<Gives extends Outcome = Outcome> extends Kernel {
  readonly gives: Gives
  /** The operation on 64-bit integers, which doubles cannot hold. One that gives floats needs none. */
  big?(x: bigint, y: bigint, mask: Scalar): bigint | boolean
  /** The kernel for integers, where that of floats would round before the result wraps around. */
  readonly integers?: Kernel
}

function isScalar(operand: Operand): operand is Scalar {
  return typeof operand === 'number' || typeof operand === 'bigint'
}

/** The type of element that the operands meet in. A number takes that of the tensors, as in NumPy. */
function workingKind(operation: string, { gives }: Elementwise, operands: readonly Operand[]): Kind {
  let kind: Kind | undefined
  for (const operand of operands) {
    if (isScalar(operand)) continue
    const own = checkedKind(operation, operand)
    kind = kind ? promoted(kind, own) : own
  }
  kind ??= Float64Array
  if (gives === 'floats') return floating(kind)
  // Bytes can be compared with 0.5 or with 300, though they cannot be added to them.
  const isForeign = (operand: Operand): boolean => isScalar(operand) && !holds(new kind(1), operand)
  return gives === 'mask' && operands.some(isForeign) ? Float64Array : kind
}

function runBig(
  operation: string,
  { big }: Elementwise,
  operands: readonly AnyTensor[],
  result: AnyTensor,
): void {
  const [x, y = x, mask = x] = operands.map((operand) => stretched(operation, operand, result.shape).data)
  const data: Elements = result.data
  for (let i = 0; i < data.length; i++) data[i] = big?.(x[i] as bigint, y[i] as bigint, mask[i]) as Scalar
}

/** Applies an operation to one or two operands, and to the checked `mask` of `where`. */
export function apply(
  operation: string,
  how: Elementwise,
  values: readonly Operand[],
  out: AnyTensor | undefined,
  mask?: AnyTensor,
): AnyTensor {
  const kind = workingKind(operation, how, values)
  const operands = values.map((value) =>
    isScalar(value) ? { shape: [], data: single(operation, kind, value) } : value,
  )
  let shape = operands[0].shape
  if (operands.length > 1 && !areSame(shape, operands[1].shape)) {
    shape = broadcastShapes(operation, shape, operands[1].shape)
  }
  if (mask) {
    shape = broadcastShapes(operation, shape, mask.shape)
    operands.push(mask)
  }
  const result = resultOf(operation, shape, how.gives === 'mask' ? Uint8Array : kind, out)
  if (isBig(kind)) runBig(operation, how, operands, result)
  else {
    runBlocks(operation, {
      kernel: (!isFloat(kind) && kind !== Uint8ClampedArray && how.integers) || how,
      operands: operands.map((a) =>
        a.data === result.data ? a : apartFrom(operation, asNumbers(operation, a), out),
      ),
      result,
      single: fitsSingle(kind),
      mask: mask ? values.length : how.gives === 'mask' ? 'result' : undefined,
    })
  }
  return result
}
