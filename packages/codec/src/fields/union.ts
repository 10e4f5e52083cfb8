import { ArgumentError } from '@shapewise/dim'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { closedNodeOf, define, nodeOf } from '../core/define.js'
import { type Dependency, dependencyOn } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import { mismatch, within, withUnfinished } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import { eitherSize, type Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reader } from '../core/reader.js'
import { lookUp, settle, type Values } from '../core/scope.js'
import { branch } from '../core/separate.js'
import type { Common, Total } from '../core/size.js'
import { checkUnfitting, emitAttempt, emitCheckUnfitting, firstFitting } from './attempts.js'
import { checkLiteral, type Literal } from './constant.js'
import { oneOf } from './enum.js'
import { orderedEntries } from './record.js'
import { checkDistinct, type TagSet, type Tags, tagSetOf } from './tags.js'

/** The cases of a union: for each kind, its tag and its codec. `Tag` may be a list or a range of tags. */
export type Cases<Tag = Literal> = Readonly<Record<string, readonly [tag: Tag, codec: AnyCodec]>>

type AnyCases = Cases<Tags<Literal>>

type Widened<T> = T extends string ? string : T extends number ? number : T extends bigint ? bigint : boolean

/** The tags that a case lists, or `number` for a range. */
type Listed<T> = T extends readonly (infer Tag)[] ? Tag : T extends Literal ? T : number

type TagOf<Source, C extends AnyCases> = Source extends AnyCodec
  ? Infer<Source>
  : Widened<Listed<C[keyof C][0]>>

/** The value of a case tells its tag only where its kind does not. */
// An intersection with `object` is `never` even for a type parameter, if that is a number or a string.
type Case<Kind, Tag, Value> = [Tag & object] extends [never]
  ? { kind: Kind; value: Value }
  : { kind: Kind; tag: Listed<Tag>; value: Value }

type Otherwise<Tag, Value> = [Value] extends [never] ? never : { kind: 'other'; tag: Tag; value: Value }

type TagReference<Source, C extends AnyCases> = Source extends string
  ? FieldReference<Source, TagOf<Source, C>, true, Listed<C[keyof C][0]>>
  : never

type UnionSize<Source, Choice extends AnyCodec> = Total<{
  tag: Source extends AnyCodec ? Source['size'] : 0
  value: Common<Choice['size']>
}>

const OTHER = 'other'

interface Alternative {
  readonly kind: string
  readonly node: Node
  /** Missing for `otherwise`. */
  readonly tags?: TagSet
}

/** Reads the content of a case, and wraps it with `build`, whether it is whole or unfinished. */
export function readCase(reader: Reader, node: Node, build: (value: unknown) => unknown): unknown {
  try {
    return build(reader.child('value', node))
  } catch (error) {
    throw withUnfinished(error, build)
  }
}

/**
 * Whether trying a tag on a field tells if the field can ever hold it. A user's own conversion may work in one
 * direction only, and a constant may narrow a shared union to one case on purpose.
 */
function isPredictable(field: Node): boolean {
  if (field.kind === 'converted') return field.yields === 'literal'
  return ['number', 'bitField', 'bitCode', 'text'].includes(field.kind) && field.dependencies.length === 0
}

export function checkCase(value: unknown): asserts value is Values {
  if (typeof value !== 'object' || !value) throw mismatch('an object with a kind and a value', value)
}

/**
 * One of several codecs, chosen by a tag. `tag` is a codec for a prefix, or the name of an earlier field, which
 * encoding fills in. The value is `{ kind, value }`, and narrows on `kind`. A case for a list of tags, or for a
 * range `{ min, max }`, has its `tag` too. An unknown tag is an error, unless `otherwise` is there to decode it
 * as `{ kind: 'other', tag, value }`. With `recover`, that also takes content which does not fit its own case.
 *
 * @throws {@link ArgumentError} if two cases share a tag, or the prefix or the field cannot hold one.
 * @example
 * ```ts
 * import { bytes, toEnd, u8, u32be, union, utf8 } from '@shapewise/codec'
 *
 * const Message = union(u8, { ping: [1, u32be], chat: [2, utf8(u8)] }, { otherwise: bytes(toEnd) })
 * const message = Message.decode(Uint8Array.of(2, 2, 104, 105))
 * if (message.kind === 'chat') message.value.toUpperCase()
 * ```
 */
export function union<
  Source extends Codec<Literal, never> | string,
  const C extends Cases<Tags<Source extends AnyCodec ? Infer<Source> & Literal : Literal>>,
  Other extends AnyCodec = never,
  Given = { readonly otherwise: Other },
>(
  tag: Source,
  cases: C,
  options?: { readonly otherwise?: Other | undefined; readonly recover?: boolean | undefined } & Given,
): NoInfer<
  Codec<
    { [K in keyof C]: Case<K, C[K][0], Infer<C[K][1]>> }[keyof C] | Otherwise<TagOf<Source, C>, Infer<Other>>,
    | { [K in keyof C]: Case<K, C[K][0], InferInput<C[K][1]>> }[keyof C]
    | Otherwise<TagOf<Source, C>, InferInput<Other>>,
    | UnionSize<Source, C[keyof C][1] | Other>
    // An `otherwise` that may be undefined may leave the cases alone to decide.
    | (Given extends { readonly otherwise: object } ? never : UnionSize<Source, C[keyof C][1]>),
    ReferencesOf<C[keyof C][1] | Other> | TagReference<Source, C>
  >
> {
  const { otherwise: fallback, recover = false } = optionsOf('union', options)
  if (recover && !fallback) throw new ArgumentError('union', 'an otherwise to recover with', fallback)
  const known = orderedEntries('union', cases as AnyCases).map(([kind, pair]) => {
    if (!Array.isArray(pair)) throw new ArgumentError('union', `[tag, codec] for ${kind}`, pair)
    if (fallback && kind === OTHER)
      throw new ArgumentError('union', `no case called ${OTHER} beside otherwise`, kind)
    return { kind, tags: tagSetOf(kind, pair[0]), node: nodeOf(`union case ${kind}`, pair[1]) }
  })
  checkDistinct(known)
  const otherwise: Alternative | undefined = fallback && { kind: OTHER, node: nodeOf('union', fallback) }
  const alternatives: readonly Alternative[] = otherwise ? [...known, otherwise] : known
  if (alternatives.length === 0) throw new ArgumentError('union', 'at least one case', cases)

  /** A case whose tag the field cannot hold would never occur, which is most often a misspelling. */
  function checkTags(holder: Node): void {
    for (const { tags } of known) for (const listed of tags.listed) checkLiteral('union', holder, listed)
  }
  const prefix = typeof tag === 'string' ? undefined : closedNodeOf('union', tag)
  const fields: Dependency[] =
    typeof tag === 'string'
      ? [
          {
            ...dependencyOn('union', tag, 'fills'),
            check: (field) => isPredictable(field) && checkTags(field),
          },
        ]
      : []
  if (prefix) checkTags(prefix)

  const byKind = new Map<unknown, Alternative>(alternatives.map((entry) => [entry.kind, entry]))
  const byTag = new Map(known.flatMap((entry) => entry.tags.listed.map((listed) => [listed, entry] as const)))
  const caseOf = (found: unknown): Alternative | undefined =>
    byTag.get(found) ?? known.find(({ tags }) => tags.has(found)) ?? otherwise

  function tagToWrite(value: Values, chosen: Alternative): unknown {
    const { tags } = chosen
    if (tags?.single) return tags.listed[0]
    if (value.tag !== undefined && (caseOf(value.tag) === chosen || (recover && !tags))) return value.tag
    throw within(mismatch(tags ? `a tag of ${tags.label}` : 'a tag that no case has', value.tag), 'tag')
  }

  function readAs(reader: Reader, { kind, tags, node }: Alternative, found: unknown): unknown {
    return readCase(reader, node, (value) => (tags?.single ? { kind, value } : { kind, tag: found, value }))
  }

  /** Emits a chain of `if` and `else`, whose last branch bails out. */
  function emitCases(
    code: Emitter,
    test: (entry: Alternative) => string,
    emit: (entry: Alternative) => void,
  ): void {
    for (const [index, entry] of alternatives.entries()) {
      code.line(`${index > 0 ? '}else ' : ''}if(${test(entry)}){`)
      emit(entry)
    }
    code.line('}else throw 0')
  }

  const { size, minSize, weight } = eitherSize(alternatives.map(({ node }) => node))
  const lead = prefix ? prefix.size : 0
  const node: Node = {
    kind: 'choice',
    weight,
    type: `union on ${prefix ? `${prefix.type} prefix` : tag}`,
    size: size === undefined || lead === undefined ? undefined : lead + size,
    minSize: minSize + (prefix?.minSize ?? 0),
    dependencies: [...fields, ...alternatives.flatMap(({ node }) => node.dependencies)],
    prefix,
    looksAhead: recover,
    cases: alternatives.map(({ kind, tags, node }) => ({
      key: tags ? `${kind} = ${tags.label}` : kind,
      node,
    })),
    read(reader) {
      const start = reader.position
      const found = prefix ? prefix.read(reader) : lookUp(reader, fields[0])
      const entry = caseOf(found)
      if (!entry)
        throw mismatch(`a tag that is one of ${known.map(({ tags }) => tags.label).join(', ')}`, found, start)
      if (!recover || !otherwise || entry === otherwise) return readAs(reader, entry, found)
      return firstFitting(reader, alternatives, 2, (attempt) =>
        readAs(reader, attempt === 0 ? entry : otherwise, found),
      )
    },
    write(writer, value) {
      checkCase(value)
      const chosen = byKind.get(value.kind)
      if (!chosen) throw within(mismatch(oneOf(byKind.keys()), value.kind), 'kind')
      if (prefix) writer.child('tag', prefix, tagToWrite(value, chosen))
      else settle(writer, fields[0], tagToWrite(value, chosen))
      const start = writer.position
      writer.child('value', chosen.node, value.value)
      const own = recover && chosen === otherwise ? (caseOf(value.tag) as Alternative) : chosen
      if (own !== chosen) checkUnfitting(writer, start, [{ key: own.kind, node: own.node }])
    },
    emitRead(code) {
      const found = prefix ? code.read(prefix) : code.local(code.lookUp(fields[0]))
      const result = code.local()
      const emitAs = ({ kind, tags, node }: Alternative): void =>
        code.line(
          `${result}={kind:${JSON.stringify(kind)},${tags?.single ? '' : `tag:${found},`}value:${code.read(branch(code, node))}}`,
        )
      emitCases(
        code,
        ({ tags }) => tags?.emitHas(code, found) ?? 'true',
        (entry) => {
          if (!recover || !otherwise || entry === otherwise) emitAs(entry)
          else
            emitAttempt(
              code,
              entry.node,
              () => emitAs(entry),
              () => emitAs(otherwise),
            )
        },
      )
      return result
    },
    emitWrite(code, value) {
      code.checkObject(value)
      const [kind, content] = [`${value}.kind`, `${value}.value`].map((source) => code.local(source))
      emitCases(
        code,
        (entry) => `${kind}===${JSON.stringify(entry.kind)}`,
        (entry) => {
          const { tags } = entry
          const chosen = code.local(
            tags?.single ? code.use(tags.listed[0]) : `${code.use(tagToWrite)}(${value},${code.use(entry)})`,
          )
          if (prefix) code.write(prefix, chosen)
          else code.settle(fields[0], chosen)
          const start = code.local('o')
          code.write(branch(code, entry.node), content)
          if (!recover || tags) return
          for (const own of known) {
            code.line(`if(${own.tags.emitHas(code, chosen)}){`)
            emitCheckUnfitting(code, start, [{ key: own.kind, node: own.node }])
            code.line('}')
          }
        },
      )
    },
  }
  return define(node)
}
