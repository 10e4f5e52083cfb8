// What the two writers share: the choices of the first line, and what each asks of an element.
import { ArgumentError } from '@shapewise/dim'
import { checkExtent } from '../shape.js'
import { formatNumber } from '../text/plain-number.js'

/** What a Matrix Market file says of its numbers. */
export interface LayoutOptions {
  /** The default is `real`. `pattern` is for a matrix of zeros and ones, and implies `coordinate`. */
  readonly field?: 'real' | 'integer' | 'pattern' | undefined
  /** The default is `general`. The others list only the lower triangle. */
  readonly symmetry?: 'general' | 'symmetric' | 'skew-symmetric' | undefined
}

export function checkChoice(
  operation: string,
  name: string,
  value: string,
  choices: readonly string[],
): void {
  if (!choices.includes(value))
    throw new ArgumentError(operation, `${name} to be ${choices.join(' or ')}`, value)
}

export class Layout {
  readonly field: NonNullable<LayoutOptions['field']>
  readonly symmetry: NonNullable<LayoutOptions['symmetry']>
  readonly #operation: string

  constructor(
    operation: string,
    rows: number,
    cols: number,
    { field = 'real', symmetry = 'general' }: LayoutOptions,
  ) {
    checkChoice(operation, 'field', field, ['real', 'integer', 'pattern'])
    checkChoice(operation, 'symmetry', symmetry, ['general', 'symmetric', 'skew-symmetric'])
    if (symmetry !== 'general') checkExtent(operation, `columns in a ${symmetry} matrix`, rows, cols)
    this.field = field
    this.symmetry = symmetry
    this.#operation = operation
  }

  header(format: string, sizes: readonly number[]): string {
    return `%%MatrixMarket matrix ${format} ${this.field} ${this.symmetry}\n${sizes.join(' ')}\n`
  }

  /** Whether the file has a place for element (i, j). */
  lists(i: number, j: number): boolean {
    return this.symmetry === 'general' || i > j || (i === j && this.symmetry === 'symmetric')
  }

  /** Checks element (i, j), given a way to read its mirror image. */
  check(i: number, j: number, value: number, elementAt: (i: number, j: number) => number): void {
    const { field, symmetry } = this
    if (symmetry !== 'general') {
      const sign = symmetry === 'skew-symmetric' ? -1 : 1
      const mirrored = sign * elementAt(j, i)
      if (value !== mirrored && !(Object.is(value, mirrored) && (i !== j || sign > 0))) {
        throw new ArgumentError(
          this.#operation,
          `a ${symmetry} matrix to have ${mirrored} at (${i}, ${j})`,
          value,
        )
      }
    }
    if (
      field === 'integer' ? !Number.isSafeInteger(value) : field === 'pattern' && value !== 0 && value !== 1
    ) {
      throw new ArgumentError(
        this.#operation,
        `${field === 'integer' ? 'an integer' : '0 or 1'} at (${i}, ${j})`,
        value,
      )
    }
  }

  /** The line of an entry in a coordinate file. */
  entry(i: number, j: number, value: number): string {
    return this.field === 'pattern' ? `${i + 1} ${j + 1}\n` : `${i + 1} ${j + 1} ${formatNumber(value)}\n`
  }
}
