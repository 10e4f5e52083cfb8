// Turns the arithmetic of one operation at one size into a function that checks its arguments at almost no cost.
//
// An engine compiles each line for the kinds of array that the line has met, and a line that has met two kinds
// runs at about half the speed. So each operation becomes three functions:
//
//   add                  tests what is not an array, and picks a copy by the kind of its first array
//   addPlain, addTyped   two copies of the same code, which get the data of each matrix
//
// A copy tests its arrays in line, since a shared helper would meet every kind of array in the program. Whatever
// fails a test, or is `undefined` or `null`, throws, and `add` then runs the full check to find the right error.
//
// `Array.isArray` tells the kind at a steady cost. Reading a property is a little quicker where a function meets one
// form of array, but much slower once it has met five, and whole numbers, holes and 32 bits each make a form.
//
// V8 inlines a function of up to 460 bytes of bytecode, and 920 bytes in all, so each part is kept short. The
// copies are constants, because the engine must test a declared function for reassignment on each call.
import { withExample } from './examples.js'
import type { Parameter } from './parameters.js'
import { expecting, guard, list } from './statements.js'

export interface Kernel {
  readonly name: string
  /** The name in error messages. Without one, the caller passes it as a first argument. */
  readonly operation?: string
  readonly parameters: Readonly<Record<string, Parameter>>
  readonly returns: string
  /** The statements. For a vector or a matrix `a`, they may use the elements `a0`, `a1` and so on. */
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

function mentions(code: string, pattern: string): boolean {
  return new RegExp(`\\b${pattern}\\b`).test(code)
}

/** The reads of those elements of a parameter that the code uses and does not declare. */
function readsOf(name: string, { isMatrix, isVector }: Parameter, code: string): string {
  if (!(isMatrix || isVector)) return ''
  return list(16, (k) => k)
    .filter((k) => mentions(code, `${name}${k}`) && !mentions(code, `(const|let) ${name}${k}`))
    .map((k) => `const ${name}${k} = ${name}${isMatrix ? 'Data' : ''}[${k}]`)
    .join('\n')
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
  { name, operation, parameters, returns }: Omit<Kernel, 'body'>,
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
    tsdoc(withExample(doc, operation)),
    overload([typeParameter], '', fresh),
    out && overload(types, 'out: Out', 'Out'),
    out && overload(types, 'out: Out | undefined', `Out | ${fresh}`),
    `export function ${name}(${declare(Object.entries(parameters))}): ${returns}`,
  )
}

/** What a copy receives in the place of a parameter. */
function passedFor([name, parameter]: Entries[number]): Entries {
  if (parameter.isMatrix) return [[`${name}Data`, { type: 'MatData' }]]
  if (parameter.derived) return Object.keys(parameter.derived).map((key) => [key, { type: 'number' }])
  return [[name, parameter]]
}

function guardAll(tests: (string | undefined)[]): string {
  return tests.some(Boolean) ? guard(tests.filter(Boolean).join(' && ')) : ''
}

/** The elements are read before the lengths are tested. The first read settles an array's form for all the rest. */
function copyBody({ parameters, body }: Kernel): string {
  const entries = Object.entries(parameters)
  const test = guardAll(entries.map(([key, each]) => each.arrayFits?.(key)))
  const reads = lines(...entries.map(([key, each]) => readsOf(key, each, lines(test, body))), test)
  const code = lines(reads, body)
  // A call of a local takes half the bytecode.
  return code.split('Math.abs').length > 3
    ? `const { abs } = Math\n${code.replaceAll('Math.abs', 'abs')}`
    : code
}

/** Makes a new `out` where a matrix is wanted, tests all but the arrays, and calls one of the copies. */
function frontBody({ name, parameters, returns }: Kernel, passed: Entries): string {
  const entries = Object.entries(parameters)
  const matrices = entries.filter(([, each]) => each.isMatrix)
  const like = matrices.find(([, each]) => !each.optional)?.[0]
  const [key, first] = matrices[0] ?? entries.filter(([, each]) => each.isVector)[0]
  const array = first.isMatrix ? `${key}Data` : key
  const isAbsent = first.isVector && first.optional ? `${key} === undefined || ` : ''
  const isPlain = `${isAbsent}Array.isArray(${array})`
  // The plus tells the engine that both copies give a number, which then needs no box.
  const sign = returns === 'number' ? '+' : ''
  const [plain, typed] = ['Plain', 'Typed'].map((suffix) => `${sign}${name}${suffix}(${namesOf(passed)})`)
  const fresh = parameters.out?.fresh?.(like)
  const start = lines(
    fresh && `if (out === undefined) out = ${fresh}`,
    guardAll(entries.map(([key, each]) => each.fits?.(key))),
    ...matrices.map(([key]) => `const ${key}Data = ${key}.data`),
    ...entries
      .flatMap(([, each]) => Object.entries(each.derived ?? {}))
      .map(([key, value]) => `const ${key} = ${value}`),
  )
  const call = `${isPlain} ? ${plain} : ${typed}`
  if (fresh === undefined) return lines(start, `return ${call}`)
  if (returns.includes('undefined')) return lines(start, `return (${call}) === undefined ? undefined : out`)
  return lines(start, `if (${isPlain}) ${plain}`, `else ${typed}`, 'return out')
}

/** The statements that throw the error for a wrong argument. */
function fullCheck(entries: Entries): string {
  const common = entries.filter(([, each]) => each.kind)
  const kinds = common.map(([, each]) => each.kind).join()
  return lines(
    ...entries.map(([, each]) => each.check),
    kinds && `checkArguments(operation, '${kinds}', ${namesOf(common)})`,
  )
}

/** The three functions of a kernel. With a signature, the first is fit for users. */
export function kernel(definition: Kernel, signature?: Signature): string {
  const { name, operation, parameters, returns, body } = definition
  const own = Object.entries(parameters)
  const all: Entries = operation ? own : [['operation', { type: 'string' }], ...own]
  const passed: Entries = all.filter(([key]) => key !== 'operation' || mentions(body, key)).flatMap(passedFor)
  const result = parameters.out?.isMatrix ? returns.replace('AnyMat', 'MatData') : returns
  const copy = (suffix: string, kind: string): string =>
    lines(
      `const ${name}${suffix} = (${declare(passed)}): ${result} => {`,
      expecting(kind, copyBody(definition)),
      '}',
    ).replace(
      /again\((\w+)\)/g,
      (_, key) =>
        `${name}${suffix}(${namesOf(passed).replace(new RegExp(`\\b${key}\\b`), `unit(operation, ${key})`)})`,
    )
  const code = `{
      try {
        ${frontBody(definition, passed)}
      } catch (error) {
        ${fullCheck(own)}
        throw error
      }
    }

    ${copy('Plain', 'Array')}

    ${copy('Typed', 'Float32Array')}
    `
  const head = signature
    ? publicHead(definition, signature)
    : `export const ${name} = (${declare(all)}): ${returns} =>`
  return `${head} ${operation ? code.replace(/\boperation\b/g, `'${operation}'`) : code}`
}
