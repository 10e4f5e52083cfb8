// Vector kernels. Each has a copy for plain arrays and one for 32-bit floats, unrolled for lengths 2 to 4, and a
// function in front that picks one by its first vector. Other lengths, other kinds and bad arguments go the general
// way, which words any error: so does `undefined` or `null`, once reading from it has thrown.
import { ELEMENTWISE, type Elementwise, TERMS } from './formulas.js'
import { readAll, repeat, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { crossOf, expecting, guard, returnVector } from './statements.js'

interface Family {
  readonly name: string
  readonly parameters: string
  readonly returns: string
  /** The call for whatever the copies do not take. */
  readonly general: string
  /** The statements of a copy. They throw where an argument does not fit. */
  readonly body: string
  /** Whether `n`, the length of `a`, is one that they leave to the general way. */
  readonly declines?: string
}

/** The front of a kernel and its two copies. The plus lets the engine keep a number out of a box. */
function family({ name, parameters, returns, general, body, declines = 'n > 4 || n < 2' }: Family): string {
  const sign = returns === 'number' ? '+' : ''
  const call = (suffix: string): string => `${sign}${name}${suffix}(${parameters.replace(/\??: \w+/g, '')})`
  const copy = (
    suffix: string,
    kind: string,
  ): string => `const ${name}${suffix} = (${parameters}): ${returns} => {
      const n = a.length
      if (${declines}) return ${sign}${general}
      ${expecting(kind, body).replace(/\n\s*\n/g, '\n')}
    }`
  return `export const ${name} = (${parameters}): ${returns} => {
      try {
        if (Array.isArray(a)) return ${call('Plain')}
        if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return ${call('Float32')}
      } catch {
        // The general way throws the right error.
      }
      return ${sign}${general}
    }

    ${copy('Plain', 'Array')}

    ${copy('Float32', 'Float32Array')}`
}

function declare(names: readonly string[], type: string): string {
  return names.map((name) => `${name}: ${type}, `).join('')
}

/** The type of an element is known for nothing, and rules out a string. */
const B_FITS = "b.length === n && typeof b[0] === 'number'"

/** Declares `x`, `y`, `z` and `w`, of which those past the length `n` are 0. */
function elements(value: (i: number) => string, tests: string[] = []): string {
  return `const x = ${value(0)}
    const y = ${value(1)}
    ${tests.length > 0 ? guard(tests.join(' && ')) : ''}
    const z = n > 2 ? ${value(2)} : 0
    const w = n > 3 ? ${value(3)} : 0`
}

/** Returns the first n of the values `x` to `w`, each followed by `scaling`, in `out` or in a new array. */
function give(scaling = ''): string {
  const [x, y, z, w] = [...'xyzw'].map((name) => name + scaling)
  return `if (out === undefined) out = blankVec(n)
    else ${guard('out.length === n && isFloatArray(out)')}
    out[0] = ${x}
    out[1] = ${y}
    if (n > 2) {
      out[2] = ${z}
      if (n > 3) out[3] = ${w}
    }
    return out`
}

function elementwise(name: string, { operands: vectors, scalar, formula }: Elementwise): string {
  const binary = vectors.length === 2
  const scalars = scalar ? [scalar] : []
  const args = [...vectors, ...scalars, 'out'].join(', ')
  const parameters = `${declare(vectors, 'Input')}${declare(scalars, 'number')}out?: MatData`
  const operation = `'vec.${name}'`
  const tests = [...(binary ? [B_FITS] : []), ...scalars.map((key) => `typeof ${key} === 'number'`)]
  const body = `${elements((i) => formula(`a[${i}]`, `b[${i}]`), tests)}\n${give()}`
  return `
    ${family({ name, parameters, returns: 'MatData', general: `callApart(${name}Any, ${args})`, body })}

    function ${name}Any(${parameters}): MatData {
      ${scalar ? `checkNumber(${operation}, ${scalar})\n` : ''}const n = vectorLength(${operation}, a)${binary ? `\ncheckLength(${operation}, b, n)` : ''}
      out = vectorResult(${operation}, n, out)
      if (n > 4) ${name}Into(${args})
      else for (let i = 0; i < n; i++) out[i] = ${formula('a[i]', 'b[i]')}
      return out
    }`
}

function sumFamily(
  name: string,
  vectors: readonly string[],
  term: (i: number) => string,
  general: string,
): string {
  const body = `let sum = ${term(0)} + ${term(1)}
    ${vectors.length === 2 ? guard(B_FITS) : ''}
    ${repeat(2, (i) => `if (n > ${i + 2}) sum += ${term(i + 2)}`)}
    return sum`
  return family({
    name,
    parameters: `operation: string, ${declare(vectors, 'Input')}`,
    returns: 'number',
    general,
    body,
  })
}

/** The sum of `term` over the elements of `a` and `b`. */
function total(name: string, term: (a: string, b: string) => string): string {
  return `
    ${sumFamily(name, ['a', 'b'], (i) => term(`a[${i}]`, `b[${i}]`), `callApart(${name}Any, operation, a, b)`)}

    function ${name}Any(operation: string, a: Input, b: Input): number {
      checkLength(operation, b, vectorLength(operation, a))
      return ${name}Of(a, b)
    }`
}

const normSquared = `\n${sumFamily('normSquared', ['a'], (i) => TERMS.dot(`a[${i}]`, `a[${i}]`), 'callApart(dotAny, operation, a, a)')}`

const READ_BOTH = `${readAll('a', 3)}\n${readAll('b', 3)}`

const cross = `
  ${family({
    name: 'cross',
    parameters: 'a: Input, b: Input, out?: MatData',
    returns: 'MatData',
    general: 'callApart(crossAny, a, b, out)',
    declines: 'n !== 3',
    body: `${READ_BOTH}\n${guard("b.length === 3 && typeof b0 === 'number'")}\n${returnVector(crossOf('a', 'b'))}`,
  })}

  function crossAny(a: Input, b: Input, out?: MatData): MatData {
    checkLength('vec.cross', a, 3)
    checkLength('vec.cross', b, 3)
    out = vectorResult('vec.cross', 3, out)
    ${READ_BOTH}
    ${repeat(3, (i) => `out[${i}] = ${crossOf('a', 'b')[i]}`)}
    return out
  }`

const normalize = `
  /** \`undefined\`, with nothing written, for whatever needs the careful way. */
  ${family({
    name: 'normalize',
    parameters: 'a: Input, out?: MatData',
    returns: 'MatData | undefined',
    general: 'undefined',
    body: `${elements((i) => `a[${i}]`)}
      const squares = x * x + y * y + z * z + w * w
      if (!isSafeSquare(squares)) return undefined
      const norm = Math.sqrt(squares)
      ${give(' / norm')}`,
  })}`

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
  [INPUT, ...Object.entries(TERMS).map(([name, term]) => total(name, term)), normSquared, cross, normalize],
  { 'core/reductions.generated': ['distanceSquaredOf', 'dotOf'] },
)
