import type { Span } from '@shapewise/codec'

export type Value = number | boolean | string | Uint8Array

/** One line of the field tree. */
export interface Field {
  readonly path: string
  readonly name: string
  readonly type: string
  readonly start: number
  readonly end: number
  /** The paths of the groups that it is in, outermost first. */
  readonly parents: readonly string[]
  /** Absent for a group. */
  readonly value?: Value
}

function isValue(value: unknown): value is Value {
  return typeof value !== 'object' || value instanceof Uint8Array
}

/** A union's `{ kind, value }` is one line, named by its kind. */
function unwrap(span: Span): { span: Span; name: string } {
  const { value, key, children } = span
  if (isValue(value) || !(value instanceof Object && 'kind' in value && 'value' in value))
    return { span, name: `${key}` }
  const inner = children.find((child) => child.key === 'value') ?? {
    ...span,
    path: `${span.path}.value`,
    value: value.value,
  }
  return { span: inner, name: isValue(inner.value) ? `${key}` : `${value.kind}` }
}

/** The fields inside a span, each group followed by its members. */
export function listFields({ children }: Span, parents: readonly string[] = []): Field[] {
  return children.map(unwrap).flatMap(({ span, name }) => {
    const { path, type, start, end, value } = span
    const field = { path, name, type, start, end, parents }
    return isValue(value) ? [{ ...field, value }] : [field, ...listFields(span, [...parents, path])]
  })
}

/** The first field, not a group, that holds a byte. */
export function fieldAt(fields: readonly Field[], offset: number): Field | undefined {
  return fields.find(({ start, end, value }) => value !== undefined && start <= offset && offset < end)
}

export function toHex(value: number, digits = 2): string {
  return value.toString(16).padStart(digits, '0')
}

export function formatValue(value: Value): string {
  return value instanceof Uint8Array ? Array.from(value, (byte) => toHex(byte)).join(' ') : `${value}`
}

/** Reads text as a value of the same kind as `old`. Whether it fits the field is for the codec to say. */
export function parseValue(text: string, old: Value): Value {
  const trimmed = text.trim()
  const refuse = (expected: string): never => {
    throw new Error(`expected ${expected}, received ${JSON.stringify(trimmed.slice(0, 40))}`)
  }
  if (typeof old === 'string') return trimmed
  if (typeof old === 'number')
    return trimmed === '' || Number.isNaN(Number(trimmed)) ? refuse('a number') : Number(trimmed)
  if (typeof old === 'boolean')
    return /^(true|false|1|0)$/i.test(trimmed) ? /^(true|1)$/i.test(trimmed) : refuse('true or false')
  const digits = trimmed.replace(/\s/g, '')
  if (digits.length % 2 === 1 || /[^\da-f]/i.test(digits)) refuse('pairs of hex digits')
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))
}
