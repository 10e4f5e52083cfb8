// The order in which `einsum` multiplies its operands, two at a time.
//
// It is a depth-first search that tries first the pair which shrinks the data most, and drops a branch as soon as it
// costs more than the best so far. So its first answer is the greedy one, and it goes on for a bounded time: enough to
// prove the cheapest order for about six operands.
import type { Label } from './subscripts.js'

type Labels = readonly Label[]

/** Two places in the list of operands. Their product leaves the list and joins its end. */
export type Pair = readonly [number, number]

/** How many pairs are weighed before the search settles for what it has. */
const PATIENCE = 10_000

/** The labels that the product of a pair must keep: those that the output or another operand has. */
export function keptLabels(operands: readonly Labels[], [i, j]: Pair, output: Labels): Label[] {
  const isNeeded = (label: Label): boolean =>
    output.includes(label) || operands.some((labels, k) => k !== i && k !== j && labels.includes(label))
  return [...new Set([...operands[i], ...operands[j]])].filter(isNeeded)
}

/** A list after a pair of its items has become `product`. */
export function afterPair<T>(list: readonly T[], [i, j]: Pair, product: T): T[] {
  return [...list.filter((_, k) => k !== i && k !== j), product]
}

/** The pairs that reduce the operands to one with the fewest multiplications that the search finds. */
export function orderOf(
  operands: readonly Labels[],
  output: Labels,
  count: (labels: Labels) => number,
): Pair[] {
  if (operands.length <= 2) return operands.length === 2 ? [[0, 1]] : []
  let best: { readonly pairs: Pair[]; readonly cost: number } | undefined
  let weighed = 0

  function search(list: readonly Labels[], pairs: Pair[], spent: number): void {
    if (list.length === 1) best = { pairs, cost: spent }
    const choices = list.flatMap((left, i) =>
      list.slice(i + 1).map((right, distance) => {
        const pair: Pair = [i, i + 1 + distance]
        const kept = keptLabels(list, pair, output)
        const cost = spent + count([...new Set([...left, ...right])])
        return { pair, kept, cost, growth: count(kept) - count(left) - count(right) }
      }),
    )
    weighed += choices.length
    for (const { pair, kept, cost } of choices.sort((x, y) => x.growth - y.growth || x.cost - y.cost)) {
      if (best && weighed > PATIENCE) return
      if (!best || cost < best.cost) search(afterPair(list, pair, kept), [...pairs, pair], cost)
    }
  }

  search(operands, [], 0)
  return best?.pairs ?? []
}
