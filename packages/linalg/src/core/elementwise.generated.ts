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
  for (const stop = n & 7; i < stop; ) {
    out[i] = a[i] + b[i]
    i++
  }
  while (i < n) {
    out[i] = a[i] + b[i]
    i++
    out[i] = a[i] + b[i]
    i++
    out[i] = a[i] + b[i]
    i++
    out[i] = a[i] + b[i]
    i++
    out[i] = a[i] + b[i]
    i++
    out[i] = a[i] + b[i]
    i++
    out[i] = a[i] + b[i]
    i++
    out[i] = a[i] + b[i]
    i++
  }
}

function addIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] + b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] + b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] + b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
      out[i] = a[i] + b[i]
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = a[i] + b[i]
      i++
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
  for (const stop = n & 7; i < stop; ) {
    out[i] = a[i] - b[i]
    i++
  }
  while (i < n) {
    out[i] = a[i] - b[i]
    i++
    out[i] = a[i] - b[i]
    i++
    out[i] = a[i] - b[i]
    i++
    out[i] = a[i] - b[i]
    i++
    out[i] = a[i] - b[i]
    i++
    out[i] = a[i] - b[i]
    i++
    out[i] = a[i] - b[i]
    i++
    out[i] = a[i] - b[i]
    i++
  }
}

function subIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] - b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] - b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] - b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
      out[i] = a[i] - b[i]
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = a[i] - b[i]
      i++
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
  for (const stop = n & 7; i < stop; ) {
    out[i] = a[i] * b[i]
    i++
  }
  while (i < n) {
    out[i] = a[i] * b[i]
    i++
    out[i] = a[i] * b[i]
    i++
    out[i] = a[i] * b[i]
    i++
    out[i] = a[i] * b[i]
    i++
    out[i] = a[i] * b[i]
    i++
    out[i] = a[i] * b[i]
    i++
    out[i] = a[i] * b[i]
    i++
    out[i] = a[i] * b[i]
    i++
  }
}

function mulIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
      out[i] = a[i] * b[i]
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = a[i] * b[i]
      i++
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
  for (const stop = n & 7; i < stop; ) {
    out[i] = a[i] / b[i]
    i++
  }
  while (i < n) {
    out[i] = a[i] / b[i]
    i++
    out[i] = a[i] / b[i]
    i++
    out[i] = a[i] / b[i]
    i++
    out[i] = a[i] / b[i]
    i++
    out[i] = a[i] / b[i]
    i++
    out[i] = a[i] / b[i]
    i++
    out[i] = a[i] / b[i]
    i++
    out[i] = a[i] / b[i]
    i++
  }
}

function divIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] / b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] / b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] / b[i]
      i++
    }
    while (i < n) {
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
      out[i] = a[i] / b[i]
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = a[i] / b[i]
      i++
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
  for (const stop = n & 7; i < stop; ) {
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
  }
  while (i < n) {
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
    i++
  }
}

function minIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
    }
    while (i < n) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
    }
    while (i < n) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
    }
    while (i < n) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
    }
  } else {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    while (i < n) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x < y)] : Math.min(x, y)
      i++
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
  for (const stop = n & 7; i < stop; ) {
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
  }
  while (i < n) {
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
    pair[1] = x = a[i]
    pair[0] = y = b[i]
    out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
    i++
  }
}

function maxIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
    }
    while (i < n) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
    }
    while (i < n) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
    }
    while (i < n) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
    }
  } else {
    const n = out.length
    let x: number
    let y: number
    let i = 0
    while (i < n) {
      pair[1] = x = a[i]
      pair[0] = y = b[i]
      out[i] = Math.abs(x - y) > 0 ? pair[+(x > y)] : Math.max(x, y)
      i++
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
  for (const stop = n & 7; i < stop; ) {
    out[i] = 0 - a[i]
    i++
  }
  while (i < n) {
    out[i] = 0 - a[i]
    i++
    out[i] = 0 - a[i]
    i++
    out[i] = 0 - a[i]
    i++
    out[i] = 0 - a[i]
    i++
    out[i] = 0 - a[i]
    i++
    out[i] = 0 - a[i]
    i++
    out[i] = 0 - a[i]
    i++
    out[i] = 0 - a[i]
    i++
  }
}

function negateIntoOther(a: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = 0 - a[i]
      i++
    }
    while (i < n) {
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = 0 - a[i]
      i++
    }
    while (i < n) {
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = 0 - a[i]
      i++
    }
    while (i < n) {
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
      out[i] = 0 - a[i]
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = 0 - a[i]
      i++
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
  for (const stop = n & 7; i < stop; ) {
    out[i] = a[i] * factor
    i++
  }
  while (i < n) {
    out[i] = a[i] * factor
    i++
    out[i] = a[i] * factor
    i++
    out[i] = a[i] * factor
    i++
    out[i] = a[i] * factor
    i++
    out[i] = a[i] * factor
    i++
    out[i] = a[i] * factor
    i++
    out[i] = a[i] * factor
    i++
    out[i] = a[i] * factor
    i++
  }
}

function scaleIntoOther(a: ArrayLike<number>, factor: number, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * factor
      i++
    }
    while (i < n) {
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * factor
      i++
    }
    while (i < n) {
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * factor
      i++
    }
    while (i < n) {
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
      out[i] = a[i] * factor
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = a[i] * factor
      i++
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
  for (const stop = n & 7; i < stop; ) {
    out[i] = a[i] + b[i] * factor
    i++
  }
  while (i < n) {
    out[i] = a[i] + b[i] * factor
    i++
    out[i] = a[i] + b[i] * factor
    i++
    out[i] = a[i] + b[i] * factor
    i++
    out[i] = a[i] + b[i] * factor
    i++
    out[i] = a[i] + b[i] * factor
    i++
    out[i] = a[i] + b[i] * factor
    i++
    out[i] = a[i] + b[i] * factor
    i++
    out[i] = a[i] + b[i] * factor
    i++
  }
}

function addScaledIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, factor: number, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] + b[i] * factor
      i++
    }
    while (i < n) {
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] + b[i] * factor
      i++
    }
    while (i < n) {
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] + b[i] * factor
      i++
    }
    while (i < n) {
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
      out[i] = a[i] + b[i] * factor
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = a[i] + b[i] * factor
      i++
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
  for (const stop = n & 7; i < stop; ) {
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
  }
  while (i < n) {
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
    out[i] = a[i] * (1 - t) + b[i] * t
    i++
  }
}

function lerpIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
    }
    while (i < n) {
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
    }
    while (i < n) {
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
    }
    while (i < n) {
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = a[i] * (1 - t) + b[i] * t
      i++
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
  for (const stop = n & 7; i < stop; ) {
    out[i] = a[i] / divisor
    i++
  }
  while (i < n) {
    out[i] = a[i] / divisor
    i++
    out[i] = a[i] / divisor
    i++
    out[i] = a[i] / divisor
    i++
    out[i] = a[i] / divisor
    i++
    out[i] = a[i] / divisor
    i++
    out[i] = a[i] / divisor
    i++
    out[i] = a[i] / divisor
    i++
    out[i] = a[i] / divisor
    i++
  }
}

function divideByIntoOther(a: ArrayLike<number>, divisor: number, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] / divisor
      i++
    }
    while (i < n) {
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] / divisor
      i++
    }
    while (i < n) {
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    const n = out.length
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      out[i] = a[i] / divisor
      i++
    }
    while (i < n) {
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
      out[i] = a[i] / divisor
      i++
    }
  } else {
    const n = out.length
    let i = 0
    while (i < n) {
      out[i] = a[i] / divisor
      i++
    }
  }
}
