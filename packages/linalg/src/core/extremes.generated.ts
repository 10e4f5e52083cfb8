// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
/** The index of the extreme among the elements from `start` up to `end`. A `sign` of 1 seeks the largest. */
export function placeOfExtreme(a: ArrayLike<number>, start: number, end: number, sign: number): number {
  return Array.isArray(a)
    ? +placeOfExtremePlain(a, start, end, sign)
    : +placeOfExtremeOther(a, start, end, sign)
}

function placeOfExtremePlain(a: number[], start: number, end: number, sign: number): number {
  let place = start
  let best = Number.NEGATIVE_INFINITY
  for (let i = start; i < end; ) {
    while (
      i < end - 8 &&
      sign * a[i] <= best &&
      sign * a[i + 1] <= best &&
      sign * a[i + 2] <= best &&
      sign * a[i + 3] <= best &&
      sign * a[i + 4] <= best &&
      sign * a[i + 5] <= best &&
      sign * a[i + 6] <= best &&
      sign * a[i + 7] <= best
    )
      i += 8
    for (const stop = Math.min(i + 8, end); i < stop; i++) {
      const value = sign * a[i]
      if (value <= best) continue
      if (Number.isNaN(value)) return i
      best = value
      place = i
    }
  }
  return place
}

function placeOfExtremeOther(a: ArrayLike<number>, start: number, end: number, sign: number): number {
  if (a instanceof Float64Array) {
    return +placeOfExtremeFloat64(a, start, end, sign)
  } else if (a instanceof Float32Array) {
    return +placeOfExtremeFloat32(a, start, end, sign)
  } else {
    let place = start
    let best = Number.NEGATIVE_INFINITY
    for (let i = start; i < end; ) {
      for (const stop = Math.min(i + 1, end); i < stop; i++) {
        const value = sign * a[i]
        if (value <= best) continue
        if (Number.isNaN(value)) return i
        best = value
        place = i
      }
    }
    return place
  }
}

function placeOfExtremeFloat64(a: Float64Array, start: number, end: number, sign: number): number {
  let place = start
  let best = Number.NEGATIVE_INFINITY
  for (let i = start; i < end; ) {
    while (
      i < end - 8 &&
      sign * a[i] <= best &&
      sign * a[i + 1] <= best &&
      sign * a[i + 2] <= best &&
      sign * a[i + 3] <= best &&
      sign * a[i + 4] <= best &&
      sign * a[i + 5] <= best &&
      sign * a[i + 6] <= best &&
      sign * a[i + 7] <= best
    )
      i += 8
    for (const stop = Math.min(i + 8, end); i < stop; i++) {
      const value = sign * a[i]
      if (value <= best) continue
      if (Number.isNaN(value)) return i
      best = value
      place = i
    }
  }
  return place
}

function placeOfExtremeFloat32(a: Float32Array, start: number, end: number, sign: number): number {
  let place = start
  let best = Number.NEGATIVE_INFINITY
  for (let i = start; i < end; ) {
    while (
      i < end - 8 &&
      sign * a[i] <= best &&
      sign * a[i + 1] <= best &&
      sign * a[i + 2] <= best &&
      sign * a[i + 3] <= best &&
      sign * a[i + 4] <= best &&
      sign * a[i + 5] <= best &&
      sign * a[i + 6] <= best &&
      sign * a[i + 7] <= best
    )
      i += 8
    for (const stop = Math.min(i + 8, end); i < stop; i++) {
      const value = sign * a[i]
      if (value <= best) continue
      if (Number.isNaN(value)) return i
      best = value
      place = i
    }
  }
  return place
}
