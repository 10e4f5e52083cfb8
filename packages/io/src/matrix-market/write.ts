import { type AnyMat, ArgumentError } from '@shapewise/dim'
import { checkExtent, checkWritable, optionsFor } from '../shape.js'
import { formatNumber } from '../text/plain-number.js'

/** How to write a Matrix Market file. */
export interface MatrixMarketWriteOptions {
  /** `array`, the default, lists every element; `coordinate` lists those that are not zero. */
  readonly format?: 'array' | 'coordinate' | undefined
  /** The default is `real`. `pattern` is for a matrix of zeros and ones, and implies `coordinate`. */
  readonly field?: 'real' | 'integer' | 'pattern' | undefined
  /** The default is `general`. The others list only the lower triangle. */
  readonly symmetry?: 'general' | 'symmetric' | 'skew-symmetric' | undefined
}

const OPERATION = 'writeMatrixMarket'

function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new ArgumentError(OPERATION, `${name} to be ${choices.join(' or ')}`, value)
}

/**
 * Writes a matrix as Matrix Market text that reads back exactly.
 *
 * @throws {@link ArgumentError} if the matrix does not have the stated `field` or `symmetry`.
 * @throws {@link DimensionError} if it is to be symmetric and is not square.
 */
export function writeMatrixMarket(matrix: AnyMat, options: MatrixMarketWriteOptions = {}): string {
  checkWritable(OPERATION, matrix)
  const { rows, cols, data } = matrix
  const {
    field = 'real',
    symmetry = 'general',
    format = field === 'pattern' ? 'coordinate' : 'array',
  } = optionsFor(OPERATION, options)
  checkChoice('field', field, ['real', 'integer', 'pattern'])
  checkChoice('symmetry', symmetry, ['general', 'symmetric', 'skew-symmetric'])
  checkChoice('format', format, field === 'pattern' ? ['coordinate'] : ['array', 'coordinate'])
  if (symmetry !== 'general') checkExtent(OPERATION, `columns in a ${symmetry} matrix`, rows, cols)
  const sign = symmetry === 'skew-symmetric' ? -1 : 1

  const entries: string[] = []
  for (let j = 0; j < cols; j++) {
    for (let i = symmetry === 'general' ? 0 : j; i < rows; i++) {
      const value = data[i + j * rows]
      if (symmetry !== 'general') {
        const mirrored = sign * data[j + i * rows]
        if (value !== mirrored && !(Object.is(value, mirrored) && (i !== j || sign > 0))) {
          throw new ArgumentError(
            OPERATION,
            `a ${symmetry} matrix to have ${mirrored} at (${i}, ${j})`,
            value,
          )
        }
        if (i === j && sign < 0) continue
      }
      if (
        field === 'integer' ? !Number.isSafeInteger(value) : field === 'pattern' && value !== 0 && value !== 1
      ) {
        throw new ArgumentError(
          OPERATION,
          `${field === 'integer' ? 'an integer' : '0 or 1'} at (${i}, ${j})`,
          value,
        )
      }
      if (format === 'array') entries.push(`${formatNumber(value)}\n`)
      else if (value !== 0) entries.push(`${i + 1} ${j + 1}${field === 'pattern' ? '' : ` ${value}`}\n`)
    }
  }
  const sizes = format === 'array' ? [rows, cols] : [rows, cols, entries.length]
  return `%%MatrixMarket matrix ${format} ${field} ${symmetry}\n${sizes.join(' ')}\n${entries.join('')}`
}
