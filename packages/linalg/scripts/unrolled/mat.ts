// Matrix kernels: products, copies and transposes of square matrices of sizes 2 to 4.
import { productInto, transposed } from './formulas.js'
import { blank, isKind, readAll, repeat, SIZES, STORAGES, type Template } from './frame.js'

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
    function mul${n}${suffix}(a: ${type}, b: ${type}, out?: ${type}): MatData | undefined {
      if (a.length !== ${length} || b.length !== ${length} || (out !== undefined && out.length !== ${length})) return undefined
      out ??= ${fresh}
      ${readAll('a', length)}
      ${productInto(n, 'b', 'out')}
      return out
    }`
}

function applyKernel(n: number, suffix: string, type: string): string {
  return `
    function apply${n}${suffix}(a: ${type}, b: ${type}, out?: MatData): MatData | undefined {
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
    export function ${name}Unrolled(n: number, a: unknown, b: unknown, out: unknown): MatData | undefined {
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
  const branch = ({ suffix, type }: (typeof STORAGES)[number]): string =>
    `if (${isKind(type, 'a')} && ${isKind(type, 'out')}) {
      ${SIZES.map((n) => `if (n === ${n}) return ${name}${n}${suffix}(a, out)`)
        .reverse()
        .join('\n')}
    }`
  const kernel = (n: number, { suffix, type }: (typeof STORAGES)[number]): string => `
    function ${name}${n}${suffix}(a: ${type}, out: ${type}): true {
      ${readAll('a', n * n)}
      ${repeat(n * n, (at) => `out[${at}] = a${source(n, at)}`)}
      return true
    }`
  return `
    /** For checked n by n matrices. It gives \`false\`, with nothing written, for other sizes and mixed storage. */
    export function ${name}Unrolled(n: number, a: MatData, out: MatData): boolean {
      ${STORAGES.map(branch).join('\n')}
      return false
    }
    ${SIZES.flatMap((n) => STORAGES.map((storage) => kernel(n, storage))).join('\n')}`
}

export const matrixArrangements: Template = {
  path: 'src/mat/arrange.generated.ts',
  source: `import type { MatData } from '@shapewise/dim'
    ${arrangement('copy', (_, at) => at)}
    ${arrangement('transpose', transposed)}`,
}
