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
import { withExample } from './examples.js'
import type { Parameter } from './parameters.js'
import { guard, list } from './statements.js'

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

/** The parameters of a copy, in which a matrix that is left out is a new one. */
function declareWithDefaults(entries: Entries, isTypedCopy: boolean): string {
  const like = isTypedCopy ? entries.find(([, each]) => each.isMatrix && !each.optional)?.[0] : undefined
  return entries
    .map(([name, each]) => (each.fresh ? `${name} = ${each.fresh(like)}` : declare([[name, each]])))
    .join(', ')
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
      `const ${name}${suffix} = (${declareWithDefaults(all, suffix === 'Typed')}): ${returns} => {`,
      ...own.map(([key, each]) => (each.isMatrix ? `const ${key}Data = ${key}.data` : '')),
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
