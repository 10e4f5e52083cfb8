// What the declarations of all languages share: names that are safe to write, and each type written once.
import { ArgumentError } from '@shapewise/dim'
import type { AnyCodec } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import type { Member, Node, NodeOf } from '../core/node.js'
import { orderedEntries } from '../fields/record.js'

/** The structs to declare, by the names that they get. List a struct before those that contain it. */
export type NamedStructs = Readonly<Record<string, AnyCodec>>

export type StructNode = NodeOf<'struct' | 'tuple' | 'bits'>

/** The text of a declaration, given the name of its type. */
export type Declaration = (name: string) => string

export function isStruct(node: Node): node is StructNode {
  return node.kind === 'struct' || node.kind === 'tuple'
}

/** `wanted`, or the first such name with a number after it that is free. */
function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let number = 2; isTaken(name); number++) name = wanted + number
  return name
}

/** Gives out names for fields that a struct does not have, such as its padding. */
export function spareNames(members: readonly Member[]): (wanted: string) => string {
  const taken = new Set(members.map(({ key }) => key))
  return (wanted) => {
    const name = freeName(wanted, (candidate) => taken.has(candidate))
    taken.add(name)
    return name
  }
}

/** The name to suggest for the type of a nested struct: `SceneLights` for `lights` in `Scene`. */
export function nestedName(owner: string, field: string): string {
  return owner + field.replace(/(?:^_*|_+)(.?)/g, (_, first: string) => first.toUpperCase())
}

export class SourceFile {
  /** The structs that the caller named. */
  readonly structs: readonly (readonly [name: string, node: StructNode])[]
  readonly #texts: string[] = []
  readonly #names: Set<string>
  /** The name of each type so far, by its declaration with no name. */
  readonly #declared = new Map<string, string>()

  constructor(
    readonly operation: string,
    private readonly reserved: RegExp,
    structs: NamedStructs,
  ) {
    if (Object(structs)['~node']) this.refuse('structs by name, as in { Light }', 'a codec')
    this.structs = orderedEntries(operation, structs).map(([name, codec]) => {
      const node = closedNodeOf(operation, codec)
      return [this.identifier(name), isStruct(node) ? node : this.refuse(`${name} to be a struct`, node.type)]
    })
    this.#names = new Set(Object.keys(structs))
  }

  refuse(expected: string, received: unknown): never {
    throw new ArgumentError(this.operation, expected, received)
  }

  /** A name as it is written in the source. No other text of the user's reaches it. */
  identifier(key: Member['key']): string {
    if (typeof key === 'number') return `item${key}`
    if (!/^[A-Za-z_]\w*$/.test(key)) this.refuse('a name of ASCII letters, digits and underscores', key)
    if (this.reserved.test(key)) this.refuse('a name that the language does not reserve', key)
    return key
  }

  /** Declares a struct that the caller named. */
  declare(name: string, declaration: Declaration): void {
    if (!this.#declared.has(declaration(''))) this.#declared.set(declaration(''), name)
    this.#texts.push(declaration(name))
  }

  /** The name of a nested struct. It is declared now, unless one just like it has been. */
  nested(suggestion: string, declaration: Declaration): string {
    const known = this.#declared.get(declaration(''))
    if (known) return known
    const name = this.identifier(freeName(suggestion, (candidate) => this.#names.has(candidate)))
    this.#names.add(name)
    this.declare(name, declaration)
    return name
  }

  text(...preamble: string[]): string {
    return `${[...preamble, ...this.#texts].join('\n\n')}\n`
  }
}

/** A body between braces, one line for each member. */
export function braces(lines: readonly string[]): string {
  return `{\n${lines.map((line) => `  ${line}\n`).join('')}}`
}
