// Generates one function for a whole schema. Its source uses these variables:
//
//   b  the bytes                 e  the end of the region or the input   w  the memory that values take so far
//   o  the position              s  the start of the region              g  the stream, if more bytes may come
//   r  the reader or the writer  q  whether a region bounds the field    f  the function itself
//   u  the buffer of `b`, once it has been needed       d  a DataView of `b`, inside a long loop
//
// It throws to hand over to the closure path. Users' text reaches the source only through JSON.stringify, and
// every other value goes in as a constant.
import { type Dependency, isIndex } from './dependency.js'
import { overLimit } from './memory.js'
import type { Member, Node } from './node.js'
import { openScope } from './scope.js'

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

/** A struct being generated. It mirrors a `Scope`, with the names of variables in place of values. */
export interface Frame {
  readonly members: readonly Member[]
  readonly start: string
  readonly fields: Map<string | number, string>
  readonly starts: string[]
  readonly ends: string[]
  readonly settled: Map<string, string>
  /** In encoding: what members still have to emit once the others are written and filled in. It may grow as it runs. */
  readonly atEnd: (() => void)[]
  /** In encoding: for each count of varying width that is still to be inserted, how much work was pending before it. */
  readonly insertions: string[]
}

export const MAKE_DATAVIEW = 'd=new DataView(b.buffer,b.byteOffset,b.length)'

export function keySource(key: string | number): string {
  return `?.[${JSON.stringify(key)}]`
}

/** `__proto__` is written as a computed key, because a plain one would set the prototype. */
export function objectSource(fields: Frame['fields']): string {
  const entries = [...fields].map(([key, value]) =>
    key === '__proto__' ? `["__proto__"]:${value}` : `${JSON.stringify(key)}:${value}`,
  )
  return `{${entries}}`
}

interface BitFacts {
  readonly order: 'msb' | 'lsb'
  /** The variable that holds the first byte of the stream. */
  readonly base: string
  /** In encoding: the source of the end, in bytes, of the next `size` bits. */
  endOf?(size: string | number): string
  /** In encoding: the same field, to be written over room that was kept for it in what has been written up to `end`. */
  over?(node: Node, end: string): Node
}

/** What the code being emitted can count on. It holds for one field and all that is inside it. */
interface Facts {
  /** The bytes of the current field are known to be there. */
  readonly checked?: boolean
  /**
   * Whether a DataView of the bytes is at hand as `d`. It is quicker than single bytes, but slow to make. It is
   * `undefined` until a loop has decided.
   */
  readonly dataView?: boolean
  /** The variable that holds `[i]`. */
  readonly index?: string
  /** Inside a bit stream: its order, and the variable that holds its first byte. `o` and `e` then count bits. */
  readonly bits?: BitFacts
  /** No part of this field may be written by a closure. */
  readonly inline?: boolean
  /** The schema of the whole message, where that is what is being generated. */
  readonly message?: Node
}

const GIVE_UP = {}

export class Emitter {
  readonly frames: Frame[] = []
  facts: Facts = {}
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

  /** At run time, hands over to the closure path if the condition holds. */
  bailIf(condition: string): void {
    this.line(`if(${condition})throw 0`)
  }

  /**
   * Hands over unless the value is an object. An engine that knows its shape knows its constructor too, so that
   * the `usual` one costs nothing, where `typeof` takes as long as writing a number.
   */
  checkObject(value: string, usual: 'Object' | 'Array' = 'Object'): void {
    this.bailIf(`${value}.constructor!==${usual}&&typeof ${value}!=="object"`)
  }

  /** Stops emitting a write. The nearest field around it that has no dependencies is then left to its closure. */
  giveUp(): never {
    throw GIVE_UP
  }

  /** Emits code for which more facts hold. */
  assuming<T>(facts: Facts, emit: () => T): T {
    const outer = this.facts
    this.facts = { ...outer, ...facts }
    try {
      return emit()
    } finally {
      this.facts = outer
    }
  }

  /** Counts bytes of memory towards the limit. */
  spend(bytes: string): void {
    this.bailIf(`${this.use(overLimit)}(w+=${bytes})`)
  }

  /** Makes room for `size` bytes at the position. */
  reserve(size: string | number): void {
    const end = this.facts.bits?.endOf?.(size) ?? `o+${size}`
    this.#replaceBytes(`${end}>b.length`, `r.grow(${end})`)
  }

  #replaceBytes(condition: string, bytes: string): void {
    this.line(`if(${condition})b=${bytes}${this.facts.dataView ? `,${MAKE_DATAVIEW}` : ''}`)
  }

  /** Calls `read(reader)` with the reader up to date, and returns the variable that holds its result. */
  callReader(read: string, dependencies: readonly Dependency[] = []): string {
    this.usesReader = true
    const scope = (dependencies.length ? this.frames : []).reduce(
      (parent, { members, fields, start, starts }) =>
        `${this.use(openScope)}(${parent},${this.use(members)},${objectSource(fields)},${start},[${starts}])`,
      'undefined',
    )
    this.line(`r.position=o;r.end=e;r.regionStart=s;r.bounded=q;r.spent=w;r.scope=${scope}`)
    if (this.facts.index && dependencies.length) this.line(`r.index=${this.facts.index}`)
    const value = this.local(`${read}(r)`)
    this.line('o=r.position;w=r.spent')
    return value
  }

  /** Runs a statement that uses the writer. */
  callWriter(statement: string): void {
    this.line(`r.position=o;${statement};o=r.position`)
    this.#replaceBytes('b!==r.bytes', 'r.bytes')
  }

  /** Emits the decoding of a field, and returns the variable that holds its value. */
  read(node: Node): string {
    const { emitRead, size } = node
    if (!emitRead || this.#lines.length > MAX_STATEMENTS) {
      return this.callReader(this.use(node.read), node.dependencies)
    }
    // One bounds check serves a whole field of fixed size, with all that is inside it.
    if (size !== undefined && !this.facts.checked) this.bailIf(`o+${size}>e`)
    return this.assuming({ checked: size !== undefined }, () => this.local(emitRead(this)))
  }

  /** Emits the encoding of the value in a variable. */
  write(node: Node, value: string): void {
    const { emitWrite, size } = node
    const [lines, frames] = [this.#lines.length, this.frames.length]
    try {
      if (!emitWrite || lines > MAX_STATEMENTS) this.giveUp()
      if (size !== undefined && !this.facts.checked) this.reserve(size)
      this.assuming({ checked: size !== undefined }, () => emitWrite(this, value))
    } catch (error) {
      // A closure cannot see the variables of the generated structs around it.
      if (error !== GIVE_UP || this.facts.inline || node.dependencies.length > 0) throw error
      this.#lines.length = lines
      this.frames.length = frames
      this.callWriter(`${this.use(node.write)}(r,${value})`)
    }
  }

  /** The same for a field that is written over room kept for it, where a closure might use the bytes beyond. */
  writeInline(node: Node, value: string): void {
    this.assuming({ inline: true }, () => this.write(node, value))
  }

  ownerOf({ up }: Dependency): Frame {
    return this.frames[this.frames.length - 1 - up]
  }

  /** An expression for the field that a dependency names. */
  lookUp(dependency: Dependency): string {
    const { index } = this.facts
    const { path, pathInElement } = dependency
    if (isIndex(dependency)) return index as string
    const field = this.ownerOf(dependency).fields.get(path[0]) + path.slice(1).map(keySource).join('')
    return pathInElement ? `${field}?.[${index}]${pathInElement.map(keySource).join('')}` : field
  }

  /** Emits `settle`, and returns the variable that holds the settled value. */
  settle(dependency: Dependency, value: string): string {
    if (dependency.pathInElement) this.giveUp()
    const settled = this.ownerOf(dependency).settled.get(dependency.name) as string
    this.bailIf(`(${settled}??=${value})!==${value}`)
    return settled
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
