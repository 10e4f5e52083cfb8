/** A decoded value with the bytes that it came from. */
export interface Span<Value = unknown> {
  /** Its name or index in its parent. It is empty for the root, and for data reached through an offset. */
  readonly key: string | number
  /** As errors give it, such as `versions[3].size`. */
  readonly path: string
  /** As {@link layout} gives it, such as `u32be`. */
  readonly type: string
  /** Its bytes run from `start` up to `end`. A field of bits has every byte that it touches. */
  readonly start: number
  readonly end: number
  readonly value: Value
  /** The parts as they are stored, so those inside a transform too. */
  readonly children: readonly Span[]
}
