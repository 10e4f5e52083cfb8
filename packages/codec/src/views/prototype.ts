// Builds, once for each node, the prototype whose accessors read and write the bytes.
import { checkIndex } from '@shapewise/dim'
import { Emitter, generating } from '../core/emitter.js'
import type { Key } from '../core/fault.js'
import type { Items, Member, Node } from '../core/node.js'
import type { Values } from '../core/scope.js'
import { get, getField, getProperty, type Place, STATE, type State, set, type ViewObject } from './state.js'
import { unwrapped } from './write-back.js'

/** The first elements of an array have accessors of their own. The rest go through a Proxy, which is slower. */
const DIRECT_ELEMENTS = 16

interface Accessor {
  get(this: ViewObject): unknown
  set(this: ViewObject, value: unknown): void
}

/** Whether a field's parts can be reached in place. A matrix must stay a plain `Mat`, so it has none. */
export function hasParts({ members, keys, items, links }: Node): boolean {
  // A `Uint8Array` always shares the bytes, so it is its own view.
  if (items?.node.type === 'u8' && !items.rebuild) return false
  return links.length === 0 && Boolean(members ?? keys ?? (items && items.shape !== 'matrix'))
}

export function createView(node: Node, place: Place, offset: number, keys: readonly Key[]): ViewObject {
  const view: ViewObject = Object.create(prototypeOf(node))
  view[STATE] = { place, offset, keys, nested: [] }
  return view
}

function nestedView({ place, offset, keys }: State, node: Node, distance: number, key: Key): ViewObject {
  return createView(node, place, offset + distance, [...keys, key])
}

/** Emits the field's own code at its place. Whatever that gives up on goes to the closure. */
function compileAccessor(node: Node, offset: number, fallback: Accessor, kind: 'get' | 'set'): unknown {
  const code = new Emitter()
  code.line(`const t=this[${code.use(STATE)}],p=t.place,d=p.data`)
  code.line(`let b=p.bytes,o=p.base+t.offset+${offset}`)
  // A DataView checks its own bounds, so most reads need no check here.
  const direct = kind === 'get' && !node.bits && node.minSize % 2 === 0
  code.line(`${direct ? '' : `if(o+${node.size}<=b.length)`}try{`)
  code.checked = code.dataView = true
  code.line(`return ${kind === 'get' ? code.read(node) : code.write(node, 'v')}}catch{}`)
  code.line(`return ${code.use(fallback[kind])}.call(this,${kind === 'get' ? '' : 'v'})`)
  return code.compile(kind === 'get' ? '' : 'v') ?? fallback[kind]
}

function fieldAccessor(key: Key, node: Node, offset: number, index: number): Accessor {
  const closures: Accessor = {
    get() {
      return getField(this[STATE], node, offset, key)
    },
    set(value) {
      set(this[STATE], node, offset, value, key)
    },
  }
  if (hasParts(node)) {
    closures.get = function () {
      const state = this[STATE]
      state.nested[index] ??= nestedView(state, node, offset, key)
      return state.nested[index]
    }
  }
  if (!node.atomic || !generating()) return closures
  return {
    get: compileAccessor(node, offset, closures, 'get') as Accessor['get'],
    set: generating() ? (compileAccessor(node, offset, closures, 'set') as Accessor['set']) : closures.set,
  }
}

/** For a property that has no bytes of its own, or that depends on its neighbors. */
function wholeAccessor(owner: Node, key: Key): Accessor {
  return {
    get() {
      return getProperty(this[STATE], owner, key)
    },
    set(value) {
      set(this[STATE], owner, 0, { ...(get(this[STATE], owner, 0) as Values), [key]: unwrapped(value) })
    },
  }
}

function memberAccessors(owner: Node, members: readonly Member[]): [Key, Accessor][] {
  let end = 0
  return members.flatMap(({ key, node, offset = end }, index): [Key, Accessor][] => {
    end = offset + node.minSize
    if (node.hidden) return []
    // A view shows a checksum as the number that is stored.
    const field = node.afterWrite ? (node.inner as Node) : node
    return [
      [key, field.links.length > 0 ? wholeAccessor(owner, key) : fieldAccessor(key, field, offset, index)],
    ]
  })
}

/** Sits behind an array's prototype, and so sees every index that has no accessor. */
function farElements({ node, count = 0 }: Items): object {
  function indexOf(key: string | symbol): number | undefined {
    if (typeof key === 'symbol' || String(Number(key)) !== key) return undefined
    checkIndex('view', Number(key), count)
    return Number(key)
  }
  return new Proxy(
    {},
    {
      get(target, key, view: ViewObject) {
        const index = indexOf(key)
        if (index === undefined) return Reflect.get(target, key, view)
        return (hasParts(node) ? nestedView : getField)(view[STATE], node, index * node.minSize, index)
      },
      set(target, key, value, view: ViewObject) {
        const index = indexOf(key)
        if (index === undefined) return Reflect.set(target, key, value, view)
        set(view[STATE], node, index * node.minSize, value, index)
        return true
      },
    },
  )
}

function accessorsOf(node: Node): [Key, Accessor][] {
  const { members, keys, items } = node
  if (members) return memberAccessors(node, members)
  if (!items) return (keys ?? []).map((key) => [key, wholeAccessor(node, key)])
  const length = Math.min(items.count ?? 0, DIRECT_ELEMENTS)
  return Array.from({ length }, (_, i) => [i, fieldAccessor(i, items.node, i * items.node.minSize, i)])
}

function buildPrototype(node: Node): object {
  const { items, members, type } = node
  function snapshot(this: ViewObject): unknown {
    return get(this[STATE], node, 0)
  }
  const prototype = {
    toJSON: snapshot,
    [Symbol.for('nodejs.util.inspect.custom')]: snapshot,
    ...((items || type === 'tuple') && {
      length: items?.count ?? members?.length,
      [Symbol.iterator]: Array.prototype.values,
    }),
  }
  for (const [key, accessor] of accessorsOf(node))
    Object.defineProperty(prototype, key, { ...accessor, enumerable: true })
  return items ? Object.setPrototypeOf(prototype, farElements(items)) : prototype
}

const generated = /* @__PURE__ */ new WeakMap<Node, object>()
const interpreted = /* @__PURE__ */ new WeakMap<Node, object>()

function prototypeOf(node: Node): object {
  const prototypes = generating() ? generated : interpreted
  const prototype = prototypes.get(node) ?? buildPrototype(node)
  prototypes.set(node, prototype)
  return prototype
}
