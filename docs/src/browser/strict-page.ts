// The script of the page in csp.test.ts. It puts every package to work, and shows what came out.
import {
  array,
  DecodeError,
  f32le,
  frames,
  setCodeGeneration,
  struct,
  u8,
  u16be,
  utf8,
  view,
} from '@shapewise/codec'
import { chunk, HashMap, memoize, sortBy } from '@shapewise/collections'
import { colorize, viridis } from '@shapewise/color'
import { mod, sized } from '@shapewise/dim'
import { readCsv, readNpz, writeNpz } from '@shapewise/io'
import { activeKernels, cholesky, eigh, mat, setKernels, solve, svd, vec } from '@shapewise/linalg'
import * as sparse from '@shapewise/sparse'
import * as tensor from '@shapewise/tensor'

function linalg(): object {
  // Large enough to ask for WebAssembly. I + J, for J all ones, has the eigenvalues 1 and n + 1.
  const n = 96
  const a = mat.add(mat.identity(n), mat.from(n, n, new Float64Array(n * n).fill(1)))
  const b = sized(new Array<number>(n).fill(n + 1), n)
  return {
    square: mat.get(mat.mul(a, a), 5, 5),
    solution: solve(a, b)[40],
    cholesky: cholesky(a).solve(b)[40],
    largestSingularValue: svd(a).s[0],
    smallestEigenvalue: eigh(a).values[0],
    cross: vec.cross([1, 2, 3], [4, 5, 6]),
  }
}

function sparseSystem(): object {
  // The Laplacian of a 40 by 40 grid, whose factor has dense blocks. The solution is all ones.
  const line = sparse.fromDiagonals(40, 40, { [-1]: -1, 0: 2, 1: -1 })
  const a = sparse.add(sparse.kron(line, sparse.identity(40)), sparse.kron(sparse.identity(40), line))
  const b = sparse.rowSums(a)
  const product = sparse.apply(sparse.mul(a, sparse.identity(1600)), vec.filled(1600, 1))
  return {
    product: [product[1], product[41], product[40]],
    direct: sparse.cholesky(a).solve(b)[820],
    iterative: sparse.cg(a, b, { tolerance: 1e-12 }).x[820],
  }
}

function tensors(): object {
  const ones = tensor.ones([96, 96], Float32Array)
  return {
    product: tensor.matmul(ones, ones).data[100],
    sum: tensor.item(tensor.sum(tensor.add(ones, ones))),
    softmax: tensor.softmax(ones, -1).data[100],
  }
}

function codec(): object {
  const Point = struct({ id: u16be, position: array(f32le, 2) })
  const bytes = Point.encode({ id: 1, position: [1, -2] })
  view(Point, bytes).id = 258
  let failure: unknown
  try {
    Point.decode(bytes.subarray(0, 1))
  } catch (error) {
    failure = error instanceof DecodeError && error.path
  }
  const lines = frames(utf8(u8)).push(Uint8Array.of(2, 104, 105, 3, 97))
  return { bytes: [...bytes], decoded: Point.decode(bytes), failure, lines }
}

function io(): object {
  const { matrix } = readCsv('x;y\n1,5;2\n3;4,25\n')
  return { csv: mat.toRows(matrix), npz: mat.toRows(readNpz(writeNpz({ matrix })).matrix('matrix')) }
}

function collections(): object {
  const add = memoize((a: number, b: number) => a + b)
  return {
    chunks: chunk([1, 2, 3, 4], 2),
    sorted: sortBy(['ccc', 'a', 'bb'], (word) => word.length),
    found: new HashMap<number[], string>().set([1, 2], 'here').get([1, 2]),
    sums: [add(1, 2), add(1, 3)],
  }
}

if (location.search === '?switches') {
  setCodeGeneration(false)
  setKernels('plain')
}

const answers = {
  dim: mod.inverse(mod.of(3, 7)).value,
  color: [...colorize([0, 1], viridis)],
  linalg: linalg(),
  sparse: sparseSystem(),
  tensor: tensors(),
  codec: codec(),
  io: io(),
  collections: collections(),
}

// Reports arrive later, in order. The page causes one of its own, to know when it has had all of ours.
const violations: string[] = []
const kernels = activeKernels()
addEventListener('securitypolicyviolation', ({ blockedURI, effectiveDirective }) => {
  if (effectiveDirective !== 'img-src') violations.push(blockedURI)
  else document.body.textContent = JSON.stringify({ answers, kernels, violations })
})
new Image().src = 'last-report.png'
