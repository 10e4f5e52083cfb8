// LAPACK's factorizations as entrants. Each copies its operand in and its results out, in the form that ours have.
import { loadLapack } from '../emlapack.js'
import type { Entrant } from '../harness/index.js'
import type { Dense } from './matrices.js'

type Drivers = Promise<Record<string, Entrant>>

const started = new Map<Dense, Drivers>()

/** The drivers for one square matrix, in an instance of LAPACK that all its rows share. */
export function lapackDrivers(a: Dense): Drivers {
  const drivers = started.get(a) ?? start(a)
  started.set(a, drivers)
  return drivers
}

async function start(a: Dense): Drivers {
  const { rows: n } = a
  const { array, call } = await loadLapack()
  // More room than a routine asks for lets it take its fastest path.
  const [copy, u, vt, work] = [n * n, n * n, n * n, 5 * n * n].map(array)
  const [re, im, integers] = [n, n, 4 * n].map(array)
  const square = (data: Float64Array): Dense => ({ rows: n, cols: n, data: data.slice() })
  const run = (routine: string, ...args: (string | number | Float64Array)[]): void => {
    copy.set(a.data)
    call(routine, ...args)
  }
  const upperTriangle = (): Dense => {
    const r = square(copy)
    for (let j = 0; j < n; j++) r.data.fill(0, j * n + j + 1, j * n + n)
    return r
  }
  return {
    lu() {
      run('dgetrf', n, n, copy, n, integers)
      return upperTriangle()
    },
    qr() {
      run('dgeqrf', n, n, copy, n, re, work, work.length)
      const r = upperTriangle()
      call('dorgqr', n, n, n, copy, n, re, work, work.length)
      return { q: square(copy), r }
    },
    svd() {
      run('dgesdd', 'S', n, n, copy, n, re, u, n, vt, n, work, work.length, integers)
      return { u: square(u), s: re.slice(), vt: square(vt) }
    },
    svdvals() {
      run('dgesdd', 'N', n, n, copy, n, re, u, n, vt, n, work, work.length, integers)
      return re.slice()
    },
    eigh() {
      run('dsyevd', 'V', 'L', n, copy, n, re, work, work.length, integers, 6 * n)
      return { values: re.slice(), vectors: square(copy) }
    },
    eigvalsh() {
      run('dsyevd', 'N', 'L', n, copy, n, re, work, work.length, integers, 6 * n)
      return re.slice()
    },
    eig() {
      run('dgeev', 'N', 'V', n, copy, n, re, im, u, n, vt, n, work, work.length)
      return { values: { re: re.slice(), im: im.slice() }, packedVectors: square(vt) }
    },
    eigvals() {
      run('dgeev', 'N', 'N', n, copy, n, re, im, u, n, vt, n, work, work.length)
      return { re: re.slice(), im: im.slice() }
    },
    schur() {
      run('dgees', 'V', 'N', 0, n, copy, n, 0, re, im, u, n, work, work.length, integers)
      return { q: square(u), t: square(copy) }
    },
  }
}
