// Generates one function for a whole schema. In its source, `b` is the bytes, `o` the position, `e` the end,
// `s` the start of the region, `g` a stream's progress and `r` the reader or writer, and `f` the function itself.
// It throws to hand over to the closure path.
// Users' text reaches the source only through JSON.stringify; every other value goes in as a constant.
import type { Node } from './node.js'
import { type Link, openScope } from './scope.js'

/** Past this many statements the rest is left to closures, since engines do not optimize huge functions. */
const MAX_STATEMENTS = 4000

let enabled = true
let forbidden = false

/**
 * Turns code generation on or off for every codec. Off, the library never touches `Function` and gives the
 * same values and errors, more slowly. A page that forbids `eval` works without this call, but files one
 * violation report.
 */
export function setCodeGeneration(on: boolean): void {
  enabled = on
}

export function generating(): boolean {
  return enabled && !forbidden
}

/** A struct being generated: the variables that hold its start and its fields so far. */
export interface Frame {
  readonly node: Node
  readonly start: string
  readonly fields: Map<string | number, string>
}

/** A computed key, because a plain `"__proto__":` would set the prototype. */
export function objectSource(fields: Frame['fields']): string {
  const entries = [...fields].map(([key, value]) =>
    key === '__proto__' ? `["__proto__"]:${value}` : `${JSON.stringify(key)}:${value}`,
  )
  return `{${entries}}`
}

export class Emitter {
  readonly frames: Frame[] = []
  /** The bytes of the current field are known to be there. */
  checked = false
  /** A DataView of the bytes is at hand as `d`. It is quicker than single bytes, but slow to make. */
  dataView = false
  usesReader = false
  readonly #lines: string[] = []
  readonly #constants: unknown[] = []

  line(source: string): void {
    this.#lines.push(source)
  }

  /** Declares a variable and returns its name. */
  local(initial = 'undefined'): string {
    const name = `v${this.#lines.length}`
    this.line(`let ${name}=${initial}`)
    return name
  }

  /** The name by which the source can reach a value. */
  use(value: unknown): string {
    if (!this.#constants.includes(value)) this.#constants.push(value)
    return `k${this.#constants.indexOf(value)}`
  }

  bailIf(condition: string): void {
    this.line(`if(${condition})throw 0`)
  }

  /** Brings the reader up to date, for a call into the closure path. */
  reader(scope = 'undefined'): string {
    this.usesReader = true
    this.line(`r.position=o;r.end=e;r.region=s;r.scope=${scope}`)
    return 'r'
  }

  /** Emits the decoding of a field, and returns the variable that holds its value. */
  read(node: Node): string {
    const { emitRead } = node
    if (emitRead && this.#lines.length < MAX_STATEMENTS) {
      return this.#bounded(node, `if(o+${node.size}>e)throw 0`, () => this.local(emitRead(this)))
    }
    const scope = (node.links.length ? this.frames : []).reduce(
      (parent, { node, fields, start }) =>
        `${this.use(openScope)}(${parent},${this.use(node.members)},${objectSource(fields)},${start})`,
      'undefined',
    )
    const value = this.local(`${this.use(node)}.read(${this.reader(scope)})`)
    this.line('o=r.position')
    return value
  }

  write(node: Node, value: string): void {
    const { emitWrite } = node
    if (emitWrite && !node.links.length && this.#lines.length < MAX_STATEMENTS) {
      const end = `o+${node.size}`
      this.#bounded(node, `if(${end}>b.length)b=r.grow(${end})`, () => emitWrite(this, value))
    } else {
      this.line(`r.position=o;${this.use(node)}.write(r,${value});o=r.position;b=r.bytes`)
    }
  }

  /** One bounds check serves a whole field of fixed size, with all that is inside it. */
  #bounded<T>(node: Node, check: string, emit: () => T): T {
    const outer = this.checked
    this.checked = node.size !== undefined
    if (this.checked && !outer) this.line(check)
    const result = emit()
    this.checked = outer
    return result
  }

  /** The function with these parameters and the lines so far, or `undefined` where the page forbids it. */
  compile<F>(parameters: string, preamble = ''): F | undefined {
    const names = this.#constants.map((_, index) => `k${index}`)
    const source = `"use strict";const[${names}]=k;return function f(${parameters}){${preamble}${this.#lines.join(';\n')}}`
    try {
      return new Function('k', source)(this.#constants)
    } catch (error) {
      if (error instanceof SyntaxError) throw error
      forbidden = true
      return undefined
    }
  }
}

/** An expression for the field that a link names. */
export function emitLookUp({ frames }: Emitter, { up, path: [head, ...rest] }: Link): string {
  return (
    frames[frames.length - 1 - up].fields.get(head) + rest.map((key) => `?.[${JSON.stringify(key)}]`).join('')
  )
}
