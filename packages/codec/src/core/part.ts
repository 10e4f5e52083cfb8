import { checkBitwise } from './bitwise.js'
import { generating } from './emitter.js'
import { Fault, guarded } from './fault.js'
import type { Node } from './node.js'
import type { Reader } from './reader.js'
import { generateRead, generateWrite } from './separate.js'
import type { Writer } from './writer.js'

/** Generating code takes as long as reading some thousands of bytes, so a part first has to see that many. */
const WORTH_GENERATING = 2048

/**
 * Turns a full stack, for which Firefox has an error of its own, into a fault. It uses no regular expression,
 * because V8 ends the process if it has to compile one with no stack left.
 */
function withStackLimit(error: unknown, start: number): unknown {
  const isOverflow =
    error instanceof Error && (error.message.includes('call stack') || error.name === 'InternalError')
  return isOverflow ? new Fault('nested too deep for the stack', start, 'limit') : error
}

/**
 * A node that is reached only at run time, through `lazy` or `dependent`. The closure path calls `read` and `write`.
 * Generated code calls the quick forms, which generate code for the part too once it has been used enough. That
 * code hands over to the closure path by throwing, as its caller does.
 */
export class Part {
  private used = 0
  private generatedRead: Node['read'] | undefined
  private generatedWrite: Node['write'] | undefined
  /** The order of the bit stream for which the read was generated, if it was for one. */
  private order: 'msb' | 'lsb' | undefined
  private fitsBitStream = false

  constructor(
    private readonly node: Node,
    private readonly maxDepth: number,
  ) {}

  private enter(state: Reader | Writer): number {
    const { position, bits } = state
    if (++state.depth > this.maxDepth)
      throw new Fault(`nested more than ${this.maxDepth} deep`, position, 'limit')
    if (bits && !this.fitsBitStream) {
      guarded(() => checkBitwise(this.node), position)
      this.fitsBitStream = true
    }
    return position
  }

  read(reader: Reader, read = this.node.read): unknown {
    const start = this.enter(reader)
    reader.spend(this.node.weight)
    try {
      const value = read(reader)
      reader.depth--
      this.used += 1 + reader.position - start
      return value
    } catch (error) {
      throw withStackLimit(error, start)
    }
  }

  write(writer: Writer, value: unknown, write = this.node.write): void {
    const start = this.enter(writer)
    try {
      write(writer, value)
      writer.depth--
      this.used += 1 + writer.position - start
    } catch (error) {
      throw withStackLimit(error, start)
    }
  }

  private get worthGenerating(): boolean {
    return this.used > WORTH_GENERATING && generating()
  }

  readQuickly(reader: Reader): unknown {
    const order = reader.bits?.order
    if (!this.generatedRead && this.worthGenerating) {
      this.generatedRead = generateRead(this.node, order)
      this.order = order
    }
    return this.read(reader, this.order === order ? this.generatedRead : undefined)
  }

  writeQuickly(writer: Writer, value: unknown): void {
    if (!this.generatedWrite && this.worthGenerating) this.generatedWrite = generateWrite(this.node)
    this.write(writer, value, this.generatedWrite)
  }
}
