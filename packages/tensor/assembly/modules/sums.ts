// Sums, and sums of squared deviations. src/reduce/fold.ts describes the arguments.
import { fold, Op } from '../fold'

export function sum(size: usize, slabs: usize, depth: usize, width: usize, x: usize, totals: usize): void {
  inline.always(fold(Op.Sum, size, slabs, depth, width, x, totals, 0))
}

export function squares(
  size: usize,
  slabs: usize,
  depth: usize,
  width: usize,
  x: usize,
  totals: usize,
  given: usize,
): void {
  inline.always(fold(Op.Squares, size, slabs, depth, width, x, totals, given))
}
