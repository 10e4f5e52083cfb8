import type { Items } from '../arrays/types.js'
import { checkArray, checkFunction } from '../checks.js'
import { HashTable } from '../keyed/hash-table.js'
import { hasherOf } from '../keyed/hasher.js'
import { StructuralMap } from '../keyed/structural-map.js'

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
  const groups = new Map<K, T[]>()
  // The groups whose keys are objects, again, where an equal key finds them.
  let byContents: HashTable<K, T[]> | undefined
  for (let i = 0, { length } = array; i < length; i++) {
    const item = array[i]
    const itemKey = key(item, i)
    const isObject = typeof itemKey === 'object' && itemKey !== null
    if (isObject) byContents ??= new HashTable(hasherOf('groupBy'))
    const group = isObject ? byContents?.get(itemKey) : groups.get(itemKey)
    if (group) {
      group.push(item)
    } else {
      const created = [item]
      groups.set(itemKey, created)
      if (isObject) byContents?.set(itemKey, created)
    }
  }
  return byContents ? new StructuralMap(groups) : groups
}
