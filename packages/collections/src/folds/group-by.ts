import { checkArray, checkFunction } from '@shapewise/dim/internal'
import type { Items } from '../arrays/types.js'
import { StructuralMap } from '../keyed/structural-map.js'
import { plainArrayOf } from '../storage.js'

/** An array finds integer keys below this faster than a Map does, and an object does so for this many strings. */
const FEW = 4096

function isIndex(key: unknown): key is number {
  return typeof key === 'number' && (key & (FEW - 1)) === key
}

/** The groups are in a native Map until the first key that is an object. */
function collect<T, K>(items: readonly T[], keyOf: (item: T, index: number) => K): Map<K, T[]> {
  let groups = new Map<K, T[]>()
  const byName: Record<string, T[] | undefined> = Object.create(null)
  const byIndex: (T[] | undefined)[] = []
  let hasFew = true
  for (let i = 0, { length } = items; i < length; i++) {
    const item = items[i]
    const key = keyOf(item, i)
    let group: T[] | undefined
    if (typeof key === 'string' && hasFew) group = byName[key]
    else if (isIndex(key)) group = byIndex[key]
    else group = groups.get(key)
    if (group !== undefined) {
      group.push(item)
      continue
    }
    const created = [item]
    if (typeof key === 'string' && hasFew) byName[key] = created
    else if (isIndex(key)) byIndex[key] = created
    else if (typeof key === 'object' && key !== null && !(groups instanceof StructuralMap)) {
      groups = new StructuralMap(groups)
    }
    hasFew = groups.set(key, created).size < FEW
  }
  return groups
}

/**
 * The elements under each key, in the order they came. Keys are compared by their contents, as in a
 * {@link HashMap}, and the result finds a group by any equal key.
 *
 * @example
 * ```ts
 * import { groupBy } from '@shapewise/collections'
 *
 * const packets = [{ address: '10.0.0.1', port: 80, bytes: 512 }]
 * const flows = groupBy(packets, ({ address, port }) => [address, port])
 * flows.get(['10.0.0.1', 80])
 * ```
 */
// The `[]` makes the compiler read a key such as `[address, port]` as a tuple.
export function groupBy<T, K extends [] | NonNullable<unknown> | null | undefined>(
  array: Items<T, number>,
  key: (item: T, index: number) => K,
): Map<K, [T, ...T[]]>
export function groupBy<T, K>(
  array: Items<T, number>,
  key: (item: T, index: number) => K,
): Map<K, [T, ...T[]]>
export function groupBy<T, K>(array: Items<T, number>, key: (item: T, index: number) => K): Map<K, T[]> {
  checkArray('groupBy', array)
  checkFunction('groupBy', key)
  return collect(plainArrayOf('groupBy', array), key)
}
