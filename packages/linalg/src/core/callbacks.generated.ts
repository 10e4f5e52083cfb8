// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkNumber } from './checks.js'
import { type Callback, ownCopy } from './own-copy.js'

/** out[i] = f(i). It throws unless each result is a number. */
export function initVector(f: Callback, out: MatData): void {
  const own = out.length < 4096 ? undefined : ownCopy(initVectorSpares, f, out)
  if (own) own(f, out)
  else initVectorShared(f, out)
}

function initVectorShared(f: Callback, out: MatData): void {
  if (Array.isArray(out)) initVectorSharedPlain(f, out)
  else initVectorSharedOther(f, out)
}

function initVectorSharedPlain(f: Callback, out: number[]): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(i)
    if (typeof value !== 'number') checkNumber('vec.init', value)
    out[i] = value
  }
}

function initVectorSharedOther(f: Callback, out: MatData): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(i)
    if (typeof value !== 'number') checkNumber('vec.init', value)
    out[i] = value
  }
}

const initVectorSpares: readonly (typeof initVector)[] = [
  (f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(i)
      if (typeof value !== 'number') checkNumber('vec.init', value)
      out[i] = value
    }
  },
  (f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(i)
      if (typeof value !== 'number') checkNumber('vec.init', value)
      out[i] = value
    }
  },
  (f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(i)
      if (typeof value !== 'number') checkNumber('vec.init', value)
      out[i] = value
    }
  },
  (f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(i)
      if (typeof value !== 'number') checkNumber('vec.init', value)
      out[i] = value
    }
  },
  (f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(i)
      if (typeof value !== 'number') checkNumber('vec.init', value)
      out[i] = value
    }
  },
  (f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(i)
      if (typeof value !== 'number') checkNumber('vec.init', value)
      out[i] = value
    }
  },
  (f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(i)
      if (typeof value !== 'number') checkNumber('vec.init', value)
      out[i] = value
    }
  },
  (f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(i)
      if (typeof value !== 'number') checkNumber('vec.init', value)
      out[i] = value
    }
  },
]

/** out[at] = f(i, j). It throws unless each result is a number. */
export function initMatrix(rows: number, f: Callback, out: MatData): void {
  const own = out.length < 4096 ? undefined : ownCopy(initMatrixSpares, f, out)
  if (own) own(rows, f, out)
  else initMatrixShared(rows, f, out)
}

function initMatrixShared(rows: number, f: Callback, out: MatData): void {
  if (Array.isArray(out)) initMatrixSharedPlain(rows, f, out)
  else initMatrixSharedOther(rows, f, out)
}

function initMatrixSharedPlain(rows: number, f: Callback, out: number[]): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(i, j)
      if (typeof value !== 'number') checkNumber('mat.init', value)
      out[at] = value
    }
  }
}

function initMatrixSharedOther(rows: number, f: Callback, out: MatData): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(i, j)
      if (typeof value !== 'number') checkNumber('mat.init', value)
      out[at] = value
    }
  }
}

const initMatrixSpares: readonly (typeof initMatrix)[] = [
  (rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(i, j)
        if (typeof value !== 'number') checkNumber('mat.init', value)
        out[at] = value
      }
    }
  },
  (rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(i, j)
        if (typeof value !== 'number') checkNumber('mat.init', value)
        out[at] = value
      }
    }
  },
  (rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(i, j)
        if (typeof value !== 'number') checkNumber('mat.init', value)
        out[at] = value
      }
    }
  },
  (rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(i, j)
        if (typeof value !== 'number') checkNumber('mat.init', value)
        out[at] = value
      }
    }
  },
  (rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(i, j)
        if (typeof value !== 'number') checkNumber('mat.init', value)
        out[at] = value
      }
    }
  },
  (rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(i, j)
        if (typeof value !== 'number') checkNumber('mat.init', value)
        out[at] = value
      }
    }
  },
  (rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(i, j)
        if (typeof value !== 'number') checkNumber('mat.init', value)
        out[at] = value
      }
    }
  },
  (rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(i, j)
        if (typeof value !== 'number') checkNumber('mat.init', value)
        out[at] = value
      }
    }
  },
]

/** out[i] = f(a[i], i). It throws unless each result is a number. */
export function mapVector(a: ArrayLike<number>, f: Callback, out: MatData): void {
  const own = out.length < 4096 ? undefined : ownCopy(mapVectorSpares, f, a, out)
  if (own) own(a, f, out)
  else mapVectorShared(a, f, out)
}

function mapVectorShared(a: ArrayLike<number>, f: Callback, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) mapVectorSharedPlain(a, f, out)
  else mapVectorSharedOther(a, f, out)
}

function mapVectorSharedPlain(a: number[], f: Callback, out: number[]): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(a[i], i)
    if (typeof value !== 'number') checkNumber('vec.map', value)
    out[i] = value
  }
}

function mapVectorSharedOther(a: ArrayLike<number>, f: Callback, out: MatData): void {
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

const mapVectorSpares: readonly (typeof mapVector)[] = [
  (a, f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  },
  (a, f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  },
  (a, f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  },
  (a, f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  },
  (a, f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  },
  (a, f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  },
  (a, f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  },
  (a, f, out) => {
    for (let i = 0, n = out.length; i < n; i++) {
      const value = f(a[i], i)
      if (typeof value !== 'number') checkNumber('vec.map', value)
      out[i] = value
    }
  },
]

/** out[at] = f(a[at], i, j). It throws unless each result is a number. */
export function mapMatrix(a: ArrayLike<number>, rows: number, f: Callback, out: MatData): void {
  const own = out.length < 4096 ? undefined : ownCopy(mapMatrixSpares, f, a, out)
  if (own) own(a, rows, f, out)
  else mapMatrixShared(a, rows, f, out)
}

function mapMatrixShared(a: ArrayLike<number>, rows: number, f: Callback, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) mapMatrixSharedPlain(a, rows, f, out)
  else mapMatrixSharedOther(a, rows, f, out)
}

function mapMatrixSharedPlain(a: number[], rows: number, f: Callback, out: number[]): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(a[at], i, j)
      if (typeof value !== 'number') checkNumber('mat.map', value)
      out[at] = value
    }
  }
}

function mapMatrixSharedOther(a: ArrayLike<number>, rows: number, f: Callback, out: MatData): void {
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

const mapMatrixSpares: readonly (typeof mapMatrix)[] = [
  (a, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  },
  (a, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  },
  (a, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  },
  (a, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  },
  (a, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  },
  (a, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  },
  (a, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  },
  (a, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map', value)
        out[at] = value
      }
    }
  },
]

/** out[at] = f(a[at], b[at], i, j). It throws unless each result is a number. */
export function mapMatrices(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  rows: number,
  f: Callback,
  out: MatData,
): void {
  const own = out.length < 4096 ? undefined : ownCopy(mapMatricesSpares, f, a, b, out)
  if (own) own(a, b, rows, f, out)
  else mapMatricesShared(a, b, rows, f, out)
}

function mapMatricesShared(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  rows: number,
  f: Callback,
  out: MatData,
): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) mapMatricesSharedPlain(a, b, rows, f, out)
  else mapMatricesSharedOther(a, b, rows, f, out)
}

function mapMatricesSharedPlain(a: number[], b: number[], rows: number, f: Callback, out: number[]): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(a[at], b[at], i, j)
      if (typeof value !== 'number') checkNumber('mat.map2', value)
      out[at] = value
    }
  }
}

function mapMatricesSharedOther(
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

const mapMatricesSpares: readonly (typeof mapMatrices)[] = [
  (a, b, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  },
  (a, b, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  },
  (a, b, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  },
  (a, b, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  },
  (a, b, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  },
  (a, b, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  },
  (a, b, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  },
  (a, b, rows, f, out) => {
    for (let j = 0, at = 0, n = out.length; at < n; j++) {
      for (let i = 0; i < rows; i++, at++) {
        const value = f(a[at], b[at], i, j)
        if (typeof value !== 'number') checkNumber('mat.map2', value)
        out[at] = value
      }
    }
  },
]
