// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkNumber } from './checks.js'

type Callback = (...numbers: number[]) => number

/** out[at] = f(i, j). It throws unless each result is a number. */
export function initMatrix(rows: number, f: Callback, out: MatData): void {
  if (Array.isArray(out)) initMatrixPlain(rows, f, out)
  else initMatrixOther(rows, f, out)
}

function initMatrixPlain(rows: number, f: Callback, out: number[]): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(i, j)
      if (typeof value !== 'number') checkNumber('mat.init', value)
      out[at] = value
    }
  }
}

function initMatrixOther(rows: number, f: Callback, out: MatData): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(i, j)
      if (typeof value !== 'number') checkNumber('mat.init', value)
      out[at] = value
    }
  }
}

/** out[i] = f(a[i], i). It throws unless each result is a number. */
export function mapVector(a: ArrayLike<number>, f: Callback, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) mapVectorPlain(a, f, out)
  else mapVectorOther(a, f, out)
}

function mapVectorPlain(a: number[], f: Callback, out: number[]): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(a[i], i)
    if (typeof value !== 'number') checkNumber('vec.map', value)
    out[i] = value
  }
}

function mapVectorOther(a: ArrayLike<number>, f: Callback, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  } else {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  }
}

/** out[at] = f(a[at], i, j). It throws unless each result is a number. */
export function mapMatrix(a: ArrayLike<number>, rows: number, f: Callback, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) mapMatrixPlain(a, rows, f, out)
  else mapMatrixOther(a, rows, f, out)
}

function mapMatrixPlain(a: number[], rows: number, f: Callback, out: number[]): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(a[at], i, j)
      if (typeof value !== 'number') checkNumber('mat.map', value)
      out[at] = value
    }
  }
}

function mapMatrixOther(a: ArrayLike<number>, rows: number, f: Callback, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  } else {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  }
}

/** out[at] = f(a[at], b[at], i, j). It throws unless each result is a number. */
export function mapMatrices(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  rows: number,
  f: Callback,
  out: MatData,
): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) mapMatricesPlain(a, b, rows, f, out)
  else mapMatricesOther(a, b, rows, f, out)
}

function mapMatricesPlain(a: number[], b: number[], rows: number, f: Callback, out: number[]): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(a[at], b[at], i, j)
      if (typeof value !== 'number') checkNumber('mat.map2', value)
      out[at] = value
    }
  }
}

function mapMatricesOther(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  rows: number,
  f: Callback,
  out: MatData,
): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  } else {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  }
}
