import { init } from '@shapewise/collections'

/** Evenly spread indices into `length` items: `count` of them, or all if there are no more. */
export function spread(length: number, count: number): number[] {
  const taken = Math.min(length, count)
  return init(taken, (i) => Math.floor(((i + 0.5) * length) / taken))
}
