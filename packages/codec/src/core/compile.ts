// The methods that are generated for a whole schema. Each ends by handing over to `slow`, its closure form.
import { toBytes } from './bytes.js'
import { Emitter, generating } from './emitter.js'
import type { Node } from './node.js'
import { Reader } from './reader.js'
import { Writer } from './writer.js'

export type Method = (...args: never[]) => unknown

function finish<F extends Method>(code: Emitter, slow: F, parameters: string, locals: string): F | undefined {
  code.line(`}catch{}return ${code.use(slow)}(${parameters})`)
  return code.compile(parameters, `if(${code.use(generating)}())try{let ${locals};`)
}

/**
 * With `whole`, `(bytes) => value`. Without, `(bytes, offset, stream?) => { value, end }`, where a stream's
 * `spent` carries the memory that its values take from one frame to the next.
 */
export function compileRead<F extends Method>(node: Node, slow: F, whole: boolean): F | undefined {
  const code = new Emitter()
  code.facts = { message: node }
  const value = code.read(node)
  if (code.usesReader) code.line('o=Math.max(o,r.furthest)')
  code.line(whole ? `if(o===e)return ${value}` : `if(o<=e){if(g)g.spent=w;return{value:${value},end:o}}`)
  const bytes = `v instanceof Uint8Array?v:${code.use(toBytes)}("",v)`
  // Most schemas are generated in full, and run without a reader.
  const reader = code.usesReader ? `new ${code.use(Reader)}(b,o,!!g)` : 0
  const start = whole ? '0,g,w=0' : 'm,w=g?g.spent:0'
  return finish(
    code,
    slow,
    whole ? 'v' : 'v,m,g',
    `b=${bytes},o=${start},e=b.length,s=o,q=false,u,r=${reader}`,
  )
}

/** With `whole`, `(value) => bytes` for a node of fixed size. Without, `(value, memory) => writer`. */
export function compileWrite<F extends Method>(node: Node, slow: F, whole: boolean): F | undefined {
  const code = new Emitter()
  code.write(node, 'v')
  code.line('r.position=o;if(r.pending||r.ending)r.finish(0),o=r.position,b=r.bytes')
  code.line(`if(!r.retry)return ${whole ? 'b.length===o?b:b.slice(0,o)' : 'r'}`)
  const bytes = whole ? `new Uint8Array(${node.size})` : 'm'
  return finish(code, slow, 'v,m', `b=${bytes},o=0,r=new ${code.use(Writer)}(b)`)
}
