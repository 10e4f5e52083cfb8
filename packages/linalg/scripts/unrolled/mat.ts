// Matrix kernels: products, copies and transposes of square matrices of sizes 2 to 4.
import { productOf, transposed } from './formulas.js'
import { blank, isKind, readAll, repeat, SIZES, STORAGES, type Template } from './frame.js'
import { fileOf } from './imports.js'

/** The last copy takes any mix, such as plain operands with a `Float32Array` for `out`. */
const COPIES = [...STORAGES, { suffix: 'Mixed', type: 'MatData' }]

function mulKernel(n: number, suffix: string, type: string): string {
  const length = n * n
  const single = `new Float32Array(${length})`
  const fresh = {
    Plain: blank(length),
    Float32: single,
    Mixed: `isFloat32(a) ? ${single} : ${blank(length)}`,
  }[suffix]
  return `
    const mul${n}${suffix} = (a: ${type}, b: ${type}, out?: ${type}): MatData | undefined => {
      if (a.length !== ${length} || b.length !== ${length} || (out !== undefined && out.length !== ${length})) return undefined
      out ??= ${fresh}
      ${productOf(n, 'a', 'b', 'out')}
    }`
}

function applyKernel(n: number, suffix: string, type: string): string {
  return `
    const apply${n}${suffix} = (a: ${type}, b: ${type}, out?: MatData): MatData | undefined => {
      if (a.length !== ${n * n} || b.length !== ${n} || (out !== undefined && out.length !== ${n})) return undefined
      out ??= ${blank(n)}
      ${readAll('b', n)}
      ${repeat(n, (i) => `out[${i}] = ${repeat(n, (p) => `a[${i + p * n}] * b${p}`, ' + ')}`)}
      return out
    }`
}

/** The kernels of one operation, behind a function that picks by kind of storage and by size. */
function family(name: string, kernel: (n: number, suffix: string, type: string) => string): string {
  const branch = ({ suffix, type }: (typeof COPIES)[number]): string => {
    const is = (value: string): string => (suffix === 'Mixed' ? `isStorage(${value})` : isKind(type, value))
    const call = (n: number): string => `${name}${n}${suffix}(a, b, out)`
    return `if (${is('a')} && ${is('b')} && (out === undefined || ${is('out')})) {
      return n === 4 ? ${call(4)} : n === 3 ? ${call(3)} : ${call(2)}
    }`
  }
  return `
    /** For n of 2, 3 or 4. It gives \`undefined\`, with nothing written, where an argument does not fit. */
    export const ${name}Unrolled = (n: number, a: unknown, b: unknown, out: unknown): MatData | undefined => {
      ${COPIES.map(branch).join('\n')}
      return undefined
    }
    ${SIZES.flatMap((n) => COPIES.map(({ suffix, type }) => kernel(n, suffix, type))).join('\n')}`
}

export const matrixProducts: Template = {
  path: 'src/mat/product.generated.ts',
  source: `import type { MatData } from '@shapewise/dim'
    import { isStorage } from '../core/checks.js'
    import { isFloat32 } from '../core/storage.js'
    ${family('mul', mulKernel)}
    ${family('apply', applyKernel)}`,
}

/** Element `at` of the result is element `source(n, at)` of `a`. */
function arrangement(name: string, source: (n: number, at: number) => number): string {
  const branch = ({ suffix, type }: (typeof STORAGES)[number]): string => {
    const call = (n: number): string => `${name}${n}${suffix}(a, out)`
    return `if (${isKind(type, 'a')} && (out === undefined || ${isKind(type, 'out')})) {
      return n === 4 ? ${call(4)} : n === 3 ? ${call(3)} : ${call(2)}
    }`
  }
  const kernel = (n: number, { suffix, type }: (typeof STORAGES)[number]): string => `
    const ${name}${n}${suffix} = (a: ${type}, out?: ${type}): MatData | undefined => {
      if (a.length !== ${n * n}) return undefined
      out ??= ${type === 'number[]' ? blank(n * n) : `new Float32Array(${n * n})`}
      if (out.length !== ${n * n}) return undefined
      ${readAll('a', n * n)}
      ${repeat(n * n, (at) => `out[${at}] = a${source(n, at)}`)}
      return out
    }`
  return `
    /** It gives \`undefined\`, with nothing written, for other sizes, mixed storage and wrong arguments. */
    export const ${name}Unrolled = (a: AnyMat, out: AnyMat | undefined): AnyMat | undefined => {
      if (!isSmallSquare(a)) return undefined
      const n = a.rows
      if (out === undefined) {
        const data = ${name}Data(n, a.data, undefined)
        return data && { rows: n, cols: n, data }
      }
      const fits = out !== null && out.rows === n && out.cols === n && out.data !== undefined
      return fits && ${name}Data(n, a.data, out.data) ? out : undefined
    }

    const ${name}Data = (n: number, a: MatData, out: MatData | undefined): MatData | undefined => {
      ${STORAGES.map(branch).join('\n')}
      return undefined
    }
    ${SIZES.flatMap((n) => STORAGES.map((storage) => kernel(n, storage))).join('\n')}`
}

export const matrixArrangements: Template = fileOf('src/mat/arrange.generated.ts', [
  arrangement('copy', (_, at) => at),
  arrangement('transpose', transposed),
])
