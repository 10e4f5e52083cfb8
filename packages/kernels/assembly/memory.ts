// The host passes positions and strides as counts of elements. Inside a kernel they become bytes.

export function bytes<T>(elements: usize): usize {
  return elements * sizeof<T>()
}

export function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1)
}

/** `sum + a * b`, rounded twice: fused multiply-add is not in baseline SIMD. */
export function addProduct<T>(sum: v128, a: v128, b: v128): v128 {
  return v128.add<T>(sum, v128.mul<T>(a, b))
}
