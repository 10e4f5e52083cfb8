// Vector kernels. Each has a copy for every kind of storage, unrolled for lengths 2 to 4, and a function in
// front that picks one. Other lengths, mixed kinds and bad arguments go the general way.
import { ELEMENTWISE, type Elementwise, TERMS } from './formulas.js'
import { blank, isKind, readAll, repeat, STORAGES, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { crossOf } from './statements.js'

/** Calls the copy of a kernel for the kind of array that all its vectors are. */
function dispatch(name: string, vectors: readonly string[], args: string, writes: boolean): string {
  return STORAGES.map(({ suffix, type }) => {
    const tests = vectors.map((vector) => isKind(type, vector))
    if (writes) tests.push(`(out === undefined || ${isKind(type, 'out')})`)
    return `if (${tests.join(' && ')}) return ${name}${suffix}(${args})`
  }).join('\n')
}

function copies(kernel: (suffix: string, type: string) => string): string {
  return STORAGES.map(({ suffix, type }) => kernel(suffix, type)).join('\n\n')
}

function declare(names: readonly string[], type: string): string {
  return names.map((name) => `${name}: ${type}, `).join('')
}

/** One statement for each of the n elements, where n is 2, 3 or 4. */
function eachElement(statement: (i: number) => string): string {
  return repeat(4, (i) => (i < 2 ? statement(i) : `if (n > ${i}) ${statement(i)}`))
}

const BLANK = `n === 3 ? ${blank(3)} : n === 2 ? ${blank(2)} : ${blank(4)}`

function elementwise(name: string, { operands: vectors, scalar, formula }: Elementwise): string {
  const binary = vectors.length === 2
  const scalars = scalar ? [scalar] : []
  const args = [...vectors, ...scalars, 'out'].join(', ')
  const parameters = (input: string, output: string): string =>
    `${declare(vectors, input)}${declare(scalars, 'number')}out?: ${output}`
  const operation = `'vec.${name}'`
  return `
    export const ${name} = (${parameters('Input', 'MatData')}): MatData => {
      ${scalar ? `checkNumber(${operation}, ${scalar})` : ''}
      ${dispatch(name, vectors, args, true)}
      return ${name}Any(${args})
    }

    ${copies(
      (suffix, type) => `const ${name}${suffix} = (${parameters(type, 'MatData')}): MatData => {
        const n = a.length
        if (n < 2 || n > 4 ${binary ? '|| b.length !== n' : ''} || (out !== undefined && out.length !== n)) {
          return ${name}Any(${args})
        }
        out ??= ${BLANK}
        ${eachElement((i) => `out[${i}] = ${formula(`a[${i}]`, `b[${i}]`)}`)}
        return out
      }`,
    )}

    function ${name}Any(${parameters('Input', 'MatData')}): MatData {
      const n = vectorLength(${operation}, a)${binary ? `\ncheckLength(${operation}, b, n)` : ''}
      out = vectorResult(${operation}, n, out)
      if (n > 4) ${name}Into(${args})
      else for (let i = 0; i < n; i++) out[i] = ${formula('a[i]', 'b[i]')}
      return out
    }`
}

/** The sum of `term` over the elements of `a` and `b`. */
function total(name: string, term: (a: string, b: string) => string): string {
  const args = 'operation, a, b'
  return `
    export const ${name} = (operation: string, a: Input, b: Input): number => {
      ${dispatch(name, ['a', 'b'], args, false)}
      return ${name}Any(${args})
    }

    ${copies(
      (suffix, type) => `const ${name}${suffix} = (operation: string, a: ${type}, b: ${type}): number => {
        const n = a.length
        if (n < 2 || n > 4 || b.length !== n) return ${name}Any(${args})
        ${eachElement((i) => `${i === 0 ? 'let sum =' : 'sum +='} ${term(`a[${i}]`, `b[${i}]`)}`)}
        return sum
      }`,
    )}

    function ${name}Any(operation: string, a: Input, b: Input): number {
      checkLength(operation, b, vectorLength(operation, a))
      return ${name}Of(a, b)
    }`
}

const CROSS = `${readAll('a', 3)}
  ${readAll('b', 3)}
  ${repeat(3, (i) => `out[${i}] = ${crossOf('a', 'b')[i]}`)}
  return out`

const cross = `
  export const cross = (a: Input, b: Input, out?: MatData): MatData => {
    ${dispatch('cross', ['a', 'b'], 'a, b, out', true)}
    return crossAny(a, b, out)
  }

  ${copies(
    (suffix, type) => `const cross${suffix} = (a: ${type}, b: ${type}, out?: MatData): MatData => {
      if (a.length !== 3 || b.length !== 3 || (out !== undefined && out.length !== 3)) return crossAny(a, b, out)
      out ??= ${blank(3)}
      ${CROSS}
    }`,
  )}

  function crossAny(a: Input, b: Input, out?: MatData): MatData {
    checkLength('vec.cross', a, 3)
    checkLength('vec.cross', b, 3)
    out = vectorResult('vec.cross', 3, out)
    ${CROSS}
  }`

const normalize = `
  /** \`undefined\`, with nothing written, for whatever needs the careful way. */
  export const normalize = (a: Input, out?: MatData): MatData | undefined => {
    ${dispatch('normalize', ['a'], 'a, out', true)}
    return undefined
  }

  ${copies(
    (suffix, type) => `const normalize${suffix} = (a: ${type}, out?: MatData): MatData | undefined => {
      const n = a.length
      if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) return undefined
      ${repeat(4, (i) => `const a${i} = ${i < 2 ? `a[${i}]` : `n > ${i} ? a[${i}] : 0`}`)}
      let squares = a0 * a0 + a1 * a1
      ${repeat(2, (i) => `if (n > ${i + 2}) squares += a${i + 2} * a${i + 2}`)}
      if (!isSafeSquare(squares)) return undefined
      const norm = Math.sqrt(squares)
      out ??= ${BLANK}
      ${eachElement((i) => `out[${i}] = a${i} / norm`)}
      return out
    }`,
  )}`

const INPUT = 'type Input = ArrayLike<number>'

export const vectorElementwise: Template = fileOf(
  'src/vec/elementwise.generated.ts',
  [INPUT, ...Object.entries(ELEMENTWISE).map(([name, operation]) => elementwise(name, operation))],
  {
    'core/elementwise.generated': Object.keys(ELEMENTWISE)
      .filter((name) => name !== 'copy')
      .map((name) => `${name}Into`)
      .sort(),
    'core/storage': ['copyInto', 'vectorResult'],
  },
)

export const vectorGeometry: Template = fileOf(
  'src/vec/geometry.generated.ts',
  [INPUT, ...Object.entries(TERMS).map(([name, term]) => total(name, term)), cross, normalize],
  { 'core/reductions.generated': ['distanceSquaredOf', 'dotOf'] },
)
