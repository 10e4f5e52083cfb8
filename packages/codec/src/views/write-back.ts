// A union, a transformed value or a matrix with gaps has no parts that lie in the bytes as they are. A view
// gives a decoded copy of it instead, and encodes it again whenever a part of that copy changes.

/** The field that a copy came from. */
export interface Origin {
  readonly buffer: ArrayBufferLike
  /** Decodes the field afresh. */
  read(): unknown
  write(value: unknown): void
  /** The error for a change to a part that the bytes no longer hold. */
  stale(): unknown
}

type Part = Record<PropertyKey, unknown>

/** Finds a part in the value of the whole field. */
type Locate = (whole: unknown) => unknown

/** The methods by which typed arrays, dates, maps and sets change. */
const MUTATOR = /^(set.*|fill|copyWithin|sort|reverse|add|delete|clear)$/

const copies = /* @__PURE__ */ new WeakMap<object, object>()

/** The copy behind a value that a view gave out. */
export function unwrapped(value: unknown): unknown {
  return copies.get(value as object) ?? value
}

function call(target: Part, method: PropertyKey, args: unknown[]): unknown {
  return Reflect.apply(target[method] as () => unknown, target, args)
}

/** Changes a fresh value and encodes that, so that other changes since the copy was made are kept. */
function commit<T>(origin: Origin, locate: Locate, copy: Part, change: (part: Part) => T): T {
  const whole = origin.read()
  const part = locate(whole)
  if (typeof part !== 'object' || !part) throw origin.stale()
  change(part as Part)
  origin.write(whole)
  return change(copy)
}

function child(origin: Origin, locate: Locate, copy: Part, key: PropertyKey): unknown {
  return writingBack(copy[key], origin, (whole) => {
    // The value of a union is gone once its kind has changed.
    const parent = locate(whole) as Part | undefined
    return parent?.kind === copy.kind ? parent?.[key] : undefined
  })
}

/** The methods of a typed array refuse a proxy as `this`, and some change it without an assignment. */
function typedMethod(origin: Origin, locate: Locate, copy: Part, key: PropertyKey, proxy: object): unknown {
  return (...args: unknown[]) => {
    const run = (part: Part): unknown => call(part, key, args)
    const result = MUTATOR.test(String(key)) ? commit(origin, locate, copy, run) : run(copy)
    if (key === 'subarray') return writingBack(result, origin, (whole) => run(locate(whole) as Part))
    return result === copy ? proxy : result
  }
}

function proxied(origin: Origin, locate: Locate, copy: Part): object {
  const proxy: object = new Proxy(copy, {
    get(_, key) {
      if (!ArrayBuffer.isView(copy)) return child(origin, locate, copy, key)
      const isMethod = typeof copy[key] === 'function' && key !== 'constructor'
      return isMethod ? typedMethod(origin, locate, copy, key, proxy) : copy[key]
    },
    set: (_, key, value) => commit(origin, locate, copy, (part) => Reflect.set(part, key, unwrapped(value))),
    deleteProperty: (_, key) => commit(origin, locate, copy, (part) => Reflect.deleteProperty(part, key)),
  })
  copies.set(proxy, copy)
  return proxy
}

/** A proxy would break the private state of an instance. So it is frozen, and built-in mutators write back. */
function frozen(origin: Origin, locate: Locate, copy: Part): object {
  const prototype = Object.getPrototypeOf(copy)
  const isBuiltIn = copy instanceof Date || copy instanceof Map || copy instanceof Set
  for (const key of isBuiltIn ? Object.getOwnPropertyNames(prototype) : []) {
    if (!MUTATOR.test(key)) continue
    const value = (...args: unknown[]): unknown =>
      commit(origin, locate, copy, (part) => Reflect.apply(prototype[key], part, args))
    Object.defineProperty(copy, key, { value })
  }
  for (const key of Object.keys(copy)) Reflect.set(copy, key, child(origin, locate, copy, key))
  return Object.freeze(copy)
}

/** `value`, which `locate` finds in the field, made to pass its changes on to the bytes. */
export function writingBack(value: unknown, origin: Origin, locate: Locate): unknown {
  if (typeof value !== 'object' || !value) return value
  const copy = value as Part
  if (ArrayBuffer.isView(value)) return value.buffer === origin.buffer ? value : proxied(origin, locate, copy)
  // What every decode gives, such as an entry of a lookup table, is the user's own and must keep its identity.
  if (Object.isFrozen(value) || locate(origin.read()) === value) return value
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
  return (isPlain ? proxied : frozen)(origin, locate, copy)
}
