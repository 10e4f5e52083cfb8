// The tags that choose one case of a union.
import { ArgumentError } from '@shapewise/dim'
import type { Emitter } from '../core/emitter.js'
import { literalText } from './constant.js'

/** One tag, a list of them, or every integer from `min` to `max`. */
export type Tags<Tag> = Tag | readonly Tag[] | { readonly min: Tag & number; readonly max: Tag & number }

export interface TagSet {
  readonly label: string
  /** The tags that are named in the schema: for a range, its two ends. */
  readonly listed: readonly unknown[]
  /** It was given as one tag, which the kind of its case then implies. */
  readonly single: boolean
  has(tag: unknown): boolean
  emitHas(code: Emitter, tag: string): string
}

function rangeOf(kind: string, range: object): TagSet {
  const { min, max } = range as { min: number; max: number }
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max) {
    throw new ArgumentError(
      'union',
      `a tag, a list of tags, or integers { min, max } in order for ${kind}`,
      range,
    )
  }
  return {
    label: `${min} to ${max}`,
    listed: [min, max],
    single: false,
    has: (tag) => typeof tag === 'number' && tag >= min && tag <= max,
    emitHas: (_, tag) => `typeof ${tag}==="number"&&${tag}>=${min}&&${tag}<=${max}`,
  }
}

export function tagSetOf(kind: string, tags: unknown): TagSet {
  const single = typeof tags !== 'object' || tags === null
  if (!single && !Array.isArray(tags)) return rangeOf(kind, tags)
  const listed = single ? [tags] : [...(tags as unknown[])]
  if (listed.length === 0) throw new ArgumentError('union', `at least one tag for ${kind}`, tags)
  return {
    label: listed.map(literalText).join(', '),
    listed,
    single,
    has: (tag) => listed.includes(tag),
    emitHas: (code, tag) => listed.map((one) => `${tag}===${code.use(one)}`).join('||'),
  }
}

/** Refuses two cases that share a tag. Two ranges overlap only if one holds an end of the other. */
export function checkDistinct(cases: readonly { readonly kind: string; readonly tags: TagSet }[]): void {
  cases.forEach(({ kind, tags }, index) => {
    for (const { tags: earlier } of cases.slice(0, index)) {
      const shared = tags.listed.find(earlier.has) ?? earlier.listed.find(tags.has)
      if (shared !== undefined) throw new ArgumentError('union', `${kind} to have a value of its own`, shared)
    }
  })
}
