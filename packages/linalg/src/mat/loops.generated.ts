// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'

/** Each column of `out` becomes that of `a` + `v`, element by element. */
export function addToEachColumn(a: ArrayLike<number>, v: number[], out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) addToEachColumnPlain(a, v, out)
  else addToEachColumnOther(a, v, out)
}

function addToEachColumnPlain(a: number[], v: number[], out: number[]): void {
  const rows = v.length
  for (let at = 0, n = out.length; at < n; at += rows) {
    let i = 0
    for (const stop = rows & 3; i < stop; ) {
      out[at + i] = a[at + i] + v[i]
      i++
    }
    while (i < rows) {
      out[at + i] = a[at + i] + v[i]
      i++
      out[at + i] = a[at + i] + v[i]
      i++
      out[at + i] = a[at + i] + v[i]
      i++
      out[at + i] = a[at + i] + v[i]
      i++
    }
  }
}

function addToEachColumnOther(a: ArrayLike<number>, v: number[], out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    const rows = v.length
    for (let at = 0, n = out.length; at < n; at += rows) {
      let i = 0
      for (const stop = rows & 3; i < stop; ) {
        out[at + i] = a[at + i] + v[i]
        i++
      }
      while (i < rows) {
        out[at + i] = a[at + i] + v[i]
        i++
        out[at + i] = a[at + i] + v[i]
        i++
        out[at + i] = a[at + i] + v[i]
        i++
        out[at + i] = a[at + i] + v[i]
        i++
      }
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    const rows = v.length
    for (let at = 0, n = out.length; at < n; at += rows) {
      let i = 0
      for (const stop = rows & 3; i < stop; ) {
        out[at + i] = a[at + i] + v[i]
        i++
      }
      while (i < rows) {
        out[at + i] = a[at + i] + v[i]
        i++
        out[at + i] = a[at + i] + v[i]
        i++
        out[at + i] = a[at + i] + v[i]
        i++
        out[at + i] = a[at + i] + v[i]
        i++
      }
    }
  } else {
    const rows = v.length
    for (let at = 0, n = out.length; at < n; at += rows) {
      let i = 0
      while (i < rows) {
        out[at + i] = a[at + i] + v[i]
        i++
      }
    }
  }
}

/** Each column of `out` becomes that of `a` * `v`, element by element. */
export function multiplyEachColumn(a: ArrayLike<number>, v: number[], out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) multiplyEachColumnPlain(a, v, out)
  else multiplyEachColumnOther(a, v, out)
}

function multiplyEachColumnPlain(a: number[], v: number[], out: number[]): void {
  const rows = v.length
  for (let at = 0, n = out.length; at < n; at += rows) {
    let i = 0
    for (const stop = rows & 3; i < stop; ) {
      out[at + i] = a[at + i] * v[i]
      i++
    }
    while (i < rows) {
      out[at + i] = a[at + i] * v[i]
      i++
      out[at + i] = a[at + i] * v[i]
      i++
      out[at + i] = a[at + i] * v[i]
      i++
      out[at + i] = a[at + i] * v[i]
      i++
    }
  }
}

function multiplyEachColumnOther(a: ArrayLike<number>, v: number[], out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    const rows = v.length
    for (let at = 0, n = out.length; at < n; at += rows) {
      let i = 0
      for (const stop = rows & 3; i < stop; ) {
        out[at + i] = a[at + i] * v[i]
        i++
      }
      while (i < rows) {
        out[at + i] = a[at + i] * v[i]
        i++
        out[at + i] = a[at + i] * v[i]
        i++
        out[at + i] = a[at + i] * v[i]
        i++
        out[at + i] = a[at + i] * v[i]
        i++
      }
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    const rows = v.length
    for (let at = 0, n = out.length; at < n; at += rows) {
      let i = 0
      for (const stop = rows & 3; i < stop; ) {
        out[at + i] = a[at + i] * v[i]
        i++
      }
      while (i < rows) {
        out[at + i] = a[at + i] * v[i]
        i++
        out[at + i] = a[at + i] * v[i]
        i++
        out[at + i] = a[at + i] * v[i]
        i++
        out[at + i] = a[at + i] * v[i]
        i++
      }
    }
  } else {
    const rows = v.length
    for (let at = 0, n = out.length; at < n; at += rows) {
      let i = 0
      while (i < rows) {
        out[at + i] = a[at + i] * v[i]
        i++
      }
    }
  }
}

/** Each row of `out` becomes that of `a` + `v`, element by element. */
export function addToEachRow(a: ArrayLike<number>, rows: number, v: number[], out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) addToEachRowPlain(a, rows, v, out)
  else addToEachRowOther(a, rows, v, out)
}

function addToEachRowPlain(a: number[], rows: number, v: number[], out: number[]): void {
  for (let j = 0; j < v.length; j++) {
    const operand = v[j]
    const end = (j + 1) * rows
    let i = j * rows
    for (const stop = j * rows + ((end - j * rows) & 7); i < stop; ) {
      out[i] = a[i] + operand
      i++
    }
    while (i < end) {
      out[i] = a[i] + operand
      i++
      out[i] = a[i] + operand
      i++
      out[i] = a[i] + operand
      i++
      out[i] = a[i] + operand
      i++
      out[i] = a[i] + operand
      i++
      out[i] = a[i] + operand
      i++
      out[i] = a[i] + operand
      i++
      out[i] = a[i] + operand
      i++
    }
  }
}

function addToEachRowOther(a: ArrayLike<number>, rows: number, v: number[], out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    for (let j = 0; j < v.length; j++) {
      const operand = v[j]
      const end = (j + 1) * rows
      let i = j * rows
      for (const stop = j * rows + ((end - j * rows) & 7); i < stop; ) {
        out[i] = a[i] + operand
        i++
      }
      while (i < end) {
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
      }
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    for (let j = 0; j < v.length; j++) {
      const operand = v[j]
      const end = (j + 1) * rows
      let i = j * rows
      for (const stop = j * rows + ((end - j * rows) & 7); i < stop; ) {
        out[i] = a[i] + operand
        i++
      }
      while (i < end) {
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
        out[i] = a[i] + operand
        i++
      }
    }
  } else {
    for (let j = 0; j < v.length; j++) {
      const operand = v[j]
      const end = (j + 1) * rows
      let i = j * rows
      while (i < end) {
        out[i] = a[i] + operand
        i++
      }
    }
  }
}

/** Each row of `out` becomes that of `a` * `v`, element by element. */
export function multiplyEachRow(a: ArrayLike<number>, rows: number, v: number[], out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) multiplyEachRowPlain(a, rows, v, out)
  else multiplyEachRowOther(a, rows, v, out)
}

function multiplyEachRowPlain(a: number[], rows: number, v: number[], out: number[]): void {
  for (let j = 0; j < v.length; j++) {
    const operand = v[j]
    const end = (j + 1) * rows
    let i = j * rows
    for (const stop = j * rows + ((end - j * rows) & 7); i < stop; ) {
      out[i] = a[i] * operand
      i++
    }
    while (i < end) {
      out[i] = a[i] * operand
      i++
      out[i] = a[i] * operand
      i++
      out[i] = a[i] * operand
      i++
      out[i] = a[i] * operand
      i++
      out[i] = a[i] * operand
      i++
      out[i] = a[i] * operand
      i++
      out[i] = a[i] * operand
      i++
      out[i] = a[i] * operand
      i++
    }
  }
}

function multiplyEachRowOther(a: ArrayLike<number>, rows: number, v: number[], out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    for (let j = 0; j < v.length; j++) {
      const operand = v[j]
      const end = (j + 1) * rows
      let i = j * rows
      for (const stop = j * rows + ((end - j * rows) & 7); i < stop; ) {
        out[i] = a[i] * operand
        i++
      }
      while (i < end) {
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
      }
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    for (let j = 0; j < v.length; j++) {
      const operand = v[j]
      const end = (j + 1) * rows
      let i = j * rows
      for (const stop = j * rows + ((end - j * rows) & 7); i < stop; ) {
        out[i] = a[i] * operand
        i++
      }
      while (i < end) {
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
        out[i] = a[i] * operand
        i++
      }
    }
  } else {
    for (let j = 0; j < v.length; j++) {
      const operand = v[j]
      const end = (j + 1) * rows
      let i = j * rows
      while (i < end) {
        out[i] = a[i] * operand
        i++
      }
    }
  }
}

/** Adds to `totals` the elements in each row, over the columns from `first` up to `last`. */
export function addRowElements(a: ArrayLike<number>, first: number, last: number, totals: number[]): void {
  if (Array.isArray(a)) addRowElementsPlain(a, first, last, totals)
  else addRowElementsOther(a, first, last, totals)
}

function addRowElementsPlain(a: number[], first: number, last: number, totals: number[]): void {
  const rows = totals.length
  let j = first
  for (; j < last - 3; j += 4) {
    const at = j * rows
    for (let i = 0; i < rows; i++) {
      totals[i] =
        totals[i] + a[at + i] + a[at + rows + i] + a[at + rows + rows + i] + a[at + rows + rows + rows + i]
    }
  }
  for (; j < last; j++) {
    const at = j * rows
    for (let i = 0; i < rows; i++) {
      totals[i] = totals[i] + a[at + i]
    }
  }
}

function addRowElementsOther(a: ArrayLike<number>, first: number, last: number, totals: number[]): void {
  if (a instanceof Float64Array) {
    const rows = totals.length
    let j = first
    for (; j < last - 3; j += 4) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] =
          totals[i] + a[at + i] + a[at + rows + i] + a[at + rows + rows + i] + a[at + rows + rows + rows + i]
      }
    }
    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] = totals[i] + a[at + i]
      }
    }
  } else if (a instanceof Float32Array) {
    const rows = totals.length
    let j = first
    for (; j < last - 3; j += 4) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] =
          totals[i] + a[at + i] + a[at + rows + i] + a[at + rows + rows + i] + a[at + rows + rows + rows + i]
      }
    }
    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] = totals[i] + a[at + i]
      }
    }
  } else {
    const rows = totals.length
    let j = first

    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] = totals[i] + a[at + i]
      }
    }
  }
}

/** Adds to `totals` the magnitudes in each row, over the columns from `first` up to `last`. */
export function addRowMagnitudes(a: ArrayLike<number>, first: number, last: number, totals: number[]): void {
  if (Array.isArray(a)) addRowMagnitudesPlain(a, first, last, totals)
  else addRowMagnitudesOther(a, first, last, totals)
}

function addRowMagnitudesPlain(a: number[], first: number, last: number, totals: number[]): void {
  const rows = totals.length
  let j = first
  for (; j < last - 3; j += 4) {
    const at = j * rows
    for (let i = 0; i < rows; i++) {
      totals[i] =
        totals[i] +
        Math.abs(a[at + i]) +
        Math.abs(a[at + rows + i]) +
        Math.abs(a[at + rows + rows + i]) +
        Math.abs(a[at + rows + rows + rows + i])
    }
  }
  for (; j < last; j++) {
    const at = j * rows
    for (let i = 0; i < rows; i++) {
      totals[i] = totals[i] + Math.abs(a[at + i])
    }
  }
}

function addRowMagnitudesOther(a: ArrayLike<number>, first: number, last: number, totals: number[]): void {
  if (a instanceof Float64Array) {
    const rows = totals.length
    let j = first
    for (; j < last - 3; j += 4) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] =
          totals[i] +
          Math.abs(a[at + i]) +
          Math.abs(a[at + rows + i]) +
          Math.abs(a[at + rows + rows + i]) +
          Math.abs(a[at + rows + rows + rows + i])
      }
    }
    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] = totals[i] + Math.abs(a[at + i])
      }
    }
  } else if (a instanceof Float32Array) {
    const rows = totals.length
    let j = first
    for (; j < last - 3; j += 4) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] =
          totals[i] +
          Math.abs(a[at + i]) +
          Math.abs(a[at + rows + i]) +
          Math.abs(a[at + rows + rows + i]) +
          Math.abs(a[at + rows + rows + rows + i])
      }
    }
    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] = totals[i] + Math.abs(a[at + i])
      }
    }
  } else {
    const rows = totals.length
    let j = first

    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        totals[i] = totals[i] + Math.abs(a[at + i])
      }
    }
  }
}

/** Adds each row's deviations from its mean to `drifts`, and their squares to `squares`. */
export function addRowDeviations(
  a: ArrayLike<number>,
  first: number,
  last: number,
  means: number[],
  drifts: number[],
  squares: number[],
): void {
  if (Array.isArray(a)) addRowDeviationsPlain(a, first, last, means, drifts, squares)
  else addRowDeviationsOther(a, first, last, means, drifts, squares)
}

function addRowDeviationsPlain(
  a: number[],
  first: number,
  last: number,
  means: number[],
  drifts: number[],
  squares: number[],
): void {
  const rows = means.length
  let j = first
  for (; j < last - 3; j += 4) {
    const at = j * rows
    for (let i = 0; i < rows; i++) {
      const mean = means[i]
      const d0 = a[at + i] - mean
      const d1 = a[at + rows + i] - mean
      const d2 = a[at + rows + rows + i] - mean
      const d3 = a[at + rows + rows + rows + i] - mean
      drifts[i] = drifts[i] + d0 + d1 + d2 + d3
      squares[i] = squares[i] + d0 * d0 + d1 * d1 + d2 * d2 + d3 * d3
    }
  }
  for (; j < last; j++) {
    const at = j * rows
    for (let i = 0; i < rows; i++) {
      const mean = means[i]
      const d0 = a[at + i] - mean
      drifts[i] = drifts[i] + d0
      squares[i] = squares[i] + d0 * d0
    }
  }
}

function addRowDeviationsOther(
  a: ArrayLike<number>,
  first: number,
  last: number,
  means: number[],
  drifts: number[],
  squares: number[],
): void {
  if (a instanceof Float64Array) {
    const rows = means.length
    let j = first
    for (; j < last - 3; j += 4) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        const mean = means[i]
        const d0 = a[at + i] - mean
        const d1 = a[at + rows + i] - mean
        const d2 = a[at + rows + rows + i] - mean
        const d3 = a[at + rows + rows + rows + i] - mean
        drifts[i] = drifts[i] + d0 + d1 + d2 + d3
        squares[i] = squares[i] + d0 * d0 + d1 * d1 + d2 * d2 + d3 * d3
      }
    }
    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        const mean = means[i]
        const d0 = a[at + i] - mean
        drifts[i] = drifts[i] + d0
        squares[i] = squares[i] + d0 * d0
      }
    }
  } else if (a instanceof Float32Array) {
    const rows = means.length
    let j = first
    for (; j < last - 3; j += 4) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        const mean = means[i]
        const d0 = a[at + i] - mean
        const d1 = a[at + rows + i] - mean
        const d2 = a[at + rows + rows + i] - mean
        const d3 = a[at + rows + rows + rows + i] - mean
        drifts[i] = drifts[i] + d0 + d1 + d2 + d3
        squares[i] = squares[i] + d0 * d0 + d1 * d1 + d2 * d2 + d3 * d3
      }
    }
    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        const mean = means[i]
        const d0 = a[at + i] - mean
        drifts[i] = drifts[i] + d0
        squares[i] = squares[i] + d0 * d0
      }
    }
  } else {
    const rows = means.length
    let j = first

    for (; j < last; j++) {
      const at = j * rows
      for (let i = 0; i < rows; i++) {
        const mean = means[i]
        const d0 = a[at + i] - mean
        drifts[i] = drifts[i] + d0
        squares[i] = squares[i] + d0 * d0
      }
    }
  }
}

/** Transposes `a` into other memory. Eight columns are read side by side, so that each write fills a cache line. */
export function transposeInto(a: ArrayLike<number>, rows: number, cols: number, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) transposeIntoPlain(a, rows, cols, out)
  else transposeIntoOther(a, rows, cols, out)
}

function transposeIntoPlain(a: number[], rows: number, cols: number, out: number[]): void {
  let j = 0
  for (; j < cols - 7; j += 8) {
    for (let from = j * rows, end = from + rows, to = j; from < end; from++, to += cols) {
      out[to] = a[from]
      out[to + 1] = a[from + 1 * rows]
      out[to + 2] = a[from + 2 * rows]
      out[to + 3] = a[from + 3 * rows]
      out[to + 4] = a[from + 4 * rows]
      out[to + 5] = a[from + 5 * rows]
      out[to + 6] = a[from + 6 * rows]
      out[to + 7] = a[from + 7 * rows]
    }
  }
  for (; j < cols; j++) {
    for (let from = j * rows, end = from + rows, to = j; from < end; from++, to += cols) {
      out[to] = a[from]
    }
  }
}

function transposeIntoOther(a: ArrayLike<number>, rows: number, cols: number, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    transposeIntoFloat64(a, rows, cols, out)
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    transposeIntoFloat32(a, rows, cols, out)
  } else {
    let j = 0

    for (; j < cols; j++) {
      for (let from = j * rows, end = from + rows, to = j; from < end; from++, to += cols) {
        out[to] = a[from]
      }
    }
  }
}

function transposeIntoFloat64(a: Float64Array, rows: number, cols: number, out: Float64Array): void {
  let j = 0
  for (; j < cols - 7; j += 8) {
    for (let from = j * rows, end = from + rows, to = j; from < end; from++, to += cols) {
      out[to] = a[from]
      out[to + 1] = a[from + 1 * rows]
      out[to + 2] = a[from + 2 * rows]
      out[to + 3] = a[from + 3 * rows]
      out[to + 4] = a[from + 4 * rows]
      out[to + 5] = a[from + 5 * rows]
      out[to + 6] = a[from + 6 * rows]
      out[to + 7] = a[from + 7 * rows]
    }
  }
  for (; j < cols; j++) {
    for (let from = j * rows, end = from + rows, to = j; from < end; from++, to += cols) {
      out[to] = a[from]
    }
  }
}

function transposeIntoFloat32(a: Float32Array, rows: number, cols: number, out: Float32Array): void {
  let j = 0
  for (; j < cols - 7; j += 8) {
    for (let from = j * rows, end = from + rows, to = j; from < end; from++, to += cols) {
      out[to] = a[from]
      out[to + 1] = a[from + 1 * rows]
      out[to + 2] = a[from + 2 * rows]
      out[to + 3] = a[from + 3 * rows]
      out[to + 4] = a[from + 4 * rows]
      out[to + 5] = a[from + 5 * rows]
      out[to + 6] = a[from + 6 * rows]
      out[to + 7] = a[from + 7 * rows]
    }
  }
  for (; j < cols; j++) {
    for (let from = j * rows, end = from + rows, to = j; from < end; from++, to += cols) {
      out[to] = a[from]
    }
  }
}

/** Writes the Kronecker product of `a`, which has `m` rows, and `b`, which has `n`. */
export function kronInto(
  a: ArrayLike<number>,
  m: number,
  b: ArrayLike<number>,
  n: number,
  out: MatData,
): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) kronIntoPlain(a, m, b, n, out)
  else kronIntoOther(a, m, b, n, out)
}

function kronIntoPlain(a: number[], m: number, b: number[], n: number, out: number[]): void {
  for (let column = 0, to = 0, end = out.length; to < end; column += m) {
    for (let from = 0; from < b.length; from += n) {
      for (let at = column; at < column + m; at++, to += n) {
        const factor = a[at]
        let i = 0
        for (const stop = n & 3; i < stop; ) {
          out[to + i] = factor * b[from + i]
          i++
        }
        while (i < n) {
          out[to + i] = factor * b[from + i]
          i++
          out[to + i] = factor * b[from + i]
          i++
          out[to + i] = factor * b[from + i]
          i++
          out[to + i] = factor * b[from + i]
          i++
        }
      }
    }
  }
}

function kronIntoOther(a: ArrayLike<number>, m: number, b: ArrayLike<number>, n: number, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && out instanceof Float64Array) {
    for (let column = 0, to = 0, end = out.length; to < end; column += m) {
      for (let from = 0; from < b.length; from += n) {
        for (let at = column; at < column + m; at++, to += n) {
          const factor = a[at]
          let i = 0
          for (const stop = n & 3; i < stop; ) {
            out[to + i] = factor * b[from + i]
            i++
          }
          while (i < n) {
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
          }
        }
      }
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    for (let column = 0, to = 0, end = out.length; to < end; column += m) {
      for (let from = 0; from < b.length; from += n) {
        for (let at = column; at < column + m; at++, to += n) {
          const factor = a[at]
          let i = 0
          for (const stop = n & 3; i < stop; ) {
            out[to + i] = factor * b[from + i]
            i++
          }
          while (i < n) {
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
          }
        }
      }
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    for (let column = 0, to = 0, end = out.length; to < end; column += m) {
      for (let from = 0; from < b.length; from += n) {
        for (let at = column; at < column + m; at++, to += n) {
          const factor = a[at]
          let i = 0
          for (const stop = n & 3; i < stop; ) {
            out[to + i] = factor * b[from + i]
            i++
          }
          while (i < n) {
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
            out[to + i] = factor * b[from + i]
            i++
          }
        }
      }
    }
  } else {
    for (let column = 0, to = 0, end = out.length; to < end; column += m) {
      for (let from = 0; from < b.length; from += n) {
        for (let at = column; at < column + m; at++, to += n) {
          const factor = a[at]
          let i = 0
          while (i < n) {
            out[to + i] = factor * b[from + i]
            i++
          }
        }
      }
    }
  }
}

/** The product of `a`, m by k, and `b`, k by n, into other memory. It is for small sizes. */
export function multiplyFew(
  m: number,
  k: number,
  n: number,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  out: MatData,
): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) multiplyFewPlain(m, k, n, a, b, out)
  else multiplyFewOther(m, k, n, a, b, out)
}

function multiplyFewPlain(m: number, k: number, n: number, a: number[], b: number[], out: number[]): void {
  for (let j = 0; j < n; j++) {
    let i = 0
    for (; i < m - 7; i += 8) {
      let sum0 = 0
      let sum1 = 0
      let sum2 = 0
      let sum3 = 0
      let sum4 = 0
      let sum5 = 0
      let sum6 = 0
      let sum7 = 0
      for (let p = 0, at = i; p < k; p++, at += m) {
        const factor = b[p + j * k]
        sum0 += a[at] * factor
        sum1 += a[at + 1] * factor
        sum2 += a[at + 2] * factor
        sum3 += a[at + 3] * factor
        sum4 += a[at + 4] * factor
        sum5 += a[at + 5] * factor
        sum6 += a[at + 6] * factor
        sum7 += a[at + 7] * factor
      }
      out[i + j * m] = sum0
      out[i + j * m + 1] = sum1
      out[i + j * m + 2] = sum2
      out[i + j * m + 3] = sum3
      out[i + j * m + 4] = sum4
      out[i + j * m + 5] = sum5
      out[i + j * m + 6] = sum6
      out[i + j * m + 7] = sum7
    }
    for (; i < m - 2; i += 3) {
      let sum0 = 0
      let sum1 = 0
      let sum2 = 0
      for (let p = 0, at = i; p < k; p++, at += m) {
        const factor = b[p + j * k]
        sum0 += a[at] * factor
        sum1 += a[at + 1] * factor
        sum2 += a[at + 2] * factor
      }
      out[i + j * m] = sum0
      out[i + j * m + 1] = sum1
      out[i + j * m + 2] = sum2
    }
    for (; i < m; i++) {
      let sum0 = 0
      for (let p = 0, at = i; p < k; p++, at += m) {
        const factor = b[p + j * k]
        sum0 += a[at] * factor
      }
      out[i + j * m] = sum0
    }
  }
}

function multiplyFewOther(
  m: number,
  k: number,
  n: number,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  out: MatData,
): void {
  if (a instanceof Float64Array && Array.isArray(b) && Array.isArray(out)) {
    for (let j = 0; j < n; j++) {
      let i = 0
      for (; i < m - 7; i += 8) {
        let sum0 = 0
        let sum1 = 0
        let sum2 = 0
        let sum3 = 0
        let sum4 = 0
        let sum5 = 0
        let sum6 = 0
        let sum7 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
          sum1 += a[at + 1] * factor
          sum2 += a[at + 2] * factor
          sum3 += a[at + 3] * factor
          sum4 += a[at + 4] * factor
          sum5 += a[at + 5] * factor
          sum6 += a[at + 6] * factor
          sum7 += a[at + 7] * factor
        }
        out[i + j * m] = sum0
        out[i + j * m + 1] = sum1
        out[i + j * m + 2] = sum2
        out[i + j * m + 3] = sum3
        out[i + j * m + 4] = sum4
        out[i + j * m + 5] = sum5
        out[i + j * m + 6] = sum6
        out[i + j * m + 7] = sum7
      }
      for (; i < m - 2; i += 3) {
        let sum0 = 0
        let sum1 = 0
        let sum2 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
          sum1 += a[at + 1] * factor
          sum2 += a[at + 2] * factor
        }
        out[i + j * m] = sum0
        out[i + j * m + 1] = sum1
        out[i + j * m + 2] = sum2
      }
      for (; i < m; i++) {
        let sum0 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
        }
        out[i + j * m] = sum0
      }
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    for (let j = 0; j < n; j++) {
      let i = 0
      for (; i < m - 7; i += 8) {
        let sum0 = 0
        let sum1 = 0
        let sum2 = 0
        let sum3 = 0
        let sum4 = 0
        let sum5 = 0
        let sum6 = 0
        let sum7 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
          sum1 += a[at + 1] * factor
          sum2 += a[at + 2] * factor
          sum3 += a[at + 3] * factor
          sum4 += a[at + 4] * factor
          sum5 += a[at + 5] * factor
          sum6 += a[at + 6] * factor
          sum7 += a[at + 7] * factor
        }
        out[i + j * m] = sum0
        out[i + j * m + 1] = sum1
        out[i + j * m + 2] = sum2
        out[i + j * m + 3] = sum3
        out[i + j * m + 4] = sum4
        out[i + j * m + 5] = sum5
        out[i + j * m + 6] = sum6
        out[i + j * m + 7] = sum7
      }
      for (; i < m - 2; i += 3) {
        let sum0 = 0
        let sum1 = 0
        let sum2 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
          sum1 += a[at + 1] * factor
          sum2 += a[at + 2] * factor
        }
        out[i + j * m] = sum0
        out[i + j * m + 1] = sum1
        out[i + j * m + 2] = sum2
      }
      for (; i < m; i++) {
        let sum0 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
        }
        out[i + j * m] = sum0
      }
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    for (let j = 0; j < n; j++) {
      let i = 0
      for (; i < m - 7; i += 8) {
        let sum0 = 0
        let sum1 = 0
        let sum2 = 0
        let sum3 = 0
        let sum4 = 0
        let sum5 = 0
        let sum6 = 0
        let sum7 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
          sum1 += a[at + 1] * factor
          sum2 += a[at + 2] * factor
          sum3 += a[at + 3] * factor
          sum4 += a[at + 4] * factor
          sum5 += a[at + 5] * factor
          sum6 += a[at + 6] * factor
          sum7 += a[at + 7] * factor
        }
        out[i + j * m] = sum0
        out[i + j * m + 1] = sum1
        out[i + j * m + 2] = sum2
        out[i + j * m + 3] = sum3
        out[i + j * m + 4] = sum4
        out[i + j * m + 5] = sum5
        out[i + j * m + 6] = sum6
        out[i + j * m + 7] = sum7
      }
      for (; i < m - 2; i += 3) {
        let sum0 = 0
        let sum1 = 0
        let sum2 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
          sum1 += a[at + 1] * factor
          sum2 += a[at + 2] * factor
        }
        out[i + j * m] = sum0
        out[i + j * m + 1] = sum1
        out[i + j * m + 2] = sum2
      }
      for (; i < m; i++) {
        let sum0 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
        }
        out[i + j * m] = sum0
      }
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out)) {
    for (let j = 0; j < n; j++) {
      let i = 0
      for (; i < m - 7; i += 8) {
        let sum0 = 0
        let sum1 = 0
        let sum2 = 0
        let sum3 = 0
        let sum4 = 0
        let sum5 = 0
        let sum6 = 0
        let sum7 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
          sum1 += a[at + 1] * factor
          sum2 += a[at + 2] * factor
          sum3 += a[at + 3] * factor
          sum4 += a[at + 4] * factor
          sum5 += a[at + 5] * factor
          sum6 += a[at + 6] * factor
          sum7 += a[at + 7] * factor
        }
        out[i + j * m] = sum0
        out[i + j * m + 1] = sum1
        out[i + j * m + 2] = sum2
        out[i + j * m + 3] = sum3
        out[i + j * m + 4] = sum4
        out[i + j * m + 5] = sum5
        out[i + j * m + 6] = sum6
        out[i + j * m + 7] = sum7
      }
      for (; i < m - 2; i += 3) {
        let sum0 = 0
        let sum1 = 0
        let sum2 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
          sum1 += a[at + 1] * factor
          sum2 += a[at + 2] * factor
        }
        out[i + j * m] = sum0
        out[i + j * m + 1] = sum1
        out[i + j * m + 2] = sum2
      }
      for (; i < m; i++) {
        let sum0 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
        }
        out[i + j * m] = sum0
      }
    }
  } else {
    for (let j = 0; j < n; j++) {
      let i = 0

      for (; i < m; i++) {
        let sum0 = 0
        for (let p = 0, at = i; p < k; p++, at += m) {
          const factor = b[p + j * k]
          sum0 += a[at] * factor
        }
        out[i + j * m] = sum0
      }
    }
  }
}
