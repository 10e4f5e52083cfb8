import type { MatData } from '@shapewise/dim'

/** The 64-bit elements in the system's smallest page. */
const PAGE_ELEMENTS = 512

/**
 * The new array that a call will store its result in. The system supplies each page when it is first written, which
 * takes ten times as long as the copy. So a thread that has handed out a product gets on with that.
 */
export class PendingResult {
  private data: MatData | undefined
  private touched = 0

  /** `create` gives an array of zeros. */
  constructor(private readonly create: () => MatData) {}

  /** Readies a few more pages. It never throws, since other threads are at work. */
  prepare(pages: number): void {
    try {
      const data = this.take()
      const end = Math.min(data.length, this.touched + pages * PAGE_ELEMENTS)
      for (; this.touched < end; this.touched += PAGE_ELEMENTS) data[this.touched] = 0
    } catch {
      // The caller's own `take` meets the same refusal.
    }
  }

  /** The array, which must stay all zeros until the call's last product is done. */
  take(): MatData {
    this.data ??= this.create()
    return this.data
  }
}
