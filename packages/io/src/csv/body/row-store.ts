/** The numbers in one block: small enough to stay in the cache while it is turned into columns. */
const BLOCK = 1 << 15

/** With fewer rows to a block, turning a wide table into columns would write each number to another cache line. */
const FEWEST_ROWS = 8

/** Rows of numbers whose count is not yet known. It grows by blocks, so nothing is copied until the end. */
export class RowStore {
  /** The block that the next row goes into, from `offset`. */
  block: Float64Array
  offset = 0
  rows = 0
  readonly cols: number
  readonly #full: Float64Array[] = []
  readonly #blockRows: number

  constructor(cols: number) {
    this.cols = cols
    this.#blockRows = Math.max(FEWEST_ROWS, Math.ceil(BLOCK / Math.max(cols, 1)))
    this.block = new Float64Array(this.#blockRows * cols)
  }

  /** Keeps the row that has been written at `offset`. */
  commit(): void {
    this.rows++
    this.offset += this.cols
    if (this.offset < this.block.length || this.cols === 0) return
    this.#full.push(this.block)
    this.block = new Float64Array(this.block.length)
    this.offset = 0
  }

  get(row: number, col: number): number {
    const block = this.#full[Math.floor(row / this.#blockRows)] ?? this.block
    return block[(row % this.#blockRows) * this.cols + col]
  }

  /** Writes the chosen columns into `data`, one after another, without the dropped rows. */
  copyTo(data: Float64Array, columns: readonly number[], dropped: ReadonlySet<number>): void {
    const rows = this.rows - dropped.size
    const offsets = new Int32Array(this.#blockRows)
    let top = 0
    for (let first = 0; first < this.rows; first += this.#blockRows) {
      const block = this.#full[first / this.#blockRows] ?? this.block
      let height = 0
      for (let i = 0; i < Math.min(this.#blockRows, this.rows - first); i++) {
        if (!dropped.has(first + i)) offsets[height++] = i * this.cols
      }
      for (let j = 0; j < columns.length; j++) {
        const column = columns[j]
        for (let i = 0; i < height; i++) data[top + i + j * rows] = block[offsets[i] + column]
      }
      top += height
    }
  }
}
