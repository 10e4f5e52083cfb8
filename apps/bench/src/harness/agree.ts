// Compares the results of two libraries, which seldom come in the same kind of container.

type List = ArrayLike<unknown>

/** A matrix or a tensor. Beside a flat list, its elements are compared in the order that it stores them. */
class Shaped {
  constructor(
    readonly shape: readonly number[],
    readonly data: List,
    readonly columnMajor: boolean,
  ) {}

  rowMajor(): List {
    if (!this.columnMajor) return this.data
    const [rows, cols] = this.shape
    return Array.from(this.data, (_, at) => this.data[Math.floor(at / cols) + (at % cols) * rows])
  }
}

/** A deep copy in which every iterable is a list, and every map or object is a plain record. */
export function snapshot(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  // A Buffer's own `slice` does not copy.
  if (ArrayBuffer.isView(value)) return Uint8Array.prototype.slice.call(value)
  if (Array.isArray(value)) return value.map(snapshot)
  const { rows, cols, shape, data } = value as Record<string, unknown>
  if (data && Array.isArray(shape)) return new Shaped(shape, snapshot(data) as List, false)
  if (data && typeof rows === 'number' && typeof cols === 'number') {
    return new Shaped([rows, cols], snapshot(data) as List, true)
  }
  if (Symbol.iterator in value && !(value instanceof Map)) {
    return Array.from(value as Iterable<unknown>, snapshot)
  }
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  return Object.fromEntries(entries.map(([key, item]) => [key, snapshot(item)]))
}

function isList(value: unknown): value is List {
  return Array.isArray(value) || ArrayBuffer.isView(value)
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isList(value)
}

function listDifference(a: List, b: List, tolerance?: number): string | undefined {
  if (a.length !== b.length) return `: ${a.length} elements against ${b.length}`
  const limit = tolerance ?? (a instanceof Float32Array || b instanceof Float32Array ? 1e-5 : undefined)
  for (let i = 0; i < a.length; i++) {
    const found = difference(a[i], b[i], limit)
    if (found) return `[${i}]${found}`
  }
}

/** Says where two snapshots first differ, or gives `undefined` if they agree. */
export function difference(a: unknown, b: unknown, tolerance?: number): string | undefined {
  if (Object.is(a, b)) return
  if (typeof a === 'number' && typeof b === 'number') {
    const size = Math.max(1, Math.min(Math.abs(a), Math.abs(b)))
    if (Number.isFinite(a - b) && Math.abs(a - b) <= (tolerance ?? 1e-9) * size) return
  }
  if (a instanceof Shaped && b instanceof Shaped) {
    if (a.shape.join() !== b.shape.join()) return `: shape ${a.shape} against ${b.shape}`
    if (a.columnMajor !== b.columnMajor) {
      const single = a.data instanceof Float32Array || b.data instanceof Float32Array
      return listDifference(a.rowMajor(), b.rowMajor(), tolerance ?? (single ? 1e-5 : undefined))
    }
  }
  if (a instanceof Shaped) return difference(a.data, b instanceof Shaped ? b.data : b, tolerance)
  if (b instanceof Shaped) return difference(a, b.data, tolerance)
  if (isList(a) && isList(b)) return listDifference(a, b, tolerance)
  if (!isRecord(a) || !isRecord(b)) return `: ${String(a).slice(0, 80)} against ${String(b).slice(0, 80)}`
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const found = difference(a[key], b[key], tolerance)
    if (found) return `.${key}${found}`
  }
}

/** Throws unless two results agree. It is for a row's own `check`. */
export function assertAgree(actual: unknown, expected: unknown, tolerance?: number): void {
  const found = difference(snapshot(actual), snapshot(expected), tolerance)
  if (found) throw new Error(`the results differ at result${found}`)
}
