// HashMap and HashSet with [x, y] keys, beside the built-in Map and Set with the same keys joined into strings.
import { HashMap, HashSet, interner } from '@shapewise/collections'
import { type Race, row } from '../harness/index.js'
import { randoms } from './inputs.js'

type Point = [number, number]

const COUNT = 2000
const numbers = randoms(3 * COUNT).map((x) => Math.floor(60 * x))
const pointsFrom = (start: number): Point[] =>
  Array.from({ length: COUNT }, (_, i) => [numbers[start + 2 * i], numbers[start + 2 * i + 1]])
const [points, otherPoints] = [pointsFrom(0), pointsFrom(COUNT - 1)]
const join = ([x, y]: Point): string => `${x},${y}`

const [ourSet, ourOther] = [new HashSet(points), new HashSet(otherPoints)]
const [theirSet, theirOther] = [points, otherPoints].map((list) => new Set(list.map(join)))
const [ourTwin, theirTwin] = [new HashSet(points), new Set(points.map(join))]
const farPoints = points.map(([x, y]): Point => [x + 100, y])
const [ourFar, theirFar] = [new HashSet(farPoints), new Set(farPoints.map(join))]
const ourMap = new HashMap(points.map((point, i) => [point, i]))
const theirMap = new Map(points.map((point, i) => [join(point), i]))

function count<T>(values: Iterable<T>, test: (value: T) => boolean): number {
  let found = 0
  for (const value of values) if (test(value)) found++
  return found
}

function filtered(
  values: Set<string>,
  test: (value: string) => boolean,
  into = new Set<string>(),
): Set<string> {
  for (const value of values) if (test(value)) into.add(value)
  return into
}

function ourGroups(): number {
  const groups = new HashMap<Point, number[]>()
  for (let i = 0; i < COUNT; i++) groups.getOrInsertComputed(points[i], () => []).push(i)
  return groups.size
}

function theirGroups(): number {
  const groups = new Map<string, number[]>()
  for (let i = 0; i < COUNT; i++) {
    const key = join(points[i])
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(i)
  }
  return groups.size
}

function ourChurn(): number {
  const set = new HashSet<Point>()
  for (const point of points) set.add(point)
  for (const point of otherPoints) set.delete(point)
  return set.size
}

function theirChurn(): number {
  const set = new Set<string>()
  for (const point of points) set.add(join(point))
  for (const point of otherPoints) set.delete(join(point))
  return set.size
}

function ourTotal(): number {
  let total = 0
  ourMap.forEach((value) => {
    total += value
  })
  return total
}

function theirTotal(): number {
  let total = 0
  theirMap.forEach((value) => {
    total += value
  })
  return total
}

function ourValues(): number {
  let total = 0
  for (const value of ourMap.values()) total += value
  return total
}

function theirValues(): number {
  let total = 0
  for (const value of theirMap.values()) total += value
  return total
}

function internByJson(values: readonly Point[]): Point[] {
  const seen = new Map<string, Point>()
  return values.map((value) => {
    const key = JSON.stringify(value)
    if (!seen.has(key)) seen.set(key, Object.freeze([...value]) as Point)
    return seen.get(key) as Point
  })
}

function intern(values: readonly Point[]): unknown[] {
  const share = interner()
  return values.map((value) => share(value))
}

const MAP = 'Map with joined keys'
const SET = 'Set with joined keys'
const POINTS = '2,000 [x, y] keys'

export const setRaces: Race[] = [
  row('HashMap.has', POINTS, () => count(otherPoints, (p) => ourMap.has(p)), {
    [MAP]: () => count(otherPoints, (p) => theirMap.has(join(p))),
  }),
  row('HashMap.getOrInsertComputed', POINTS, ourGroups, { [MAP]: theirGroups }),
  row('HashMap.forEach', POINTS, ourTotal, { [MAP]: theirTotal }),
  row('HashMap.values', POINTS, ourValues, { [MAP]: theirValues }),
  row('HashSet.has', POINTS, () => count(otherPoints, (p) => ourSet.has(p)), {
    [SET]: () => count(otherPoints, (p) => theirSet.has(join(p))),
  }),
  row(['HashSet.add', 'HashSet.delete'], `\`HashSet\`, add and delete ${POINTS}`, ourChurn, {
    [SET]: theirChurn,
  }),
  row('HashSet.union', POINTS, () => ourSet.union(ourOther).size, {
    [SET]: () => filtered(theirOther, () => true, new Set(theirSet)).size,
  }),
  row('HashSet.intersection', POINTS, () => ourSet.intersection(ourOther).size, {
    [SET]: () => filtered(theirSet, (key) => theirOther.has(key)).size,
  }),
  row('HashSet.difference', POINTS, () => ourSet.difference(ourOther).size, {
    [SET]: () => filtered(theirSet, (key) => !theirOther.has(key)).size,
  }),
  row('HashSet.symmetricDifference', POINTS, () => ourSet.symmetricDifference(ourOther).size, {
    [SET]: () =>
      filtered(
        theirOther,
        (key) => !theirSet.has(key),
        filtered(theirSet, (key) => !theirOther.has(key)),
      ).size,
  }),
  row('HashSet.isSubsetOf', POINTS, () => ourSet.isSubsetOf(ourTwin), {
    [SET]: () => count(theirSet, (key) => !theirTwin.has(key)) === 0,
  }),
  row('HashSet.isSupersetOf', POINTS, () => ourSet.isSupersetOf(ourTwin), {
    [SET]: () => count(theirTwin, (key) => !theirSet.has(key)) === 0,
  }),
  row('HashSet.isDisjointFrom', POINTS, () => ourSet.isDisjointFrom(ourFar), {
    [SET]: () => count(theirFar, (key) => theirSet.has(key)) === 0,
  }),
  row('interner', '2,000 pairs', () => intern(points), { 'Map with JSON keys': () => internByJson(points) }),
]
