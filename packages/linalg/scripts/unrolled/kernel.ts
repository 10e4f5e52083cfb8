// Turns the arithmetic of one operation at one size into a function that checks its arguments at almost no cost.
//
// An engine compiles each line for the kinds of array that the line has met, and a line that has met two kinds
// runs at about half the speed. So each operation becomes four functions:
//
//   add                  picks a copy by the kind of its first array
//   addPlain, addTyped   two copies of the same code
//   checkAddArguments    throws the error for a wrong argument
//
// A copy tests its arguments in line, since a shared helper would meet every kind of array in the program. It
// does not test for `undefined` and `null`: reading their length throws, and `add` then runs the full check.
// The copies are constants, because the engine must test a declared function for reassignment on each call.
import { repeat } from './frame.js'

export interface Parameter {
  /** Its type inside the package. */
  readonly type: string
  /** Its type for users, where that differs. */
  readonly publicType?: string
  readonly optional?: boolean
  /** Whether it is a `Mat`, whose elements the body knows as `aData` for a parameter `a`. */
  readonly isMatrix?: boolean
  /** Whether it is an array. */
  readonly isVector?: boolean
  /** A quick test that passes every common argument. An `out` has none, as it is tested where it is written. */
  fits?(name: string): string
  /** The full check, for an argument that failed the quick test. */
  check?(name: string): string
}

export interface Kernel {
  readonly name: string
  /** The name in error messages. Without one, the caller passes it as a first argument. */
  readonly operation?: string
  readonly parameters: Readonly<Record<string, Parameter>>
  readonly returns: string
  /** The statements. For a vector or a matrix `a`, the elements `a0`, `a1` and so on are read before they run. */
  readonly body: string
}

/** What users see of a kernel that is exported as it is. */
export interface Signature {
  readonly doc: string
  readonly typeParameter?: string
  /** The type of a new result, where the kernel has an `out`. */
  readonly returns: string
  /** Whether it may give `undefined` instead. */
  readonly mayFail?: boolean
}

type Entries = [string, Parameter][]

export function vector(n: number): Parameter {
  return {
    type: 'ArrayLike<number>',
    publicType: `VecLike<${n}>`,
    isVector: true,
    fits: (name) => `${name}.length === ${n} && ${name} instanceof Object`,
    check: (name) => `checkLength(operation, ${name}, ${n})`,
  }
}

export function vectorOut(n: number): Parameter {
  return {
    type: 'MatData',
    publicType: `VecOut<${n}>`,
    optional: true,
    isVector: true,
    check: (name) => `checkVectorOut(operation, ${name}, ${n})`,
  }
}

export function matrix(n: number): Parameter {
  return {
    type: 'AnyMat',
    publicType: `Mat<${n}, ${n}>`,
    isMatrix: true,
    fits: (name) => `${name}.rows === ${n} && ${name}.cols === ${n} && ${name}Data.length === ${n * n}`,
    check: (name) => `checkShape(operation, ${name}, ${n}, ${n})`,
  }
}

export function matrixOut(n: number): Parameter {
  return {
    type: 'AnyMat',
    publicType: `Mat<${n}, ${n}>`,
    optional: true,
    isMatrix: true,
    check: (name) => `checkMatrixOut(operation, ${name}, ${n})`,
  }
}

export const anyNumber: Parameter = {
  type: 'number',
  fits: (name) => `typeof ${name} === 'number'`,
  check: (name) => `checkNumber(operation, ${name})`,
}

export function finiteNumber(description: string): Parameter {
  return {
    type: 'number',
    fits: (name) => `Number.isFinite(${name})`,
    check: (name) => `checkFiniteNumber(operation, '${description}', ${name})`,
  }
}

/** A number that the caller has checked or computed. */
export const knownNumber: Parameter = { type: 'number' }

export function list<T>(count: number, element: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => element(index))
}

export function sum(count: number, term: (index: number) => string): string {
  return repeat(count, term, ' + ')
}

/** The elements of the cross product of the vectors `a0` to `a2` and `b0` to `b2`. */
export function crossOf(a: string, b: string): string[] {
  return list(3, (i) => `${a}${(i + 1) % 3} * ${b}${(i + 2) % 3} - ${a}${(i + 2) % 3} * ${b}${(i + 1) % 3}`)
}

/** The dot product of the vectors `a0` and on, and `b0` and on. */
export function dotOf(n: number, a: string, b: string): string {
  return sum(n, (i) => `${a}${i} * ${b}${i}`)
}

/** Declares `name0`, `name1` and so on. */
export function define(name: string, values: readonly string[], keyword = 'const'): string {
  return values.map((value, i) => `${keyword} ${name}${i} = ${value}`).join('\n')
}

/**
 * Reads a vector that stands for a direction or a rotation, and declares `nameSquares`. One of extreme length is
 * brought to length 1 first, and one that is zero or not finite is refused.
 */
export function readDirection(name: string, n: number): string {
  const elements = list(n, (i) => `${name}[${i}]`)
  return `${define(name, elements, 'let')}
    let ${name}Squares = ${dotOf(n, name, name)}
    if (!isModerate(${name}Squares)) {
      const direction = unit(operation, ${name})
      ${repeat(n, (i) => `${name}${i} = direction[${i}]`)}
      ${name}Squares = 1
    }`
}

/** Runs the full check of the arguments unless a quick test passes. */
export function guard(test: string): string {
  return `if (!(${test})) checkArguments()`
}

function isMatrixOut(n: number, name: string, data: string): string {
  return `${name}.rows === ${n} && ${name}.cols === ${n} && ${data}.length === ${n * n} && isFloatArray(${data})`
}

/** Tests `out` on a path that does not write to it. */
export function guardUnusedOut(n: number, kind: 'vector' | 'matrix'): string {
  const fits =
    kind === 'matrix' ? isMatrixOut(n, 'out', 'out.data') : `out.length === ${n} && isFloatArray(out)`
  return guard(`out === undefined || (${fits})`)
}

/** Returns these elements in `out` or in a new array. All are computed before any is written. */
export function returnVector(values: readonly string[]): string {
  const n = values.length
  const isSimple = values.every((value) => /^\w+$/.test(value))
  const names = isSimple ? values : [...'xyzw'.slice(0, n)]
  return `${isSimple ? '' : values.map((value, i) => `const ${names[i]} = ${value}`).join('\n')}
    if (out === undefined) return newVec${n}(${names.join(', ')})
    ${guard(`out.length === ${n} && isFloatArray(out)`)}
    ${names.map((name, i) => `out[${i}] = ${name}`).join('\n')}
    return out`
}

/** Declares `result` and its data, `to`. A new result is stored as the matrix `like` is. */
export function openMatrix(n: number, like?: string): string {
  const fresh = like ? `(newFloat32Like(${like}Data, ${n}) ?? newMat${n}())` : `newMat${n}()`
  return `const result = out === undefined ? ${fresh} : out
    const to = result.data
    ${guard(isMatrixOut(n, 'result', 'to'))}`
}

/** Returns these elements, column by column, in `out` or in a new matrix. */
export function returnMatrix(values: readonly string[], like?: string): string {
  return `${openMatrix(Math.sqrt(values.length), like)}
    ${values.map((value, k) => `to[${k}] = ${value}`).join('\n')}
    return result`
}

/** The reads of those elements of a parameter that the body uses and does not declare. */
function readsOf(name: string, { isMatrix, isVector }: Parameter, body: string): string {
  if (!(isMatrix || isVector)) return ''
  const isUsed = (k: number): boolean =>
    new RegExp(`\\b${name}${k}\\b`).test(body) && !new RegExp(`(const|let) ${name}${k}\\b`).test(body)
  return list(16, (k) => k)
    .filter(isUsed)
    .map((k) => `const ${name}${k} = ${name}${isMatrix ? 'Data' : ''}[${k}]`)
    .join('\n')
}

/** The test that picks the typed copy. It looks at the first matrix, or where there is none the first array. */
function isTyped(parameters: Entries): string {
  const [name, { isMatrix, optional }] =
    parameters.find(([, each]) => each.isMatrix) ?? parameters.filter(([, each]) => each.isVector)[0]
  if (!isMatrix) return `ArrayBuffer.isView(${name})`
  return `${optional ? `${name} !== undefined &&` : ''} ArrayBuffer.isView(${name}.data)`
}

function lines(...pieces: (string | undefined)[]): string {
  return pieces.join('\n').replace(/\n\s*\n/g, '\n')
}

function declare(entries: Entries): string {
  return entries.map(([name, { optional, type }]) => `${name}${optional ? '?' : ''}: ${type}`).join(', ')
}

function namesOf(entries: Entries): string {
  return entries.map(([name]) => name).join(', ')
}

export function tsdoc(text: string): string {
  const rows = text.split('\n').map((row) => ` * ${row.trim()}`.trimEnd())
  return rows.length === 1 ? `/** ${text} */` : ['/**', ...rows, ' */'].join('\n')
}

/**
 * The TSDoc and the public signatures of a function, then the head of its implementation. With an `out` there
 * are three, so that a hover shows a short one: for no `out`, for one, and for one that may be undefined.
 */
export function publicHead(
  { name, parameters, returns }: Omit<Kernel, 'body'>,
  { doc, typeParameter, returns: fresh, mayFail }: Signature,
): string {
  const { out, ...inputs } = parameters
  const shown = declare(
    Object.entries(inputs).map(([key, each]) => [key, { ...each, type: each.publicType ?? each.type }]),
  )
  const overload = (types: (string | undefined)[], last: string, result: string): string => {
    const generics = types.some(Boolean) ? `<${types.filter(Boolean).join(', ')}>` : ''
    return `export function ${name}${generics}(${[shown, last].filter(Boolean).join(', ')}): ${result}${mayFail ? ' | undefined' : ''}`
  }
  const types = [typeParameter, `Out extends ${out?.publicType}`]
  return lines(
    tsdoc(doc),
    overload([typeParameter], '', fresh),
    out && overload(types, 'out: Out', 'Out'),
    out && overload(types, 'out: Out | undefined', `Out | ${fresh}`),
    `export function ${name}(${declare(Object.entries(parameters))}): ${returns}`,
  )
}

/** The four functions of a kernel. With a signature, the first is fit for users. */
export function kernel(definition: Kernel, signature?: Signature): string {
  const { name, operation, parameters, returns, body } = definition
  const own = Object.entries(parameters)
  const all: Entries = operation ? own : [['operation', { type: 'string' }], ...own]
  const checked = all.filter(([key, each]) => each.check || key === 'operation')
  const checkName = `check${name[0].toUpperCase()}${name.slice(1)}Arguments`
  const check = `${checkName}(${namesOf(checked)})`
  const tests = own.flatMap(([key, each]) => each.fits?.(key) ?? [])
  const copy = (suffix: string): string =>
    lines(
      `const ${name}${suffix} = (${declare(all)}): ${returns} => {`,
      ...own.map(([key, each]) => (each.isMatrix && !each.optional ? `const ${key}Data = ${key}.data` : '')),
      tests.length > 0 ? guard(tests.join(' && ')) : '',
      ...own.map(([key, each]) => readsOf(key, each, body)),
      body,
      '}',
    ).replaceAll('checkArguments()', check)
  const checker = lines(
    `function ${checkName}(${declare(checked)}): void {`,
    ...own.map(([key, each]) => each.check?.(key)),
    '}',
  )
  const helpers = [copy('Plain'), copy('Typed'), checker].join('\n\n')
  return `${signature ? publicHead(definition, signature) : `export const ${name} = (${declare(all)}): ${returns} =>`} {
      try {
        return ${isTyped(own)} ? ${name}Typed(${namesOf(all)}) : ${name}Plain(${namesOf(all)})
      } catch (error) {
        ${check}
        throw error
      }
    }

    ${operation ? helpers.replace(/\boperation\b/g, `'${operation}'`) : helpers}
    `
}
