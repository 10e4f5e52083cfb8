// Some things are known only once a whole value has been encoded: that a length which claims too much is followed
// by other bytes, or where the data of a pointer has landed. The value is then encoded again, with what was
// learned. Each attempt meets the same fields in the same order, so they are told apart by counting.
import { Fault } from './fault.js'
import type { Writer } from './writer.js'

/** Offsets of varying width move their own data, and could in principle never come to rest. */
const MAX_ATTEMPTS = 32

class Attempt {
  met = 0
  /** Where the content of the last claim that was replaced starts. */
  lastReplaced = -1

  constructor(
    readonly learned = new Map<number, number>(),
    readonly number = 1,
  ) {}
}

const attempts = /* @__PURE__ */ new WeakMap<Writer, Attempt>()

export function attemptOf(writer: Writer): Attempt {
  const attempt = attempts.get(writer) ?? new Attempt()
  attempts.set(writer, attempt)
  return attempt
}

/** What earlier attempts have learned about one field, and a way to tell the next one. */
export interface Lesson {
  readonly known: number | undefined
  learn(value: number): void
}

/** The lesson for the field that is being written. A field that asks must do so in every attempt. */
export function lessonFor(writer: Writer): Lesson {
  const attempt = attemptOf(writer)
  const field = attempt.met++
  return {
    known: attempt.learned.get(field),
    learn(value) {
      if (attempt.number === MAX_ATTEMPTS)
        throw new Fault(`its offsets and lengths do not settle in ${MAX_ATTEMPTS} attempts`)
      attempt.learned.set(field, value)
      writer.retry = (next) => attempts.set(next, new Attempt(attempt.learned, attempt.number + 1))
    },
  }
}
