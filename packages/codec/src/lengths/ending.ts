// A field that runs to the end of its region reads whatever follows it, so in encoding nothing may.
import { Fault } from '../core/fault.js'
import { attemptOf, type Lesson } from '../core/retries.js'
import type { Writer } from '../core/writer.js'

function refuse(): never {
  throw new Fault('a field that runs to the end is followed by other bytes: give it a length, or a region')
}

/** Notes that the region or the message must end at `position`, and what to do if it does not. */
export function endAt(writer: Writer, position: number, missed: () => void = refuse): void {
  writer.checkEnding(position)
  writer.ending ??= { position, missed }
}

/**
 * Whether to keep a length that claims more than the content from `start` to `end`. That is right only if the
 * content is the last thing in its region, which is not known yet. So the claim is kept, and if bytes do follow,
 * the whole value is encoded again without it, and without the claims of the regions around it.
 */
export function keepsClaim(writer: Writer, start: number, end: number, lesson: Lesson): boolean {
  const attempt = attemptOf(writer)
  if (lesson.known !== undefined || attempt.lastReplaced >= start) {
    attempt.lastReplaced = start
    return false
  }
  endAt(writer, end, () => lesson.learn(end - start))
  return true
}
