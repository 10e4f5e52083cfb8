// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'

/** Choosing between two numbers by their index leaves no branch for the processor to guess wrongly. */
const pair = /* @__PURE__ */ new Float64Array(2)

/** out[i] = a[i] + b[i] */
export function addInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) addIntoPlain(a, b, out)
  else addIntoOther(a, b, out)
}

function addIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = a[i] + b[i]
  }
  for (; i < n; i += 8) {
    out[i] = a[i] + b[i]
    out[i + 1] = a[i + 1] + b[i + 1]
    out[i + 2] = a[i + 2] + b[i + 2]
    out[i + 3] = a[i + 3] + b[i + 3]
    out[i + 4] = a[i + 4] + b[i + 4]
    out[i + 5] = a[i + 5] + b[i + 5]
    out[i + 6] = a[i + 6] + b[i + 6]
    out[i + 7] = a[i + 7] + b[i + 7]
  }
}

function addIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] + b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] + b[i]
      out[i + 1] = a[i + 1] + b[i + 1]
      out[i + 2] = a[i + 2] + b[i + 2]
      out[i + 3] = a[i + 3] + b[i + 3]
      out[i + 4] = a[i + 4] + b[i + 4]
      out[i + 5] = a[i + 5] + b[i + 5]
      out[i + 6] = a[i + 6] + b[i + 6]
      out[i + 7] = a[i + 7] + b[i + 7]
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] + b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] + b[i]
      out[i + 1] = a[i + 1] + b[i + 1]
      out[i + 2] = a[i + 2] + b[i + 2]
      out[i + 3] = a[i + 3] + b[i + 3]
      out[i + 4] = a[i + 4] + b[i + 4]
      out[i + 5] = a[i + 5] + b[i + 5]
      out[i + 6] = a[i + 6] + b[i + 6]
      out[i + 7] = a[i + 7] + b[i + 7]
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] + b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] + b[i]
      out[i + 1] = a[i + 1] + b[i + 1]
      out[i + 2] = a[i + 2] + b[i + 2]
      out[i + 3] = a[i + 3] + b[i + 3]
      out[i + 4] = a[i + 4] + b[i + 4]
      out[i + 5] = a[i + 5] + b[i + 5]
      out[i + 6] = a[i + 6] + b[i + 6]
      out[i + 7] = a[i + 7] + b[i + 7]
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = a[i] + b[i]
    }
  }
}

/** out[i] = a[i] - b[i] */
export function subInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) subIntoPlain(a, b, out)
  else subIntoOther(a, b, out)
}

function subIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = a[i] - b[i]
  }
  for (; i < n; i += 8) {
    out[i] = a[i] - b[i]
    out[i + 1] = a[i + 1] - b[i + 1]
    out[i + 2] = a[i + 2] - b[i + 2]
    out[i + 3] = a[i + 3] - b[i + 3]
    out[i + 4] = a[i + 4] - b[i + 4]
    out[i + 5] = a[i + 5] - b[i + 5]
    out[i + 6] = a[i + 6] - b[i + 6]
    out[i + 7] = a[i + 7] - b[i + 7]
  }
}

function subIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] - b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] - b[i]
      out[i + 1] = a[i + 1] - b[i + 1]
      out[i + 2] = a[i + 2] - b[i + 2]
      out[i + 3] = a[i + 3] - b[i + 3]
      out[i + 4] = a[i + 4] - b[i + 4]
      out[i + 5] = a[i + 5] - b[i + 5]
      out[i + 6] = a[i + 6] - b[i + 6]
      out[i + 7] = a[i + 7] - b[i + 7]
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] - b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] - b[i]
      out[i + 1] = a[i + 1] - b[i + 1]
      out[i + 2] = a[i + 2] - b[i + 2]
      out[i + 3] = a[i + 3] - b[i + 3]
      out[i + 4] = a[i + 4] - b[i + 4]
      out[i + 5] = a[i + 5] - b[i + 5]
      out[i + 6] = a[i + 6] - b[i + 6]
      out[i + 7] = a[i + 7] - b[i + 7]
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] - b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] - b[i]
      out[i + 1] = a[i + 1] - b[i + 1]
      out[i + 2] = a[i + 2] - b[i + 2]
      out[i + 3] = a[i + 3] - b[i + 3]
      out[i + 4] = a[i + 4] - b[i + 4]
      out[i + 5] = a[i + 5] - b[i + 5]
      out[i + 6] = a[i + 6] - b[i + 6]
      out[i + 7] = a[i + 7] - b[i + 7]
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = a[i] - b[i]
    }
  }
}

/** out[i] = a[i] * b[i] */
export function mulInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) mulIntoPlain(a, b, out)
  else mulIntoOther(a, b, out)
}

function mulIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = a[i] * b[i]
  }
  for (; i < n; i += 8) {
    out[i] = a[i] * b[i]
    out[i + 1] = a[i + 1] * b[i + 1]
    out[i + 2] = a[i + 2] * b[i + 2]
    out[i + 3] = a[i + 3] * b[i + 3]
    out[i + 4] = a[i + 4] * b[i + 4]
    out[i + 5] = a[i + 5] * b[i + 5]
    out[i + 6] = a[i + 6] * b[i + 6]
    out[i + 7] = a[i + 7] * b[i + 7]
  }
}

function mulIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * b[i]
      out[i + 1] = a[i + 1] * b[i + 1]
      out[i + 2] = a[i + 2] * b[i + 2]
      out[i + 3] = a[i + 3] * b[i + 3]
      out[i + 4] = a[i + 4] * b[i + 4]
      out[i + 5] = a[i + 5] * b[i + 5]
      out[i + 6] = a[i + 6] * b[i + 6]
      out[i + 7] = a[i + 7] * b[i + 7]
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * b[i]
      out[i + 1] = a[i + 1] * b[i + 1]
      out[i + 2] = a[i + 2] * b[i + 2]
      out[i + 3] = a[i + 3] * b[i + 3]
      out[i + 4] = a[i + 4] * b[i + 4]
      out[i + 5] = a[i + 5] * b[i + 5]
      out[i + 6] = a[i + 6] * b[i + 6]
      out[i + 7] = a[i + 7] * b[i + 7]
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * b[i]
      out[i + 1] = a[i + 1] * b[i + 1]
      out[i + 2] = a[i + 2] * b[i + 2]
      out[i + 3] = a[i + 3] * b[i + 3]
      out[i + 4] = a[i + 4] * b[i + 4]
      out[i + 5] = a[i + 5] * b[i + 5]
      out[i + 6] = a[i + 6] * b[i + 6]
      out[i + 7] = a[i + 7] * b[i + 7]
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = a[i] * b[i]
    }
  }
}

/** out[i] = a[i] / b[i] */
export function divInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) divIntoPlain(a, b, out)
  else divIntoOther(a, b, out)
}

function divIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = a[i] / b[i]
  }
  for (; i < n; i += 8) {
    out[i] = a[i] / b[i]
    out[i + 1] = a[i + 1] / b[i + 1]
    out[i + 2] = a[i + 2] / b[i + 2]
    out[i + 3] = a[i + 3] / b[i + 3]
    out[i + 4] = a[i + 4] / b[i + 4]
    out[i + 5] = a[i + 5] / b[i + 5]
    out[i + 6] = a[i + 6] / b[i + 6]
    out[i + 7] = a[i + 7] / b[i + 7]
  }
}

function divIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] / b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] / b[i]
      out[i + 1] = a[i + 1] / b[i + 1]
      out[i + 2] = a[i + 2] / b[i + 2]
      out[i + 3] = a[i + 3] / b[i + 3]
      out[i + 4] = a[i + 4] / b[i + 4]
      out[i + 5] = a[i + 5] / b[i + 5]
      out[i + 6] = a[i + 6] / b[i + 6]
      out[i + 7] = a[i + 7] / b[i + 7]
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] / b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] / b[i]
      out[i + 1] = a[i + 1] / b[i + 1]
      out[i + 2] = a[i + 2] / b[i + 2]
      out[i + 3] = a[i + 3] / b[i + 3]
      out[i + 4] = a[i + 4] / b[i + 4]
      out[i + 5] = a[i + 5] / b[i + 5]
      out[i + 6] = a[i + 6] / b[i + 6]
      out[i + 7] = a[i + 7] / b[i + 7]
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] / b[i]
    }
    for (; i < n; i += 8) {
      out[i] = a[i] / b[i]
      out[i + 1] = a[i + 1] / b[i + 1]
      out[i + 2] = a[i + 2] / b[i + 2]
      out[i + 3] = a[i + 3] / b[i + 3]
      out[i + 4] = a[i + 4] / b[i + 4]
      out[i + 5] = a[i + 5] / b[i + 5]
      out[i + 6] = a[i + 6] / b[i + 6]
      out[i + 7] = a[i + 7] / b[i + 7]
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = a[i] / b[i]
    }
  }
}

/** out[i] = Math.min(a[i], b[i]) */
export function minInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) minIntoPlain(a, b, out)
  else minIntoOther(a, b, out)
}

function minIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let x: number
  let y: number
  let i = 0
  for (const stop = n & 3; i < stop; i++) {
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
  }
  for (; i < n; i += 4) {
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    pair[1] = x = a[i + 1]
    pair[0] = y = b[i + 1]
    out[i + 1] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    pair[1] = x = a[i + 2]
    pair[0] = y = b[i + 2]
    out[i + 2] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    pair[1] = x = a[i + 3]
    pair[0] = y = b[i + 3]
    out[i + 3] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
  }
}

function minIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 3; i < stop; i++) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    }
    for (; i < n; i += 4) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 1]
      pair[0] = y = b[i + 1]
      out[i + 1] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 2]
      pair[0] = y = b[i + 2]
      out[i + 2] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 3]
      pair[0] = y = b[i + 3]
      out[i + 3] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 3; i < stop; i++) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    }
    for (; i < n; i += 4) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 1]
      pair[0] = y = b[i + 1]
      out[i + 1] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 2]
      pair[0] = y = b[i + 2]
      out[i + 2] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 3]
      pair[0] = y = b[i + 3]
      out[i + 3] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 3; i < stop; i++) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    }
    for (; i < n; i += 4) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 1]
      pair[0] = y = b[i + 1]
      out[i + 1] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 2]
      pair[0] = y = b[i + 2]
      out[i + 2] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      pair[1] = x = a[i + 3]
      pair[0] = y = b[i + 3]
      out[i + 3] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    }
  } else {
    const n = out.length
    let x: number
    let y: number
    for (let i = 0; i < n; i++) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    }
  }
}

/** out[i] = Math.max(a[i], b[i]) */
export function maxInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) maxIntoPlain(a, b, out)
  else maxIntoOther(a, b, out)
}

function maxIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let x: number
  let y: number
  let i = 0
  for (const stop = n & 3; i < stop; i++) {
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
  }
  for (; i < n; i += 4) {
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    pair[1] = x = a[i + 1]
    pair[0] = y = b[i + 1]
    out[i + 1] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    pair[1] = x = a[i + 2]
    pair[0] = y = b[i + 2]
    out[i + 2] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    pair[1] = x = a[i + 3]
    pair[0] = y = b[i + 3]
    out[i + 3] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
  }
}

function maxIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 3; i < stop; i++) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    }
    for (; i < n; i += 4) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 1]
      pair[0] = y = b[i + 1]
      out[i + 1] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 2]
      pair[0] = y = b[i + 2]
      out[i + 2] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 3]
      pair[0] = y = b[i + 3]
      out[i + 3] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 3; i < stop; i++) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    }
    for (; i < n; i += 4) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 1]
      pair[0] = y = b[i + 1]
      out[i + 1] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 2]
      pair[0] = y = b[i + 2]
      out[i + 2] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 3]
      pair[0] = y = b[i + 3]
      out[i + 3] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 3; i < stop; i++) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    }
    for (; i < n; i += 4) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 1]
      pair[0] = y = b[i + 1]
      out[i + 1] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 2]
      pair[0] = y = b[i + 2]
      out[i + 2] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      pair[1] = x = a[i + 3]
      pair[0] = y = b[i + 3]
      out[i + 3] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    }
  } else {
    const n = out.length
    let x: number
    let y: number
    for (let i = 0; i < n; i++) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    }
  }
}

/** out[i] = 0 - a[i] */
export function negateInto(a: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) negateIntoPlain(a, out)
  else negateIntoOther(a, out)
}

function negateIntoPlain(a: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = 0 - a[i]
  }
  for (; i < n; i += 8) {
    out[i] = 0 - a[i]
    out[i + 1] = 0 - a[i + 1]
    out[i + 2] = 0 - a[i + 2]
    out[i + 3] = 0 - a[i + 3]
    out[i + 4] = 0 - a[i + 4]
    out[i + 5] = 0 - a[i + 5]
    out[i + 6] = 0 - a[i + 6]
    out[i + 7] = 0 - a[i + 7]
  }
}

function negateIntoOther(a: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = 0 - a[i]
    }
    for (; i < n; i += 8) {
      out[i] = 0 - a[i]
      out[i + 1] = 0 - a[i + 1]
      out[i + 2] = 0 - a[i + 2]
      out[i + 3] = 0 - a[i + 3]
      out[i + 4] = 0 - a[i + 4]
      out[i + 5] = 0 - a[i + 5]
      out[i + 6] = 0 - a[i + 6]
      out[i + 7] = 0 - a[i + 7]
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = 0 - a[i]
    }
    for (; i < n; i += 8) {
      out[i] = 0 - a[i]
      out[i + 1] = 0 - a[i + 1]
      out[i + 2] = 0 - a[i + 2]
      out[i + 3] = 0 - a[i + 3]
      out[i + 4] = 0 - a[i + 4]
      out[i + 5] = 0 - a[i + 5]
      out[i + 6] = 0 - a[i + 6]
      out[i + 7] = 0 - a[i + 7]
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = 0 - a[i]
    }
    for (; i < n; i += 8) {
      out[i] = 0 - a[i]
      out[i + 1] = 0 - a[i + 1]
      out[i + 2] = 0 - a[i + 2]
      out[i + 3] = 0 - a[i + 3]
      out[i + 4] = 0 - a[i + 4]
      out[i + 5] = 0 - a[i + 5]
      out[i + 6] = 0 - a[i + 6]
      out[i + 7] = 0 - a[i + 7]
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = 0 - a[i]
    }
  }
}

/** out[i] = a[i] * factor */
export function scaleInto(a: ArrayLike<number>, factor: number, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) scaleIntoPlain(a, factor, out)
  else scaleIntoOther(a, factor, out)
}

function scaleIntoPlain(a: number[], factor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = a[i] * factor
  }
  for (; i < n; i += 8) {
    out[i] = a[i] * factor
    out[i + 1] = a[i + 1] * factor
    out[i + 2] = a[i + 2] * factor
    out[i + 3] = a[i + 3] * factor
    out[i + 4] = a[i + 4] * factor
    out[i + 5] = a[i + 5] * factor
    out[i + 6] = a[i + 6] * factor
    out[i + 7] = a[i + 7] * factor
  }
}

function scaleIntoOther(a: ArrayLike<number>, factor: number, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * factor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * factor
      out[i + 1] = a[i + 1] * factor
      out[i + 2] = a[i + 2] * factor
      out[i + 3] = a[i + 3] * factor
      out[i + 4] = a[i + 4] * factor
      out[i + 5] = a[i + 5] * factor
      out[i + 6] = a[i + 6] * factor
      out[i + 7] = a[i + 7] * factor
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * factor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * factor
      out[i + 1] = a[i + 1] * factor
      out[i + 2] = a[i + 2] * factor
      out[i + 3] = a[i + 3] * factor
      out[i + 4] = a[i + 4] * factor
      out[i + 5] = a[i + 5] * factor
      out[i + 6] = a[i + 6] * factor
      out[i + 7] = a[i + 7] * factor
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * factor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * factor
      out[i + 1] = a[i + 1] * factor
      out[i + 2] = a[i + 2] * factor
      out[i + 3] = a[i + 3] * factor
      out[i + 4] = a[i + 4] * factor
      out[i + 5] = a[i + 5] * factor
      out[i + 6] = a[i + 6] * factor
      out[i + 7] = a[i + 7] * factor
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = a[i] * factor
    }
  }
}

/** out[i] = a[i] + b[i] * factor */
export function addScaledInto(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  factor: number,
  out: MatData,
): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) addScaledIntoPlain(a, b, factor, out)
  else addScaledIntoOther(a, b, factor, out)
}

function addScaledIntoPlain(a: number[], b: number[], factor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = a[i] + b[i] * factor
  }
  for (; i < n; i += 8) {
    out[i] = a[i] + b[i] * factor
    out[i + 1] = a[i + 1] + b[i + 1] * factor
    out[i + 2] = a[i + 2] + b[i + 2] * factor
    out[i + 3] = a[i + 3] + b[i + 3] * factor
    out[i + 4] = a[i + 4] + b[i + 4] * factor
    out[i + 5] = a[i + 5] + b[i + 5] * factor
    out[i + 6] = a[i + 6] + b[i + 6] * factor
    out[i + 7] = a[i + 7] + b[i + 7] * factor
  }
}

function addScaledIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, factor: number, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] + b[i] * factor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] + b[i] * factor
      out[i + 1] = a[i + 1] + b[i + 1] * factor
      out[i + 2] = a[i + 2] + b[i + 2] * factor
      out[i + 3] = a[i + 3] + b[i + 3] * factor
      out[i + 4] = a[i + 4] + b[i + 4] * factor
      out[i + 5] = a[i + 5] + b[i + 5] * factor
      out[i + 6] = a[i + 6] + b[i + 6] * factor
      out[i + 7] = a[i + 7] + b[i + 7] * factor
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] + b[i] * factor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] + b[i] * factor
      out[i + 1] = a[i + 1] + b[i + 1] * factor
      out[i + 2] = a[i + 2] + b[i + 2] * factor
      out[i + 3] = a[i + 3] + b[i + 3] * factor
      out[i + 4] = a[i + 4] + b[i + 4] * factor
      out[i + 5] = a[i + 5] + b[i + 5] * factor
      out[i + 6] = a[i + 6] + b[i + 6] * factor
      out[i + 7] = a[i + 7] + b[i + 7] * factor
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] + b[i] * factor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] + b[i] * factor
      out[i + 1] = a[i + 1] + b[i + 1] * factor
      out[i + 2] = a[i + 2] + b[i + 2] * factor
      out[i + 3] = a[i + 3] + b[i + 3] * factor
      out[i + 4] = a[i + 4] + b[i + 4] * factor
      out[i + 5] = a[i + 5] + b[i + 5] * factor
      out[i + 6] = a[i + 6] + b[i + 6] * factor
      out[i + 7] = a[i + 7] + b[i + 7] * factor
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = a[i] + b[i] * factor
    }
  }
}

/** out[i] = a[i] * (1 - t) + b[i] * t */
export function lerpInto(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) lerpIntoPlain(a, b, t, out)
  else lerpIntoOther(a, b, t, out)
}

function lerpIntoPlain(a: number[], b: number[], t: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = a[i] * (1 - t) + b[i] * t
  }
  for (; i < n; i += 8) {
    out[i] = a[i] * (1 - t) + b[i] * t
    out[i + 1] = a[i + 1] * (1 - t) + b[i + 1] * t
    out[i + 2] = a[i + 2] * (1 - t) + b[i + 2] * t
    out[i + 3] = a[i + 3] * (1 - t) + b[i + 3] * t
    out[i + 4] = a[i + 4] * (1 - t) + b[i + 4] * t
    out[i + 5] = a[i + 5] * (1 - t) + b[i + 5] * t
    out[i + 6] = a[i + 6] * (1 - t) + b[i + 6] * t
    out[i + 7] = a[i + 7] * (1 - t) + b[i + 7] * t
  }
}

function lerpIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * (1 - t) + b[i] * t
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * (1 - t) + b[i] * t
      out[i + 1] = a[i + 1] * (1 - t) + b[i + 1] * t
      out[i + 2] = a[i + 2] * (1 - t) + b[i + 2] * t
      out[i + 3] = a[i + 3] * (1 - t) + b[i + 3] * t
      out[i + 4] = a[i + 4] * (1 - t) + b[i + 4] * t
      out[i + 5] = a[i + 5] * (1 - t) + b[i + 5] * t
      out[i + 6] = a[i + 6] * (1 - t) + b[i + 6] * t
      out[i + 7] = a[i + 7] * (1 - t) + b[i + 7] * t
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * (1 - t) + b[i] * t
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * (1 - t) + b[i] * t
      out[i + 1] = a[i + 1] * (1 - t) + b[i + 1] * t
      out[i + 2] = a[i + 2] * (1 - t) + b[i + 2] * t
      out[i + 3] = a[i + 3] * (1 - t) + b[i + 3] * t
      out[i + 4] = a[i + 4] * (1 - t) + b[i + 4] * t
      out[i + 5] = a[i + 5] * (1 - t) + b[i + 5] * t
      out[i + 6] = a[i + 6] * (1 - t) + b[i + 6] * t
      out[i + 7] = a[i + 7] * (1 - t) + b[i + 7] * t
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] * (1 - t) + b[i] * t
    }
    for (; i < n; i += 8) {
      out[i] = a[i] * (1 - t) + b[i] * t
      out[i + 1] = a[i + 1] * (1 - t) + b[i + 1] * t
      out[i + 2] = a[i + 2] * (1 - t) + b[i + 2] * t
      out[i + 3] = a[i + 3] * (1 - t) + b[i + 3] * t
      out[i + 4] = a[i + 4] * (1 - t) + b[i + 4] * t
      out[i + 5] = a[i + 5] * (1 - t) + b[i + 5] * t
      out[i + 6] = a[i + 6] * (1 - t) + b[i + 6] * t
      out[i + 7] = a[i + 7] * (1 - t) + b[i + 7] * t
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = a[i] * (1 - t) + b[i] * t
    }
  }
}

/** out[i] = a[i] / divisor */
export function divideByInto(a: ArrayLike<number>, divisor: number, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) divideByIntoPlain(a, divisor, out)
  else divideByIntoOther(a, divisor, out)
}

function divideByIntoPlain(a: number[], divisor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    out[i] = a[i] / divisor
  }
  for (; i < n; i += 8) {
    out[i] = a[i] / divisor
    out[i + 1] = a[i + 1] / divisor
    out[i + 2] = a[i + 2] / divisor
    out[i + 3] = a[i + 3] / divisor
    out[i + 4] = a[i + 4] / divisor
    out[i + 5] = a[i + 5] / divisor
    out[i + 6] = a[i + 6] / divisor
    out[i + 7] = a[i + 7] / divisor
  }
}

function divideByIntoOther(a: ArrayLike<number>, divisor: number, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] / divisor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] / divisor
      out[i + 1] = a[i + 1] / divisor
      out[i + 2] = a[i + 2] / divisor
      out[i + 3] = a[i + 3] / divisor
      out[i + 4] = a[i + 4] / divisor
      out[i + 5] = a[i + 5] / divisor
      out[i + 6] = a[i + 6] / divisor
      out[i + 7] = a[i + 7] / divisor
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] / divisor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] / divisor
      out[i + 1] = a[i + 1] / divisor
      out[i + 2] = a[i + 2] / divisor
      out[i + 3] = a[i + 3] / divisor
      out[i + 4] = a[i + 4] / divisor
      out[i + 5] = a[i + 5] / divisor
      out[i + 6] = a[i + 6] / divisor
      out[i + 7] = a[i + 7] / divisor
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      out[i] = a[i] / divisor
    }
    for (; i < n; i += 8) {
      out[i] = a[i] / divisor
      out[i + 1] = a[i + 1] / divisor
      out[i + 2] = a[i + 2] / divisor
      out[i + 3] = a[i + 3] / divisor
      out[i + 4] = a[i + 4] / divisor
      out[i + 5] = a[i + 5] / divisor
      out[i + 6] = a[i + 6] / divisor
      out[i + 7] = a[i + 7] / divisor
    }
  } else {
    const n = out.length
    for (let i = 0; i < n; i++) {
      out[i] = a[i] / divisor
    }
  }
}
