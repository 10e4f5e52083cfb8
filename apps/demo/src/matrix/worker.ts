import { activeKernels, type KernelSet } from '@shapewise/linalg'
import gridUrl from '@shapewise/lowrank/data/annual-precip.json?url'
import { expose, proxy } from 'comlink'
import type { Report } from '../progress.js'
import { fitColumn } from './fit.js'
import { factor, type LowRank } from './low-rank.js'
import { precipitation, readTable, type Table } from './table.js'

export interface Summary extends LowRank, Omit<Table, 'matrix'> {
  readonly rows: number
  readonly cols: number
  readonly kernels: KernelSet
}

const api = {
  /** Opens a file, or the precipitation grid. The matrix stays here, and the page asks questions of it. */
  async open(file: Blob | undefined, report: Report) {
    const { matrix, ...labels } = file
      ? await readTable(file, report)
      : precipitation(await (await fetch(gridUrl)).json())
    const { rows, cols } = matrix
    report(`Taking the SVD of ${rows} × ${cols}`)
    const { summary, approximate } = factor(matrix)
    return proxy({
      summarize: (): Summary => ({ ...summary, ...labels, rows, cols, kernels: activeKernels() }),
      approximate,
      fit: (target: number, count: number) => fitColumn(matrix, target, count),
    })
  },
}

export type MatrixApi = typeof api
export type Analysis = Awaited<ReturnType<MatrixApi['open']>>
expose(api)
