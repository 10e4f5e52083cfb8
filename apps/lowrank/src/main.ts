// Compresses a matrix to its leading singular vectors, sends them through bytes, and measures what was lost.
import type { Mat } from '@shapewise/dim'
import { useThreads } from '@shapewise/kernels/threads'
import { mat, truncatedSvd } from '@shapewise/linalg'
import { runCommand } from './command.js'
import { loadFile, loadPrecipitation } from './load.js'
import { rankFor } from './options.js'
import { savePicture } from './picture.js'
import { report } from './report.js'
import { compressSparse } from './sparse.js'
import { transmit } from './transmit.js'

/** From about this many elements on, threads save more time than they take to start. */
const WORTH_THREADS = 1_000_000

function compress<R extends number, C extends number, K extends number>(a: Mat<R, C>, rank: K): Mat<R, C> {
  const start = performance.now()
  const { s, left, right, byteCount } = transmit(truncatedSvd(a, rank))
  const approximation: Mat<R, C> = mat.mul(left, right)
  const milliseconds = performance.now() - start

  const error = mat.norm(mat.sub(a, approximation)) / (mat.norm(a) || 1)
  report(a, { singularValues: s, error, originalBytes: 4 * a.data.length, byteCount, milliseconds })
  return approximation
}

await runCommand(async (options) => {
  if (options.file) {
    const data = loadFile(options.file, options)
    const rank = rankFor(data, options)
    if ('data' in data) {
      if (data.data.length >= WORTH_THREADS) await useThreads()
      savePicture(data, compress(data, rank), options.out)
    } else savePicture(...compressSparse(data, rank), options.out)
  } else {
    const rain: Mat<168, 360> = loadPrecipitation()
    const blurred: Mat<168, 360> = compress(rain, rankFor(rain, options))
    savePicture(rain, blurred, options.out)
  }
})
