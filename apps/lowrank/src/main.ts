// Compresses a matrix to its leading singular vectors, sends them through bytes, and measures what was lost.
import { array, f32le, f64le, matrix, struct } from '@shapewise/codec'
import type { Mat } from '@shapewise/dim'
import { mat, truncatedSvd } from '@shapewise/linalg'
import { runCommand } from './command.js'
import { loadFile, loadPrecipitation } from './load.js'
import { rankFor } from './options.js'
import { savePicture } from './picture.js'
import { report } from './report.js'

function compress<R extends number, C extends number, K extends number>(a: Mat<R, C>, rank: K): Mat<R, C> {
  const start = performance.now()
  const { u, s, vt } = truncatedSvd(a, rank)

  // The schema has the sizes in its type: swap `u` and `vt` below and this no longer compiles.
  const Factors = struct({
    u: matrix(f32le, a.rows, rank),
    s: array(f64le, rank),
    vt: matrix(f32le, rank, a.cols),
  })
  const bytes = Factors.encode({ u, s, vt })

  const decoded = Factors.decode(bytes)
  const scaled = mat.scaleCols(mat.toFloat64(decoded.u), decoded.s)
  const approximation: Mat<R, C> = mat.mul(scaled, decoded.vt)
  const milliseconds = performance.now() - start

  const error = mat.norm(mat.sub(a, approximation)) / (mat.norm(a) || 1)
  report(a, { singularValues: decoded.s, error, byteCount: bytes.length, milliseconds })
  return approximation
}

runCommand((options) => {
  if (options.file) {
    const data = loadFile(options.file, options)
    savePicture(data, compress(data, rankFor(data, options)), options.out)
  } else {
    const rain: Mat<168, 360> = loadPrecipitation()
    const blurred: Mat<168, 360> = compress(rain, rankFor(rain, options))
    savePicture(rain, blurred, options.out)
  }
})
