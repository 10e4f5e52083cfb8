import { Emitter, generating } from './emitter.js'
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
  private write: Node['write'] | undefined

  constructor(readonly node: Node) {}

  private get worthGenerating(): boolean {
    return this.used > WORTH_GENERATING && generating()
  }

  readQuickly(reader: Reader): unknown {
    if (this.read) return this.read(reader)
    const start = reader.position
    const value = this.node.read(reader)
    this.used += 1 + reader.position - start
    if (this.worthGenerating) {
      const code = new Emitter()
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
