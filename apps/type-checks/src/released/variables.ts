// Programs that compiled with 0.1, and must go on compiling. In these, a result decides the type of a variable.
import { groupBy, map, reverse, rotate, scan, sortBy } from '@shapewise/collections'
import { type AnyMat, hasAtLeast, hasLength, type Mat, type Mat32 } from '@shapewise/dim'
import { mat, vec } from '@shapewise/linalg'

export function shortened(numbers: [number, ...number[]], others: number[]): number[][] {
  let sorted = sortBy(numbers, Math.abs)
  sorted = sorted.filter(Number.isFinite)
  const results = [
    map(numbers, Math.abs),
    reverse(numbers),
    rotate(numbers, 1),
    scan(numbers, 0, (sum, number) => sum + number),
  ]
  results.push(sorted, others, [])
  return results
}

export function sortedGroups<T>(items: T[], key: (item: T) => number): Map<number, T[]> {
  const groups = new Map([...groupBy(items, key)].map(([name, group]) => [name, sortBy(group, key)]))
  return groups.set(0, [])
}

export function shortenedFloats(floats: Float32Array): Float32Array {
  if (!hasAtLeast(floats, 2)) return floats
  let reversed = reverse(floats)
  reversed = reversed.subarray(2)
  return reversed
}

export function fullRows(rows: number[][], width: number, blank: number[]): number[][] {
  const exact = rows.filter((row) => hasLength(row, width))
  const long = rows.filter((row) => hasAtLeast(row, width))
  exact.push(blank)
  long.push(blank)
  return [...exact, ...long]
}

export function doubled<N extends number>(numbers: number[], n: N): number[] {
  if (!hasLength(numbers, n)) return []
  let result = numbers
  result = vec.scale(result, 2)
  return result
}

export function squared<N extends number>(value: unknown, like: Mat<N, N>): Mat<N, N> {
  if (!mat.hasShape(value, like.rows, like.cols)) return like
  let result = value
  result = mat.mul(result, result)
  return result
}

export function halved(value: AnyMat, rows: number): AnyMat {
  if (!mat.hasShape(value, rows, 3)) return mat.zeros(rows, 3)
  let result = value
  result = mat.scale(result, 0.5)
  return result
}

export function eitherMemory(shared: Float32Array<SharedArrayBuffer>, other: Mat32<4, 4>): Mat32<4, 4>[] {
  let first = mat.from(4, 4, shared)
  let second = mat.toFloat32(other)
  ;[first, second] = [second, first]
  second = other
  return [first, second]
}
