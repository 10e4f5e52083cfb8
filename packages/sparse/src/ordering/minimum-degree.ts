// Approximate minimum degree (Amestoy, Davis and Duff, 1996), with the pivot chosen by its approximate mean
// fill (Rothberg and Eisenstat, 1998).
//
// Eliminating a vertex joins its neighbours into a clique. The quotient graph keeps that clique as one
// "element" that lists its members, so the graph never grows. A vertex that is not yet eliminated is a
// "variable", and lists its elements first and its remaining neighbours after them. Variables with equal
// lists are merged, and the weight of a variable counts the vertices that it stands for.
import { Buckets } from './buckets.js'
import type { Graph } from './graph.js'

/** Scores to a unit of degree. With fewer, the many small variables of a mesh tie, and the fill grows by half. */
const SCORE_STEPS = 4

class QuotientGraph {
  readonly order: Int32Array
  /** How many vertices are in `order` so far. */
  eliminated = 0

  private readonly n: number
  /** Every list, each from `start[v]` for `length[v]` items. New elements go at `used`. */
  private lists: Int32Array
  private used: number
  private readonly start: Int32Array
  private readonly length: Int32Array
  private readonly elementCount: Int32Array
  /** Positive for a variable, negated while it is in the newest element, and 0 once it is gone. */
  private readonly weight: Int32Array
  /** For a variable, a bound on the weight of its neighbours. For an element, its weight, or -1 once absorbed. */
  private readonly degree: Int32Array
  /** For an element, the weight of its members outside the newest element, valid where it bears the stamp. */
  private readonly outside: Int32Array
  private readonly stamps: Float64Array
  private stamp = 0
  /** The vertices that one variable stands for form a ring. */
  private readonly nextMerged: Int32Array
  private readonly hashes: Int32Array
  private readonly firstWithHash: Int32Array
  private readonly nextWithHash: Int32Array
  private readonly queue: Buckets

  constructor({ n, starts, neighbours }: Graph) {
    this.n = n
    this.order = new Int32Array(n)
    this.used = neighbours.length
    this.lists = new Int32Array(2 * this.used + n)
    this.lists.set(neighbours)
    this.start = starts.slice(0, n)
    this.length = new Int32Array(n)
    this.elementCount = new Int32Array(n)
    this.weight = new Int32Array(n).fill(1)
    this.degree = new Int32Array(n)
    this.outside = new Int32Array(n)
    this.stamps = new Float64Array(n)
    this.nextMerged = new Int32Array(n)
    this.hashes = new Int32Array(n)
    this.firstWithHash = new Int32Array(n).fill(-1)
    this.nextWithHash = new Int32Array(n)
    this.queue = new Buckets(n, SCORE_STEPS * n)
    for (let v = 0; v < n; v++) {
      this.degree[v] = this.length[v] = starts[v + 1] - starts[v]
      this.nextMerged[v] = v
      this.queue.insert(v, score(this.degree[v], 0, 1))
    }
  }

  /** Returns the weight of the new element. */
  eliminateNext(): number {
    if (this.used + this.n - this.eliminated > this.lists.length) this.compact()
    const pivot = this.queue.takeLowest()
    this.emit(pivot)
    const from = this.used
    this.formElement(pivot)
    this.measureOverlaps(from, this.used)
    for (let p = from; p < this.used; p++) this.updateVariable(this.lists[p], pivot)
    for (let p = from; p < this.used; p++) this.mergeTwins(this.lists[p])
    this.closeElement(pivot, from)
    return this.degree[pivot]
  }

  /** Puts the variables that are left in the order of their present scores. */
  giveUp(): void {
    while (this.eliminated < this.n) this.emit(this.queue.takeLowest())
  }

  /** Puts the vertices of a variable next in the order. */
  private emit(variable: number): void {
    let v = variable
    do {
      this.order[this.eliminated++] = v
      v = this.nextMerged[v]
    } while (v !== variable)
    this.weight[variable] = 0
  }

  /** Moves the live lists to a new array, with room for the largest possible element and more. */
  private compact(): void {
    const { lists, start, length, n } = this
    let live = 0
    for (let v = 0; v < n; v++) live += length[v]
    this.lists = new Int32Array(2 * (live + n))
    this.used = 0
    for (let v = 0; v < n; v++) {
      const from = start[v]
      start[v] = this.used
      for (let p = from; p < from + length[v]; p++) this.lists[this.used++] = lists[p]
    }
  }

  /** Lists every variable that the pivot reaches, directly or through its elements, which it absorbs. */
  private formElement(pivot: number): void {
    const { lists, start, length } = this
    const firstVariable = start[pivot] + this.elementCount[pivot]
    for (let p = start[pivot]; p < firstVariable; p++) {
      const element = lists[p]
      this.enlist(start[element], start[element] + length[element])
      this.absorb(element)
    }
    this.enlist(firstVariable, start[pivot] + length[pivot])
  }

  private enlist(from: number, to: number): void {
    const { lists, weight } = this
    for (let p = from; p < to; p++) {
      const v = lists[p]
      if (weight[v] <= 0) continue
      weight[v] = -weight[v]
      lists[this.used++] = v
      this.queue.remove(v)
    }
  }

  private absorb(element: number): void {
    this.degree[element] = -1
    this.length[element] = 0
  }

  /** Finds `outside` for every element that shares a member with the newest. */
  private measureOverlaps(from: number, to: number): void {
    const { lists, start, elementCount, weight, degree, outside, stamps } = this
    const stamp = ++this.stamp
    for (let p = from; p < to; p++) {
      const v = lists[p]
      const negatedWeight = weight[v]
      for (let q = start[v], end = q + elementCount[v]; q < end; q++) {
        const element = lists[q]
        outside[element] = (stamps[element] === stamp ? outside[element] : degree[element]) + negatedWeight
        stamps[element] = stamp
      }
    }
  }

  /** Drops from the list of v what the pivot's element now covers, and bounds its degree outside that element. */
  private updateVariable(v: number, pivot: number): void {
    const { lists, weight, outside } = this
    const from = this.start[v]
    const firstVariable = from + this.elementCount[v]
    let kept = from
    let reach = 0
    let hash = 0
    for (let p = from; p < firstVariable; p++) {
      const element = lists[p]
      if (outside[element] > 0) {
        reach += outside[element]
        hash = (hash + element) | 0
        lists[kept++] = element
      } else this.absorb(element)
    }
    const afterElements = kept
    for (let p = firstVariable, end = from + this.length[v]; p < end; p++) {
      const w = lists[p]
      if (weight[w] <= 0) continue
      reach += weight[w]
      hash = (hash + w) | 0
      lists[kept++] = w
    }
    if (kept === from) {
      // It touches nothing but the new element, so eliminating it now adds no fill.
      this.length[v] = 0
      this.emit(v)
      return
    }
    // The list has lost the pivot or one of its elements, so there is room for the new element.
    lists[kept] = lists[afterElements]
    lists[afterElements] = pivot
    this.elementCount[v] = afterElements - from + 1
    this.length[v] = kept - from + 1
    this.degree[v] = Math.min(this.degree[v], reach)
    const slot = (hash & 0x7fffffff) % this.n
    this.hashes[v] = slot
    this.nextWithHash[v] = this.firstWithHash[slot]
    this.firstWithHash[slot] = v
  }

  /** Merges the variables with equal lists among those that share the hash of this one. */
  private mergeTwins(member: number): void {
    const { lists, start, length, weight, stamps, nextWithHash, nextMerged } = this
    if (weight[member] === 0) return
    const first = this.firstWithHash[this.hashes[member]]
    this.firstWithHash[this.hashes[member]] = -1
    for (let v = first; v >= 0 && nextWithHash[v] >= 0; v = nextWithHash[v]) {
      if (weight[v] === 0) continue
      const stamp = ++this.stamp
      for (let p = start[v], end = p + length[v]; p < end; p++) stamps[lists[p]] = stamp
      for (let twin = nextWithHash[v]; twin >= 0; twin = nextWithHash[twin]) {
        if (length[twin] !== length[v]) continue
        let p = start[twin]
        const end = p + length[twin]
        while (p < end && stamps[lists[p]] === stamp) p++
        if (p < end) continue
        weight[v] += weight[twin]
        weight[twin] = length[twin] = 0
        const afterV = nextMerged[v]
        nextMerged[v] = nextMerged[twin]
        nextMerged[twin] = afterV
      }
    }
  }

  /** Keeps the members that are still variables, and queues them with their new scores. */
  private closeElement(pivot: number, from: number): void {
    const { lists, weight, degree } = this
    let kept = from
    let total = 0
    for (let p = from; p < this.used; p++) {
      const v = lists[p]
      if (weight[v] === 0) continue
      weight[v] = -weight[v]
      total += weight[v]
      lists[kept++] = v
    }
    const remaining = this.n - this.eliminated
    for (let p = from; p < kept; p++) {
      const v = lists[p]
      degree[v] = Math.min(degree[v] + total, remaining) - weight[v]
      this.queue.insert(v, score(degree[v], total - weight[v], weight[v]))
    }
    this.start[pivot] = from
    this.length[pivot] = kept - from
    degree[pivot] = total
    this.used = kept
  }
}

/**
 * Ranks a variable by the fill that it would cause for each of its vertices, where `joined` of its neighbours
 * are a clique already. The square root keeps the score within a multiple of the degree.
 */
function score(degree: number, joined: number, weight: number): number {
  return Math.floor(SCORE_STEPS * Math.sqrt((degree * (degree - 1) - joined * (joined - 1)) / weight)) | 0
}

/** The vertices in an order of elimination that causes little fill, as long as no element passes `largestFront`. */
export function minimumDegreeOrder(graph: Graph, largestFront: number): Int32Array {
  const quotient = new QuotientGraph(graph)
  while (quotient.eliminated < graph.n) if (quotient.eliminateNext() > largestFront) quotient.giveUp()
  return quotient.order
}
