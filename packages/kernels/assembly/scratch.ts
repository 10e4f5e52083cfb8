/** The address of this instance's scratch. It stays 0, and is folded away, in a module that never moves it. */
export let scratch: usize = 0

/** Threads that share one memory each need a scratch of their own. */
export function moveScratch(address: usize): void {
  scratch = address
}
