// Matrix products, on BLAS.
import type { MatData } from '@shapewise/dim'
import { tagOf } from '@shapewise/dim/internal'
import { type Backend, MAX_BYTES } from '@shapewise/kernels/internal'
import type { Library } from './library.js'
import { type Floats, holds, matrix } from './operands.js'

const TYPES = {
  f64: { routine: 'dgemm', Data: Float64Array },
  f32: { routine: 'sgemm', Data: Float32Array },
} as const

const letter = (transposed: boolean | undefined): string => (transposed ? 'T' : 'N')

/** The element type that all of some arrays share, if they are typed arrays of floats. */
function sharedType(arrays: readonly MatData[]): 'f64' | 'f32' | undefined {
  const tag = tagOf(arrays[0])
  if (arrays.some((data) => tagOf(data) !== tag)) return undefined
  return tag === 'Float64Array' ? 'f64' : tag === 'Float32Array' ? 'f32' : undefined
}

/** `minSize` is the side of the smallest square product that repays the call into native code. */
export function products(library: Library, minSize: number): Pick<Backend, 'gemm' | 'multiply'> {
  const least = minSize ** 3
  if (!library.has('sgemm')) return {}
  return {
    gemm(w, alpha, a, b, c, keep) {
      const { rows: m, cols: n } = c
      if (m * n * a.cols < least || a.rows !== m || b.rows !== a.cols || b.cols !== n) return false
      const { routine, Data } = TYPES[c.type]
      const operands = [...matrix(w, a), ...matrix(w, b), Data.of(keep ? 1 : 0), ...matrix(w, c)]
      library.call(
        routine,
        letter(a.transposed),
        letter(b.transposed),
        m,
        n,
        a.cols,
        Data.of(alpha),
        ...operands,
      )
      return true
    },

    // Each property of the user's is read once, here in the parameters, so what is checked is what is used.
    multiply(
      { rows, cols, data, transposed },
      { rows: bRows, cols: bCols, data: bData, transposed: bTransposed },
      out,
    ) {
      const [m, k] = transposed ? [cols, rows] : [rows, cols]
      const [inner, n] = bTransposed ? [bCols, bRows] : [bRows, bCols]
      if (!(m * n * k >= least) || inner !== k) return undefined
      const type = sharedType(out ? [data, bData, out] : [data, bData])
      if (!type) return undefined
      const [left, right] = [data as Floats, bData as Floats]
      const { routine, Data } = TYPES[type]
      const size = Data.BYTES_PER_ELEMENT
      const target = (out as Floats | undefined)?.buffer
      if (target === left.buffer || target === right.buffer || size * m * n > MAX_BYTES) return undefined
      const result = (out as Floats | undefined) ?? new Data(m * n)
      if (!(holds(left, m, k, size) && holds(right, k, n, size) && holds(result, m, n, size)))
        return undefined
      library.call(
        routine,
        letter(transposed),
        letter(bTransposed),
        m,
        n,
        k,
        Data.of(1),
        left,
        rows,
        right,
        bRows,
        Data.of(0),
        result,
        m,
      )
      return result
    },
  }
}
