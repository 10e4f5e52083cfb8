// Sparse matrices beside scipy, whose loops are C, and beside mathjs, on problems small enough for it.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as sparse from '@shapewise/sparse'
import * as math from 'mathjs'
import { randomMatrix, randomVector } from '../dense/matrices.js'
import { assertAgree, entrant, figure, type Group, group, preparedRow, type Race } from '../harness/index.js'
import { SPLU, scipy, toMathjs } from '../sparse/peers.js'
import { graph, grid, type Matrix, mesh, withFlow } from '../sparse/problems.js'

interface Problem {
  readonly name: string
  matrix(): Matrix
}

function problem(name: string, make: () => Matrix): Problem {
  let made: Matrix | undefined
  return { name, matrix: () => (made ??= make()) }
}

const PLANE = problem('300x300 grid', () => grid(300, 300))
const CUBE = problem('20x20x20 grid', () => grid(20, 20, 20))
const MESH = problem('mesh of 30,000 points', () => mesh(30_000))
const GRAPH = problem('graph of 6,000 nodes', () => graph(6000))
const SMALL_PLANE = problem('100x100 grid', () => grid(100, 100))
const FOR_MATHJS = [
  problem('60x60 grid', () => grid(60, 60)),
  problem('11x11x11 grid', () => grid(11, 11, 11)),
  problem('mesh of 3,000 points', () => mesh(3000)),
  problem('graph of 1,500 nodes', () => graph(1500)),
]

/** A row on one problem, whose matrix is `a`, with `b` as a vector for it. */
function on(
  { name, matrix }: Problem,
  covers: string,
  detail: string,
  lineup: (a: Matrix, b: Float64Array) => ReturnType<Race['prepare']>,
): Race {
  return preparedRow(covers, detail ? `${detail}, ${name}` : name, () =>
    lineup(matrix(), randomVector(matrix().rows)),
  )
}

function solves(
  a: Matrix,
  b: Float64Array,
  tolerance: number,
): (x: number[] | { data: Float64Array }) => void {
  return (x) => assertAgree(sparse.apply(a, 'data' in x ? x.data : x), b, tolerance)
}

const besideScipy = (): Race[] => [
  ...[PLANE, CUBE, MESH, GRAPH].flatMap((subject) => [
    on(subject, 'sparse.apply', 'into `out`', (a, b) => {
      const out = new Float64Array(a.rows)
      return { ours: () => sparse.apply(a, b, out), peers: { scipy: scipy('A @ b', a, { b }) } }
    }),
    on(subject, 'sparse.cholesky', 'and solve', (a, b) => ({
      ours: () => sparse.cholesky(a).solve(b),
      peers: { 'scipy `splu`': scipy(`${SPLU}.solve(b)`, a, { b }) },
    })),
    on(subject, 'sparse.lu', 'and solve', (symmetric, b) => {
      const a = withFlow(symmetric)
      return {
        ours: () => sparse.lu(a).solve(b),
        peers: { 'scipy `splu`': scipy(`${SPLU}.solve(b)`, a, { b }) },
        check: solves(a, b, 1e-9),
      }
    }),
  ]),
  on(PLANE, 'sparse.apply', 'to a new array', (a, b) => ({
    ours: () => sparse.apply(a, b),
    peers: { scipy: scipy('A @ b', a, { b }) },
  })),
  on(MESH, 'sparse.cholesky', 'solving for 16 columns', (a) => {
    const [factor, b] = [sparse.cholesky(a), randomMatrix(a.rows, 16)]
    return {
      ours: () => factor.solve(b),
      peers: { scipy: scipy('F.solve(b)', a, { b }, { setup: `F = ${SPLU}` }) },
    }
  }),
  on(MESH, 'sparse.fromTriplets', '', (a, b) => {
    const { i, j, values } = sparse.toTriplets(a)
    return {
      ours: entrant(() => sparse.fromTriplets(a.rows, a.cols, j, i, values), {
        read: (built) => sparse.apply(built, b),
      }),
      peers: {
        scipy: scipy(
          'scipy.sparse.csc_array((values, (j, i)), A.shape)',
          a,
          { i, j, values, b },
          { read: 'result @ b' },
        ),
      },
    }
  }),
  on(MESH, 'sparse.mul', '', (a, b) => ({
    ours: entrant(() => sparse.mul(a, a), { read: (square) => sparse.apply(square, b) }),
    peers: { scipy: scipy('(A @ A).sorted_indices()', a, { b }, { read: 'result @ b' }) },
  })),
  on(SMALL_PLANE, 'sparse.cg', '', (a, b) => ({
    ours: () => sparse.cg(a, b).x,
    peers: { scipy: scipy('cg(A, b, rtol=1e-8)[0]', a, { b }) },
    check: solves(a, b, 1e-6),
  })),
  on(CUBE, 'sparse.gmres', '', (symmetric, b) => {
    const a = withFlow(symmetric)
    return {
      ours: () => sparse.gmres(a, b).x,
      peers: { scipy: scipy('gmres(A, b, rtol=1e-8, restart=50)[0]', a, { b }) },
      check: solves(a, b, 1e-6),
    }
  }),
  on(SMALL_PLANE, 'sparse.eigh', 'the 6 smallest', (a) => ({
    ours: () => sparse.eigh(a, 6, { which: 'smallest' }).values,
    peers: {
      'scipy, shifted': scipy('eigsh(A, 6, sigma=0, tol=1e-10)', a, {}, { read: 'np.sort(result[0])' }),
    },
  })),
  on(GRAPH, 'sparse.svd', 'the 10 largest', (a) => ({
    ours: () => sparse.svd(a, 10).s,
    peers: { scipy: scipy('svds(A, 10, tol=1e-5)', a, {}, { read: 'np.sort(result[1])[::-1]' }) },
  })),
]

const flat = (result: math.MathType): number[] => (result as math.Matrix).toArray().flat() as number[]

const besideMathjs = (): Race[] => [
  ...FOR_MATHJS.map((subject) =>
    on(subject, 'sparse.solve', '', (a, b) => {
      const [A, B] = [toMathjs(a), Array.from(b)]
      // Order 1 is minimum degree on A + Aᵀ, and the threshold lets it keep the diagonal.
      return {
        ours: () => sparse.solve(a, b),
        peers: { mathjs: entrant(() => math.lusolve(A, B, 1, 0.01), { read: flat }) },
      }
    }),
  ),
  on(PLANE, 'sparse.apply', '', (a, b) => {
    const [A, B, v] = [toMathjs(a), math.matrix(Array.from(b), 'dense', 'number'), Array.from(b)]
    return {
      ours: () => sparse.apply(a, v),
      peers: { mathjs: entrant(() => math.multiply(A, B), { read: flat }) },
    }
  }),
  ...(['mul', 'add'] as const).map((name) =>
    on(MESH, `sparse.${name}`, name === 'add' ? 'of one pattern' : '', (a, b) => {
      const other = sparse.transpose(withFlow(a))
      const [A, Other, B] = [toMathjs(a), toMathjs(other), math.matrix(Array.from(b))]
      return {
        ours: entrant(() => (name === 'mul' ? sparse.mul(a, other) : sparse.add(a, other)), {
          read: (c) => sparse.apply(c, b),
        }),
        peers: {
          mathjs: entrant(() => (name === 'mul' ? math.multiply(A, Other) : math.add(A, Other)), {
            read: (c) => flat(math.multiply(c, B)),
          }),
        },
      }
    }),
  ),
]

function peakMemory(): number {
  const script = fileURLToPath(new URL(`../sparse/memory${import.meta.url.slice(-3)}`, import.meta.url))
  return Number(execFileSync(process.execPath, [...process.execArgv, script], { encoding: 'utf8' }))
}

/** The solvers have many stages, and a row's few calls are not enough for the engine to compile them all. */
export function warmUp(): void {
  for (let round = 0; round < 8; round++) {
    for (const a of [grid(25, 25), graph(500)]) {
      const b = randomVector(a.rows)
      sparse.solve(a, b)
      sparse.solve(withFlow(a), Array.from(b))
      sparse.cg(sparse.add(sparse.mul(a, a), sparse.identity(a.rows)), b)
    }
  }
}

export default (): Group[] => [
  group('sparse', 'Sparse matrices, beside scipy', besideScipy()),
  group('sparse', 'Sparse matrices, beside mathjs', besideMathjs()),
  group('sparse', 'Start-up, memory and growth', [
    figure(
      'Entries that `sparse.cholesky` stores, 300x300 grid',
      'million',
      () => sparse.cholesky(PLANE.matrix()).entries / 1e6,
    ),
    figure('Peak memory of `sparse.cholesky`, 1000x1000 grid', 'MB', peakMemory),
  ]),
]
