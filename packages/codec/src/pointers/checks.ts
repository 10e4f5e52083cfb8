// Generated code for a field that can be checked only against the bytes that follow it.
import type { Emitter } from '../core/emitter.js'
import { partsOf } from '../core/node.js'

export interface LaterCheck {
  /** The variable that holds the position of the field's first byte. */
  readonly start: string
  /** The source of a statement that leaves the check to the end of the region. */
  defer(start: string): string
  /** A shortcut, for when the `length` bytes from the start are written: emits a test and returns its source. */
  readonly quick?: { readonly length: string; emitPasses(start: string): string } | undefined
}

/**
 * A check that waits for the end of its region costs many times what the field does. So where the field is a member
 * of a struct, and the bytes that it needs prove to be in that struct and final, it is made as the struct ends.
 */
export function emitCheck(code: Emitter, { start, defer, quick }: LaterCheck): void {
  // A member that is filled in is not written where it will lie.
  if (code.facts.inline) code.giveUp()
  const frame = code.frames.at(-1)
  const index = (frame?.fields.size ?? 0) - 1
  if (!quick || !frame || partsOf(frame.members[index].node).length > 0) {
    code.callWriter(defer(start))
    return
  }
  const emit = (): void => {
    // A count of varying width may have been inserted since.
    const from = frame.starts[index] ?? start
    const to = code.local(`${from}+${quick.length}`)
    const passes = code.local('false')
    code.line(`if(${to}<=o&&!r.pending?.hasOffsetIn(${from},${to})){`)
    code.line(`${passes}=${quick.emitPasses(from)}}`)
    code.line(`if(!${passes}){`)
    code.callWriter(defer(from))
    code.line('}')
  }
  // It goes to the back of the queue once more, so as to come after the checksums that follow it.
  frame.atEnd.push(() => frame.atEnd.push(emit))
}
