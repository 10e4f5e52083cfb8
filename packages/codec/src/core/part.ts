import { checkBitwise } from './bitwise.js'
import { Emitter, generating } from './emitter.js'
import { guarded } from './fault.js'
import type { Node } from './node.js'
import type { Reader } from './reader.js'
import type { Writer } from './writer.js'

/** Generating code takes as long as reading some thousands of bytes, so a part first has to see that many. */
const WORTH_GENERATING = 2048

/**
 * A node that generated code reaches only at run time, through `lazy` or `dependent`. Once it has been used
 * enough it gets generated code of its own, which hands over to the closure path by throwing, as its caller does.
 */
export class Part {
  private used = 0
  private read: Node['read'] | undefined
  /** The order of the bit stream for which `read` was generated, if it was for one. */
  private order: 'msb' | 'lsb' | undefined
  private fitsBitStream = false
  private write: Node['write'] | undefined

  constructor(readonly node: Node) {}

  private get worthGenerating(): boolean {
    return this.used > WORTH_GENERATING && generating()
  }

  /** Refuses a field of bytes that is reached inside a bit stream. */
  checkPlace({ bits, position }: Reader | Writer): this {
    if (bits && !this.fitsBitStream) guarded(() => checkBitwise(this.node), position)
    this.fitsBitStream ||= bits !== undefined
    return this
  }

  readQuickly(reader: Reader): unknown {
    const order = reader.bits?.order
    if (this.read && this.order === order) return this.read(reader)
    const start = reader.position
    const value = this.node.read(reader)
    this.used += 1 + reader.position - start
    if (!this.read && this.worthGenerating) {
      const code = new Emitter()
      if (order) code.facts = { bits: { order, base: code.local('r.bits.base') } }
      this.order = order
      code.line(`let b=r.bytes,o=r.position,e=r.end,s=r.regionStart,q=r.bounded,w=r.spent,g=r.streaming,u`)
      const result = code.read(this.node)
      code.line(`r.position=o;r.spent=w;return ${result}`)
      this.read = code.compile('r')
    }
    return value
  }

  writeQuickly(writer: Writer, value: unknown): void {
    if (this.write) {
      this.write(writer, value)
      return
    }
    const start = writer.position
    this.node.write(writer, value)
    this.used += 1 + writer.position - start
    if (this.worthGenerating) {
      const code = new Emitter()
      code.line('let b=r.bytes,o=r.position')
      code.write(this.node, 'v')
      code.line('r.position=o')
      this.write = code.compile('r,v')
    }
  }
}
