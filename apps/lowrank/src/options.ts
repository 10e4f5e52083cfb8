import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { AnyMat, AnySparse } from '@shapewise/dim'
import type { CsvOptions } from '@shapewise/io'

const DEFAULT_RANK = 20

export const HELP = `Usage: npm start -- [file] [options]

Approximates a matrix by its leading singular vectors, and draws it beside the result.
The file is delimited text, NumPy .npy or .npz, SciPy's sparse .npz, or Matrix Market
(.mtx or .mtx.gz). Without one, the matrix is the world's precipitation in 2016.

  -r, --rank N            singular values to keep (default: ${DEFAULT_RANK}, or all if fewer)
  -o, --out FILE          where to write the PNG (default: lowrank.png)
      --array NAME        which array of a .npz file to read
  -h, --help              show this help

For delimited text, where the file leaves it open:
      --delimiter TEXT    what separates the cells
      --decimal MARK      . or ,
      --header BOOLEAN    true if the first row holds names, false if it is data
      --index BOOLEAN     true if the first column labels the rows, false if it is data
      --comment TEXT      what starts a comment line, or false for nothing
      --encoding LABEL    a code page, such as windows-1251
      --skip-lines N,N    the numbers of lines that are not data
      --text-columns A,B  columns to leave out, by name or by position from 1
      --missing N         the value to use for a missing cell
      --missing-markers A,B
                          more spellings of a missing cell
      --totals ACTION     keep or skip a row that may be a total`

const text = { type: 'string' } as const

export const FLAGS = {
  rank: { ...text, short: 'r' },
  out: { ...text, short: 'o' },
  array: text,
  help: { type: 'boolean', short: 'h' },
  delimiter: text,
  decimal: text,
  header: text,
  index: text,
  comment: text,
  encoding: text,
  'skip-lines': text,
  'text-columns': text,
  missing: text,
  'missing-markers': text,
  totals: text,
} as const

export interface Options {
  readonly file: string | undefined
  readonly out: string
  readonly rank: number | undefined
  readonly array: string | undefined
  readonly csv: CsvOptions
}

function choice<const Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: Choice[],
): Choice | undefined {
  const found = choices.find((candidate) => candidate === value)
  if (found === value) return found
  throw new Error(`--${flag}: expected ${choices.join(' or ')}, received "${value}"`)
}

function trueOrFalse(flag: string, value: string | undefined): boolean | undefined {
  return value === undefined ? undefined : choice(flag, value, ['true', 'false']) === 'true'
}

function positiveInteger(flag: string, value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value)
  throw new Error(`--${flag}: expected a whole number from 1, received "${value}"`)
}

function finiteNumber(flag: string, value: string): number {
  if (value.trim() !== '' && Number.isFinite(Number(value))) return Number(value)
  throw new Error(`--${flag}: expected a number, received "${value}"`)
}

/** npm runs a script from the root of the project, and says in INIT_CWD where the user was. */
function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '', path)
}

/** The options, or `undefined` where help is asked for. */
export function parseOptions(): Options | undefined {
  const { values, positionals } = parseArgs({ options: FLAGS, allowPositionals: true })
  if (values.help) return undefined
  if (positionals.length > 1) throw new Error(`expected one file, received ${positionals.length}; try --help`)
  const [file] = positionals.map(userPath)
  const out = userPath(values.out ?? 'lowrank.png')
  if (out === file) throw new Error('--out: the picture would overwrite the file that is read')
  return {
    file,
    out,
    rank: values.rank === undefined ? undefined : positiveInteger('rank', values.rank),
    array: values.array,
    csv: {
      delimiter: values.delimiter?.replace('\\t', '\t'),
      decimal: choice('decimal', values.decimal, ['.', ',']),
      header: trueOrFalse('header', values.header),
      index: trueOrFalse('index', values.index),
      comment: values.comment === 'false' ? false : values.comment,
      encoding: values.encoding,
      skipLines: values['skip-lines']?.split(',').map((line) => positiveInteger('skip-lines', line)),
      textColumns: values['text-columns']
        ?.split(',')
        .map((name) => (/^\d+$/.test(name) ? Number(name) : name)),
      missing: values.missing === undefined ? 'error' : finiteNumber('missing', values.missing),
      missingMarkers: values['missing-markers']?.split(','),
      totals: choice('totals', values.totals, ['keep', 'skip']),
    },
  }
}

/** The rank that was asked for, if the matrix allows it. */
export function rankFor({ rows, cols }: AnyMat | AnySparse, { rank }: Options): number {
  const full = Math.min(rows, cols)
  if (rank === undefined || rank <= full) return rank ?? Math.min(DEFAULT_RANK, full)
  throw new Error(`--rank: expected at most ${full} for a ${rows}x${cols} matrix, received ${rank}`)
}
