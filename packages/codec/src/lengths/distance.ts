// How far a field is from the start of its struct. Encoding knows that only if every count before it has a size.
import type { Dependency } from '../core/dependency.js'
import type { Emitter, Frame } from '../core/emitter.js'
import { Fault } from '../core/fault.js'
import { filledValue } from '../core/filled-members.js'
import type { Scope } from '../core/scope.js'
import { Writer } from '../core/writer.js'

export const UNMEASURABLE = 'cannot measure from the start of a struct across a count of varying width'

/** A writer that only measures. It has a class of its own, so that one trial does not start another. */
class TrialWriter extends Writer {}

/** Finds the size of a header of varying size by writing it once, before the counts inside it are known. */
function measureHeader(
  writer: Writer,
  scope: Scope,
  index: number,
  fillers: readonly Dependency[],
): number | undefined {
  const { node } = scope.members[index]
  if (writer instanceof TrialWriter || node.dependencies.length > 0) return undefined
  if (fillers.some(({ path }) => path.length === 1)) return undefined
  const trial = new TrialWriter(new Uint8Array(64))
  try {
    node.write(trial, filledValue(scope, index, fillers))
    scope.mismeasured = new Fault(UNMEASURABLE)
    return trial.position
  } catch {
    // The real write reports whatever is wrong with the value.
    return undefined
  }
}

/** The dependency of a field that measures how far it is from the start of its struct. */
export const STRUCT_DISTANCE: Dependency = { up: 0, name: 'its start', path: [], use: 'place', measureHeader }

/** The distance from the start of a struct, which must not move again. */
export function distanceIn(scope: Scope | undefined, position: number): number {
  if (scope?.shifting) throw new Fault(UNMEASURABLE)
  return position - (scope as Scope).start
}

/** The source of {@link distanceIn}. */
export function distanceSource(code: Emitter, position: string): string {
  const { start, insertions } = code.frames.at(-1) as Frame
  return insertions.length > 0 ? code.giveUp() : `(${position}-${start})`
}
