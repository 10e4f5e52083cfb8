import { ArgumentError } from '@shapewise/dim'
import { linkTo } from '../core/binding.js'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { closedNodeOf, define, nodeOf } from '../core/define.js'
import { emitLookUp } from '../core/emitter.js'
import { mismatch, within } from '../core/fault.js'
import { eitherSize, type Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reference } from '../core/reference.js'
import { lookUp, settle, type Values } from '../core/scope.js'
import type { Common, Total } from '../core/size.js'
import { checkLiteral, type Literal, literalText } from './constant.js'
import { namesByValue, oneOf } from './enum.js'
import { orderedEntries } from './record.js'

/** The cases of a union: for each kind, its tag and its codec. */
export type Cases<Tag = Literal> = Readonly<Record<string, readonly [tag: Tag, codec: AnyCodec]>>

type Widened<T> = T extends string ? string : T extends number ? number : T extends bigint ? bigint : boolean

type TagOf<Source, C extends Cases> = Source extends AnyCodec ? Infer<Source> : Widened<C[keyof C][0]>

type Otherwise<Tag, Value> = [Value] extends [never] ? never : { kind: 'other'; tag: Tag; value: Value }

const OTHER = 'other'

/**
 * One of several codecs, chosen by a tag. `tag` is a codec for a prefix, or the name of an earlier field, which
 * encoding fills in. The value is `{ kind, value }`, and narrows on `kind`. An unknown tag is an error, unless
 * `otherwise` is there to decode it as `{ kind: 'other', tag, value }`.
 *
 * @throws {@link ArgumentError} if two cases share a tag, or the prefix cannot hold one.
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
  const C extends Cases<Source extends AnyCodec ? Infer<Source> & Literal : Literal>,
  Other extends AnyCodec = never,
>(
  tag: Source,
  cases: C,
  options?: { readonly otherwise?: Other | undefined },
): NoInfer<
  Codec<
    | { [K in keyof C]: { kind: K; value: Infer<C[K][1]> } }[keyof C]
    | Otherwise<TagOf<Source, C>, Infer<Other>>,
    | { [K in keyof C]: { kind: K; value: InferInput<C[K][1]> } }[keyof C]
    | Otherwise<TagOf<Source, C>, InferInput<Other>>,
    Total<{
      tag: Source extends AnyCodec ? Source['size'] : 0
      value: Common<(C[keyof C][1] | Other)['size']>
    }>,
    | ReferencesOf<C[keyof C][1] | Other>
    | (Source extends string ? Reference<Source, TagOf<Source, C>, true> : never)
  >
> {
  const links = typeof tag === 'string' ? [linkTo('union', tag, 'fills')] : []
  const prefix = typeof tag === 'string' ? undefined : closedNodeOf('union', tag)
  const fallback = optionsOf('union', options).otherwise
  const otherwise = fallback && nodeOf('union', fallback)
  const known = orderedEntries('union', cases as Cases).map(([kind, pair]) => {
    if (!Array.isArray(pair)) throw new ArgumentError('union', `[tag, codec] for ${kind}`, pair)
    if (otherwise && kind === OTHER)
      throw new ArgumentError('union', `no case called ${OTHER} beside otherwise`, kind)
    if (prefix) checkLiteral('union', tag as Codec<unknown>, pair[0])
    return { kind, tag: pair[0] as unknown, node: nodeOf(`union case ${kind}`, pair[1]) }
  })
  const byKind = new Map<unknown, (typeof known)[number]>(known.map((entry) => [entry.kind, entry]))
  const kinds = namesByValue(
    'union',
    known.map((entry) => [entry.kind, entry.tag]),
  )
  const alternatives = known.map(({ kind, tag, node }) => ({ key: `${kind} = ${literalText(tag)}`, node }))
  if (otherwise) alternatives.push({ key: OTHER, node: otherwise })
  if (alternatives.length === 0) throw new ArgumentError('union', 'at least one case', cases)
  const { size, minSize } = eitherSize(alternatives.map(({ node }) => node))
  const lead = prefix ? prefix.size : 0

  function caseToWrite(value: Values): { tag: unknown; node: Node } {
    const found = byKind.get(value.kind)
    if (found) return found
    if (!otherwise || value.kind !== OTHER) {
      throw within(mismatch(oneOf([...byKind.keys(), ...(otherwise ? [OTHER] : [])]), value.kind), 'kind')
    }
    if (value.tag === undefined || kinds.has(value.tag))
      throw within(mismatch('a tag that no case has', value.tag), 'tag')
    return { tag: value.tag, node: otherwise }
  }

  const node: Node = {
    type: `union on ${prefix ? `${prefix.type} prefix` : tag}`,
    size: size === undefined || lead === undefined ? undefined : lead + size,
    minSize: minSize + (prefix?.minSize ?? 0),
    links: [...links, ...alternatives.flatMap(({ node }) => node.links)],
    prefix,
    cases: alternatives,
    read(reader) {
      const start = reader.position
      const found = prefix ? prefix.read(reader) : lookUp(reader.scope, links[0])
      const entry = byKind.get(kinds.get(found))
      if (entry) return { kind: entry.kind, value: reader.child('value', entry.node) }
      if (!otherwise) throw mismatch(`a tag that is ${oneOf(kinds.keys())}`, found, start)
      return { kind: OTHER, tag: found, value: reader.child('value', otherwise) }
    },
    write(writer, value) {
      if (typeof value !== 'object' || !value) throw mismatch('an object with a kind and a value', value)
      const chosen = caseToWrite(value as Values)
      if (prefix) writer.child('tag', prefix, chosen.tag)
      else settle(writer.scope, links[0], chosen.tag)
      writer.child('value', chosen.node, (value as Values).value)
    },
    emitRead(code) {
      const found = prefix ? code.read(prefix) : code.local(emitLookUp(code, links[0]))
      const result = code.local()
      for (const entry of known) {
        code.line(`if(${found}===${code.use(entry.tag)}){`)
        code.line(`${result}={kind:${JSON.stringify(entry.kind)},value:${code.read(entry.node)}}}`)
      }
      code.line(`if(!${result}){`)
      code.line(
        otherwise ? `${result}={kind:"${OTHER}",tag:${found},value:${code.read(otherwise)}}}` : 'throw 0}',
      )
      return result
    },
    emitWrite(code, value) {
      code.bailIf(`typeof ${value}!=="object"`)
      const [kind, content, done] = [`${value}.kind`, `${value}.value`, 'false'].map((source) =>
        code.local(source),
      )
      for (const entry of known) {
        code.line(`if(${kind}===${JSON.stringify(entry.kind)}){`)
        // Without a prefix it has a link, and so is left to the closure path.
        code.write(prefix as Node, code.use(entry.tag))
        code.write(entry.node, content)
        code.line(`${done}=true}`)
      }
      code.line(`if(!${done}){`)
      code.write({ ...node, emitWrite: undefined }, value)
      code.line('}')
    },
  }
  return define(node)
}
