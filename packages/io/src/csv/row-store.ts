/** The numbers in one block: small enough to stay in the cache while it is turned into columns. */
const BLOCK = 1 << 15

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
    this.#blockRows = Math.ceil(BLOCK / Math.max(cols, 1))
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

  /** Writes all the rows into `data`, column by column. */
  copyTo(data: Float64Array): void {
    const { rows, cols } = this
    for (const [index, block] of [...this.#full, this.block].entries()) {
      const top = index * this.#blockRows
      const height = Math.min(this.#blockRows, rows - top)
      for (let j = 0; j < cols; j++) {
        for (let i = 0; i < height; i++) data[top + i + j * rows] = block[i * cols + j]
      }
    }
  }
}
