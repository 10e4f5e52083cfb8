// Matrix kernels: products, copies and transposes of square matrices of sizes 2 to 4. Each gives `undefined`, with
// nothing written, where an argument does not fit, and the general way then words the error.
import { productOf, rowTimesColumn, transposed } from './formulas.js'
import { blank, isKind, readAll, repeat, SIZES, STORAGES, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { expecting, guard, list, returnVector } from './statements.js'

/** The last copy takes any other storage. */
const COPIES = [...STORAGES, { suffix: 'Mixed', type: 'MatData' }]

function bySize(name: string, suffix: string, args: string): string {
  const call = (n: number): string => `${name}${n}${suffix}(${args})`
  return `n === 4 ? ${call(4)} : n === 3 ? ${call(3)} : ${call(2)}`
}

function holds(type: string, value: string): string {
  return type === 'MatData' ? `isStorage(${value})` : isKind(type, value)
}

function kindOf(type: string): string {
  return type === 'Float32Array' ? type : 'Array'
}

function freshData(type: string, length: number): string {
  const single = `new Float32Array(${length})`
  if (type === 'MatData') return `isFloat32(a) ? ${single} : ${blank(length)}`
  return type === 'Float32Array' ? single : blank(length)
}

/** A product has so many reads and writes that it pays to keep a mix of kinds out of the first two copies. */
function products(): string {
  const branch = ({ suffix, type }: (typeof COPIES)[number]): string =>
    `if (${holds(type, 'a')} && ${holds(type, 'b')} && (out === undefined || ${holds(type, 'out')})) {
      return ${bySize('mul', suffix, 'a, b, out')}
    }`
  const copy = (n: number, { suffix, type }: (typeof COPIES)[number]): string => `
    const mul${n}${suffix} = (a: ${type}, b: ${type}, out?: ${type}): MatData | undefined => {
      if (a.length !== ${n * n} || b.length !== ${n * n} || (out !== undefined && out.length !== ${n * n})) return undefined
      out ??= ${freshData(type, n * n)}
      ${productOf(n, 'a', 'b', 'out')}
    }`
  return `export const mulUnrolled = (n: number, a: unknown, b: unknown, out: unknown): MatData | undefined => {
      ${COPIES.map(branch).join('\n')}
      return undefined
    }
    ${SIZES.flatMap((n) => COPIES.map((each) => copy(n, each))).join('\n')}`
}

/** Statements that may throw on a wrong argument, and so end their function with `undefined`. */
function attempt(statements: string): string {
  return `try {
      ${statements}
    } catch {
      // The general way throws the right error.
    }
    return undefined`
}

function applications(): string {
  const copy = (n: number, { suffix, type }: (typeof COPIES)[number]): string => `
    const apply${n}${suffix} = (a: ${type}, v: ArrayLike<number>, out?: MatData): MatData => {
      ${readAll('v', n)}
      ${guard(`a.length === ${n * n} && v.length === ${n} && typeof v0 === 'number'`)}
      ${expecting(kindOf(type), returnVector(list(n, (i) => rowTimesColumn(n, i, 'v').replace(/\ba(\d+)/g, 'a[$1]'))))}
    }`
  const branches = COPIES.map(
    ({ suffix, type }) => `if (${holds(type, 'a')}) return ${bySize('apply', suffix, 'a, v, out')}`,
  )
  return `
    export const applyUnrolled = (n: number, a: MatData, v: ArrayLike<number>, out?: MatData): MatData | undefined => {
      ${attempt(branches.join('\n'))}
    }
    ${SIZES.flatMap((n) => COPIES.map((each) => copy(n, each))).join('\n')}`
}

export const matrixProducts: Template = fileOf('src/mat/product.generated.ts', [products(), applications()], {
  'core/storage': ['isFloat32'],
})

/** Element `at` of the result is element `source(n, at)` of `a`. */
function arrangement(name: string, source: (n: number, at: number) => number): string {
  const copy = (n: number, { suffix, type }: (typeof STORAGES)[number]): string => `
    const ${name}${n}${suffix} = (a: ${type}, out: MatData): void => {
      ${readAll('a', n * n)}
      ${expecting(kindOf(type), guard(`a.length === ${n * n} && out.length === ${n * n} && isFloatArray(out)`))}
      ${repeat(n * n, (at) => `out[${at}] = a${source(n, at)}`)}
    }`
  const branches = STORAGES.map(({ suffix, type }) => {
    const call = (n: number): string => `${name}${n}${suffix}(data, target)`
    return `if (${isKind(type, 'data')}) {
      if (n === 4) ${call(4)}
      else if (n === 3) ${call(3)}
      else ${call(2)}
      return out
    }`
  })
  return `
    export const ${name}Unrolled = (a: AnyMat, out: AnyMat | undefined): AnyMat | undefined => {
      ${attempt(`const { rows: n, data }: AnyMat = a
        if (!((n === 4 || n === 3 || n === 2) && a.cols === n)) return undefined
        if (out === undefined) out = newMatLike(data, n)
        ${guard('out.rows === n && out.cols === n')}
        const target = out.data
        ${branches.join('\n')}`)}
    }
    ${SIZES.flatMap((n) => STORAGES.map((storage) => copy(n, storage))).join('\n')}`
}

export const matrixArrangements: Template = fileOf('src/mat/arrange.generated.ts', [
  arrangement('copy', (_, at) => at),
  arrangement('transpose', transposed),
])
