// A field that runs to the end of its region reads whatever follows it, so in encoding nothing may.
import { Fault } from '../core/fault.js'
import type { Writer } from '../core/writer.js'

function refuse(): never {
  throw new Fault('a field that runs to the end is followed by other bytes: give it a length, or a region')
}

/** Notes that the region or the message must end at `position`, and what to do if it does not. */
export function endAt(writer: Writer, position: number, missed: () => void = refuse): void {
  writer.checkEnding(position)
  writer.ending ??= { position, missed }
}

/** The lengths that claim more bytes than there are, numbered in the order that one attempt to encode meets them. */
class Claims {
  met = 0
  /** Where the last one that was replaced starts. */
  lastReplaced = -1

  /** @param stale Those that an earlier attempt found to be out of date. */
  constructor(readonly stale = new Set<number>()) {}
}

const claimsOf = /* @__PURE__ */ new WeakMap<Writer, Claims>()

/**
 * Whether to keep a length that claims more than the content from `start` to `end`. That is right only if the
 * content is the last thing in its region, which is not known yet. So the claim is kept, and if bytes do follow,
 * the whole value is encoded again without it, and without the claims of the regions around it.
 */
export function keepsClaim(writer: Writer, start: number, end: number): boolean {
  const claims = claimsOf.get(writer) ?? new Claims()
  claimsOf.set(writer, claims)
  const claim = claims.met++
  if (claims.stale.has(claim) || claims.lastReplaced >= start) {
    claims.lastReplaced = start
    return false
  }
  endAt(writer, end, () => {
    claims.stale.add(claim)
    writer.retry = (next) => claimsOf.set(next, new Claims(claims.stale))
  })
  return true
}
