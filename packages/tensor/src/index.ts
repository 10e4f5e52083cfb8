// Results have these types, so a library that depends on this package alone needs them for its declaration files.
export type {
  Add,
  Calculate,
  Dim,
  Div,
  Mat,
  Mat32,
  Min,
  Mul,
  Sub,
  Tuple,
  TypedArray,
  Vec,
} from '@shapewise/dim'
export {
  type AnyTensor,
  ArgumentError,
  DimensionError,
  type Floats,
  type Shape,
  type Tensor,
} from '@shapewise/dim'
export { TooLargeError } from '@shapewise/kernels'
export { fromVec, item, type NestedArrays, toArray, toVec } from './convert/arrays.js'
export { type FormatOptions, format } from './convert/format.js'
export { fromGrid, fromImage, fromMat, toGrid, toImage, toMat } from './convert/siblings.js'
export { arange, filled, identity, init, linspace, oneHot, ones, zeros, zerosLike } from './create/filled.js'
export { cast, copy, from, of, sized } from './create/from.js'
export {
  type NormalOptions,
  type RandomOptions,
  randomNormal,
  randomPermutation,
  randomUniform,
  type UniformOptions,
} from './create/random.js'
export { add, clip, div, maximum, minimum, mul, pow, sub } from './elementwise/arithmetic.js'
export { cos, sin } from './elementwise/circular.js'
export { equal, greater, greaterOrEqual, less, lessOrEqual, notEqual, where } from './elementwise/compare.js'
export { exp, expm1, log, log1p, map, sigmoid, sqrt, tan, tanh } from './elementwise/functions.js'
export { abs, ceil, floor, negate, relu, round, sign } from './elementwise/signs.js'
export { get, set } from './layout/access.js'
export { gather, gatherAlong } from './layout/gather.js'
export { concat, split, stack } from './layout/join.js'
export { type PadOptions, pad } from './layout/pad.js'
export { broadcastTo, permute, swapAxes, transpose } from './layout/permute.js'
export { expandDims, reshape, squeeze } from './layout/reshape.js'
export { setSlice, slice } from './layout/slice.js'
export { einsum } from './product/einsum.js'
export { matmul } from './product/matmul.js'
export { approxEquals } from './reduce/approx.js'
export { cumsum } from './reduce/cumsum.js'
export { argmax, argmin, max, min } from './reduce/extremes.js'
export { logSoftmax, softmax } from './reduce/softmax.js'
export { deviation, mean, prod, sum, type VarianceOptions, variance } from './reduce/totals.js'
export type { Floating, Promoted, Stored, Widened } from './types/elements.js'
export type { ReduceOptions } from './types/reduce.js'
export type { Count } from './types/rules.js'
export type { Selection } from './types/slice.js'
