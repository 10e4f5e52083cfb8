export interface Timing {
  /** The time to simulate and draw one frame. */
  readonly milliseconds: number
  readonly framesPerSecond: number
}

export const STEP_MS = 1000 / 60

/** Calls `step` up to 60 times a second, and `onTiming` twice a second, until the returned function is called. */
export function animate(step: () => void, onTiming: (timing: Timing) => void): () => void {
  let tally = { since: performance.now(), frames: 0, work: 0 }
  let due = 0
  let request = requestAnimationFrame(function frame(now) {
    request = requestAnimationFrame(frame)
    // A faster display skips frames, so that things move at the same pace on it.
    if (now < due - 2) return
    due = Math.max(due + STEP_MS, now)
    const start = performance.now()
    step()
    tally.work += performance.now() - start
    tally.frames++
    if (now - tally.since < 500) return
    onTiming({
      milliseconds: tally.work / tally.frames,
      framesPerSecond: (1000 * tally.frames) / (now - tally.since),
    })
    tally = { since: now, frames: 0, work: 0 }
  })
  return () => cancelAnimationFrame(request)
}

/** The figures that a view shows of its animation, which has no timing while it is paused. */
export function describeTiming(timing: Timing | undefined): Record<string, string> {
  return {
    'Frame time': timing ? `${timing.milliseconds.toFixed(1)} ms` : '–',
    'Frame rate': timing ? `${timing.framesPerSecond.toFixed(0)} fps` : '–',
  }
}
