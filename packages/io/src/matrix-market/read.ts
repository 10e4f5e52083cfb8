import type { Mat } from '@shapewise/dim'
import { type Bytes, toBytes } from '../bytes.js'
import { FormatError } from '../errors.js'
import { allocate, asStated, expectationOf, type ShapeOptions } from '../shape.js'
import type { OptionIn, OptionsArgument, SizeOf } from '../stated.js'
import { LineSource } from '../text/lines.js'
import { Entries } from './entries.js'
import { type Banner, OPERATION, parseBanner, parseSizes } from './header.js'

/**
 * Reads a Matrix Market file into a dense matrix: array or coordinate; real, integer or pattern; general,
 * symmetric or skew-symmetric.
 *
 * @throws {@link FormatError} for a malformed or complex file, or one past `maxElements`.
 * @throws {@link DimensionError} if the matrix is not of the stated `rows` or `cols`.
 * @example
 * ```ts
 * import { readMatrixMarket } from '@shapewise/io'
 *
 * const text = '%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 0.5\n'
 * const matrix = readMatrixMarket(text, { rows: 2, cols: 2 }) // Mat<2, 2>
 * ```
 */
export function readMatrixMarket<
  const R extends number | string = number,
  const C extends number | string = number,
  const Given = [ShapeOptions<R, C>],
>(
  input: string | Bytes,
  ...[given]: OptionsArgument<ShapeOptions<R, C>, Given>
): Mat<SizeOf<OptionIn<Given, 'rows', R>>, SizeOf<OptionIn<Given, 'cols', C>>> {
  const options = expectationOf(OPERATION, given)
  const file = typeof input === 'string' ? input : toBytes(OPERATION, input, 'text or bytes')
  let banner: Banner | undefined
  let entries: Entries | undefined
  let line = 0

  function begin(text: string, declared: Banner): Entries {
    const sizes = parseSizes(text, line, declared)
    // An entry takes at least a digit and a line end.
    if (2 * sizes.entries > file.length) {
      throw new FormatError(OPERATION, `${sizes.entries} entries`, 'a file too short to hold them', { line })
    }
    return new Entries(declared, sizes, allocate(OPERATION, sizes.rows, sizes.cols, options))
  }

  const source = new LineSource(OPERATION, { asciiOnly: true }, (lines) => {
    for (const untrimmed of lines.slice(0, -1).split('\n')) {
      const text = untrimmed.trim()
      line++
      if (text === '' || (banner && text[0] === '%')) continue
      if (!banner) banner = parseBanner(text, line)
      else if (!entries) entries = begin(text, banner)
      else entries.add(text, line)
    }
  })
  source.push(file)
  source.end()

  if (!entries)
    throw new FormatError(OPERATION, banner ? 'a line of sizes' : '"%%MatrixMarket"', 'the end of the file')
  entries.end()
  return asStated({ rows: entries.sizes.rows, cols: entries.sizes.cols, data: entries.data })
}
