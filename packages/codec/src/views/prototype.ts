// A view is an object with no data of its own. Its prototype, which is built once for each node, has a getter and
// a setter for each part of the field, and these read and write the bytes.
import { checkIndex } from '@shapewise/dim'
import { Emitter, generating } from '../core/emitter.js'
import type { Key } from '../core/fault.js'
import { isList, isRecord, type Member, type Node } from '../core/node.js'
import type { Values } from '../core/scope.js'
import { get, getField, getProperty, type Place, STATE, type State, set, type ViewObject } from './state.js'
import { unwrapped } from './write-back.js'

/** The first elements of an array have accessors of their own. The rest go through a Proxy, which is slower. */
const DIRECT_ELEMENTS = 16

interface Accessor {
  get(this: ViewObject): unknown
  set(this: ViewObject, value: unknown): void
}

/**
 * The field that a view shows. A checksum is shown as the number that is stored, an alias is written like any
 * other field, and the gap after a padded element is left alone.
 */
export function shown(node: Node): Node {
  return node.kind === 'checksum' || node.kind === 'alias' || node.kind === 'padded'
    ? shown(node.inner)
    : node
}

function flagNamesOf(node: Node): readonly string[] | undefined {
  const yields = node.kind === 'converted' && node.yields
  return typeof yields === 'object' && 'flags' in yields ? yields.flags : undefined
}

/** Whether a field gets a view of its own, through which its parts are read and written one by one. */
export function hasParts(node: Node): boolean {
  if (node.dependencies.length > 0) return false
  // A matrix must stay a plain `Mat`. A `Uint8Array` always shares the bytes, so it needs no view.
  if (node.kind === 'matrix') return false
  if (node.kind === 'typedArray' && node.item.kind === 'number' && node.item.bulk === Uint8Array) return false
  return isRecord(node) || isList(node) || flagNamesOf(node) !== undefined
}

/** Whether the field's generated code checks the whole value before it sets a byte, and needs no reader or writer. */
function isScalar(node: Node): boolean {
  return node.kind === 'number' || (node.kind === 'bitField' && node.emitWrite !== undefined)
}

export function createView(node: Node, place: Place, offset: number, keys: readonly Key[]): ViewObject {
  const view: ViewObject = Object.create(prototypeOf(node))
  view[STATE] = { place, offset, keys, nested: [] }
  return view
}

function nestedView({ place, offset, keys }: State, node: Node, distance: number, key: Key): ViewObject {
  return createView(node, place, offset + distance, [...keys, key])
}

/** Generates a getter or a setter from the field's own code. If that code throws, `fallback` runs and says why. */
function compileAccessor(node: Node, offset: number, fallback: Accessor, kind: 'get' | 'set'): unknown {
  const code = new Emitter()
  code.line(`const t=this[${code.use(STATE)}],p=t.place,d=p.data`)
  code.line(`let b=p.bytes,o=p.base+t.offset+${offset}`)
  // A DataView checks its own bounds, so most reads need no check here.
  const direct = kind === 'get' && node.kind === 'number' && node.minSize % 2 === 0
  code.line(`${direct ? '' : `if(o+${node.size}<=b.length)`}try{`)
  code.facts = { checked: true, dataView: true }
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
  if (!isScalar(node) || !generating()) return closures
  return {
    get: compileAccessor(node, offset, closures, 'get') as Accessor['get'],
    set: generating() ? (compileAccessor(node, offset, closures, 'set') as Accessor['set']) : closures.set,
  }
}

/** Reaches a flag, or a field that depends on its neighbors, by decoding and encoding the whole of its `owner`. */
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
    if (node.kind === 'padding') return []
    const field = shown(node)
    return [
      [
        key,
        field.dependencies.length > 0 ? wholeAccessor(owner, key) : fieldAccessor(key, field, offset, index),
      ],
    ]
  })
}

/**
 * Serves the elements past the first few. It is the prototype of the array's prototype, so the engine asks it for
 * every property that has no accessor.
 */
function farElements(item: Node, count = 0): object {
  const node = shown(item)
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
        return (hasParts(node) ? nestedView : getField)(view[STATE], node, index * item.minSize, index)
      },
      set(target, key, value, view: ViewObject) {
        const index = indexOf(key)
        if (index === undefined) return Reflect.set(target, key, value, view)
        set(view[STATE], node, index * item.minSize, value, index)
        return true
      },
    },
  )
}

function accessorsOf(node: Node): [Key, Accessor][] {
  if (isRecord(node)) return memberAccessors(node, node.members)
  if (!isList(node)) return (flagNamesOf(node) ?? []).map((key) => [key, wholeAccessor(node, key)])
  const { item, count = 0 } = node
  const length = Math.min(count, DIRECT_ELEMENTS)
  return Array.from({ length }, (_, i) => [i, fieldAccessor(i, shown(item), i * item.minSize, i)])
}

function buildPrototype(node: Node): object {
  const length = isList(node) ? node.count : node.kind === 'tuple' ? node.members.length : undefined
  function snapshot(this: ViewObject): unknown {
    return get(this[STATE], node, 0)
  }
  const prototype = {
    toJSON: snapshot,
    [Symbol.for('nodejs.util.inspect.custom')]: snapshot,
    ...(length !== undefined && {
      length,
      [Symbol.iterator]: Array.prototype.values,
    }),
  }
  for (const [key, accessor] of accessorsOf(node))
    Object.defineProperty(prototype, key, { ...accessor, enumerable: true })
  return isList(node) ? Object.setPrototypeOf(prototype, farElements(node.item, node.count)) : prototype
}

const generated = /* @__PURE__ */ new WeakMap<Node, object>()
const interpreted = /* @__PURE__ */ new WeakMap<Node, object>()

function prototypeOf(node: Node): object {
  const prototypes = generating() ? generated : interpreted
  const prototype = prototypes.get(node) ?? buildPrototype(node)
  prototypes.set(node, prototype)
  return prototype
}
