// Where results go.
import { type AnyTensor, ArgumentError, type TypedArray } from '@shapewise/dim'
import {
  checkSameShape,
  checkSizes,
  checkTensor,
  countOf,
  type Elements,
  isBig,
  type Kind,
  kindOf,
} from '@shapewise/dim/internal'
import { TooLargeError } from '@shapewise/kernels'
import { MAX_BYTES } from '@shapewise/kernels/internal'
import { areSame } from './axes.js'
import { promoted } from './elements.js'

/** Refuses an array that is over the limit, before any work is done towards it. */
export function checkRoom(operation: string, kind: Kind, length: number): void {
  const bytes = length * kind.BYTES_PER_ELEMENT
  if (bytes > MAX_BYTES) throw new TooLargeError(operation, bytes, MAX_BYTES)
}

/** A typed array of zeros. */
export function newData<D extends TypedArray>(operation: string, kind: Kind<D>, length: number): D {
  checkRoom(operation, kind, length)
  try {
    return new kind(length)
  } catch {
    // The platform has less to give than our limit.
    throw new TooLargeError(operation, length * kind.BYTES_PER_ELEMENT, MAX_BYTES)
  }
}

/** A tensor of zeros, which shares its shape with no other. */
export function newTensor<D extends TypedArray>(
  operation: string,
  shape: readonly number[],
  kind: Kind<D>,
): AnyTensor<D> {
  checkSizes(operation, shape)
  return { shape: shape.slice(), data: newData(operation, kind, countOf(shape)) }
}

/** The caller's `out`, checked, or else a new tensor. */
export function resultOf(
  operation: string,
  shape: readonly number[],
  kind: Kind,
  out: AnyTensor | undefined,
): AnyTensor {
  if (out === undefined) return newTensor(operation, shape, kind)
  if (checkedKind(operation, out) !== kind)
    throw new ArgumentError(operation, `an out of ${kind.name}`, out.data)
  if (!areSame(shape, out.shape)) checkSameShape(operation, shape, out.shape)
  return out
}

/** Checks a tensor, and returns the type of its elements. */
export function checkedKind(operation: string, a: AnyTensor): Kind {
  checkTensor(operation, a)
  return kindOf(operation, a.data)
}

/** `a` in an array of a kind that {@link promoted} or {@link floating} has chosen. It is copied only if need be. */
export function storedAs(operation: string, a: AnyTensor, kind: Kind): AnyTensor {
  const from = kindOf(operation, a.data)
  if (from === kind) return a
  const data: Elements = newData(operation, kind, a.data.length)
  if (isBig(from)) for (let i = 0; i < data.length; i++) data[i] = Number(a.data[i])
  else data.set(a.data)
  return { shape: a.shape, data: data as TypedArray }
}

/** `a` in an array that holds numbers, not bigints. */
export function asNumbers(operation: string, a: AnyTensor): AnyTensor {
  return isBig(kindOf(operation, a.data)) ? storedAs(operation, a, Float64Array) : a
}

function overlaps(a: TypedArray, b: TypedArray): boolean {
  return (
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  )
}

/** `a`, or a copy of it where writing to `out` could change it. */
export function apartFrom(operation: string, a: AnyTensor, out: AnyTensor | undefined): AnyTensor {
  if (out === undefined || !overlaps(a.data, out.data)) return a
  const copy = newTensor(operation, a.shape, kindOf(operation, a.data))
  ;(copy.data as Elements).set(a.data)
  return copy
}

/** The type of element that one or more tensors meet in. */
export function commonKind(operation: string, tensors: readonly AnyTensor[]): Kind {
  return tensors.map((a) => kindOf(operation, a.data)).reduce(promoted)
}
