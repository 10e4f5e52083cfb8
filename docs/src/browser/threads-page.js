// A user's program, which threads.test.ts bundles with Vite and with webpack.
import { activeBackend } from '@shapewise/kernels'
import { useThreads } from '@shapewise/kernels/threads'
import { mat, solve } from '@shapewise/linalg'

const n = 400
const a = { rows: n, cols: n, data: Float64Array.from({ length: n * n }, (_, i) => Math.sin(i * i)) }
const work = () => `${mat.mul(a, a).data} ${solve(a, mat.col(a, 1))}`

const alone = work()
useThreads(3).then((status) => {
  const same = [1, 2, 3].every(() => work() === alone)
  document.body.textContent = JSON.stringify({ status, backend: activeBackend(), same })
})
