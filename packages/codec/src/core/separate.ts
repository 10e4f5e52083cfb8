// Functions that are generated for a part of a schema. They hand over to the closure path by throwing, as their callers do.
import { Emitter } from './emitter.js'
import { type Node, partsOf } from './node.js'

export function generateRead(node: Node, order?: 'msb' | 'lsb'): Node['read'] | undefined {
  const code = new Emitter()
  code.line('let b=r.bytes,o=r.position,e=r.end,s=r.regionStart,q=r.bounded,w=r.spent,g=r.streaming,u')
  if (order) code.facts = { bits: { order, base: code.local('r.bits.base') } }
  code.line(`const v=${code.read(node)};r.position=o;r.spent=w;return v`)
  return code.compile('r')
}

export function generateWrite(node: Node): Node['write'] | undefined {
  const code = new Emitter()
  code.line('let b=r.bytes,o=r.position')
  code.write(node, 'v')
  code.line('r.position=o')
  return code.compile('r,v')
}

/** A branch of this many fields takes so long that a call to it costs nothing in comparison. */
const LARGE = 48

function fieldsIn(node: Node): number {
  let count = 1
  for (const part of partsOf(node)) if (count < LARGE) count += fieldsIn(part)
  return count
}

/** Generates each of its methods when that is first called. */
function generatedOnUse(node: Node): Pick<Node, 'read' | 'write'> {
  const methods: Pick<Node, 'read' | 'write'> = {
    read(reader) {
      methods.read = generateRead(node) ?? node.read
      return methods.read(reader)
    },
    write(writer, value) {
      methods.write = generateWrite(node) ?? node.write
      methods.write(writer, value)
    },
  }
  return methods
}

const separated = /* @__PURE__ */ new WeakMap<Node, Node>()

/**
 * What to emit for a case of a choice, or the data of a pointer. Branches multiply the code of a schema, and an engine
 * optimizes a huge function late or never. So a large one that needs no other field gets functions of its own.
 */
export function branch(code: Emitter, node: Node): Node {
  const { bits, inline } = code.facts
  if (bits || inline || node.dependencies.length > 0 || fieldsIn(node) < LARGE) return node
  if (!separated.has(node)) {
    const methods = generatedOnUse(node)
    separated.set(node, {
      ...node,
      emitRead: (caller) => caller.callReader(`${caller.use(methods)}.read`),
      emitWrite: (caller, value) => caller.callWriter(`${caller.use(methods)}.write(r,${value})`),
    })
  }
  return separated.get(node) as Node
}
