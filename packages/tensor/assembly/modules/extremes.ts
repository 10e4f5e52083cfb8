// The largest and smallest elements. src/reduce/fold.ts describes the arguments.
import { fold, Op } from '../fold'

export function max(size: usize, slabs: usize, depth: usize, width: usize, x: usize, totals: usize): void {
  inline.always(fold(Op.Max, size, slabs, depth, width, x, totals, 0))
}

export function min(size: usize, slabs: usize, depth: usize, width: usize, x: usize, totals: usize): void {
  inline.always(fold(Op.Min, size, slabs, depth, width, x, totals, 0))
}
