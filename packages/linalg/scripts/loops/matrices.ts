// The loops that walk a matrix by rows and columns. Its elements are stored column by column.
import { repeat, type Template } from '../unrolled/frame.js'
import { ALIKE, ALIKE_OR_TO_PLAIN, copies, forEach } from './copies.js'

const copyStrided = copies({
  name: 'copyStrided',
  doc: 'out[to + k * toStep] = a[from + k * fromStep], for `count` values of k.',
  parameters:
    'a: Input, from: number, fromStep: number, count: number, out: Output, to: number, toStep: number',
  pairings: [...ALIKE, ['Float64', 'Plain'], ['Float32', 'Plain'], ['Plain', 'Float64']],
  body: () => 'for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]',
})

const copyChecked = copies({
  name: 'copyChecked',
  doc: 'out[to + k * step] = a[from + k], for `count` values of k. It throws unless each is a number.',
  parameters:
    'operation: string, a: Input, from: number, count: number, out: Output, to: number, step: number',
  pairings: [
    ['Plain', 'Float64'],
    ['Float64', 'Float64'],
    ['Float64', 'Plain'],
    ['Float32', 'Plain'],
  ],
  body: (width) => {
    const statements = `value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step`
    return `let value: number\n${forEach(Math.min(width, 4), '0', 'count', statements)}`
  },
})

const outerInto = copies({
  name: 'outerInto',
  doc: 'Writes the outer product of `a` and `b`. Four columns are written side by side, so that `a` is read less often.',
  parameters: 'a: Input, b: Input, out: Output',
  pairings: [['Plain', 'Float64'], ...ALIKE],
  body: (width) => {
    const pass = (
      count: number,
    ): string => `${repeat(count, (k) => `const b${k} = b[j${k ? ` + ${k}` : ''}]`)}
      for (let i = 0, at = j * rows; i < rows; i++, at++) {
        const x = a[i]
        ${repeat(count, (k) => `out[at${k ? ` + ${k} * rows` : ''}] = x * b${k}`)}
      }`
    return `const rows = a.length
      const cols = b.length
      let j = 0
      ${width === 1 ? '' : `for (; j < cols - 3; j += 4) {\n${pass(4)}\n}`}
      for (; j < cols; j++) {\n${pass(1)}\n}`
  },
})

const sumStrided = copies({
  name: 'sumStrided',
  doc: 'The sum of a[k * step], for `count` values of k.',
  parameters: 'a: Input, step: number, count: number',
  returns: 'number',
  body: () => `let sum = 0
    for (let k = 0; k < count; k++) sum += a[k * step]
    return sum`,
})

export const rangeLoops: Template = {
  path: 'src/core/ranges.generated.ts',
  source: `import type { MatData } from '@shapewise/dim'
    import { checkNumber } from './checks.js'

    ${copyStrided}
    ${copyChecked}
    ${outerInto}
    ${sumStrided}`,
}

function withEachColumn(name: string, operator: string): string {
  return copies({
    name,
    doc: `Each column of \`out\` becomes that of \`a\` ${operator} \`v\`, element by element.`,
    parameters: 'a: Input, v: number[], out: Output',
    body: (width) => `const rows = v.length
      for (let at = 0, n = out.length; at < n; at += rows) {
        ${forEach(Math.min(width, 4), '0', 'rows', `out[at + i] = a[at + i] ${operator} v[i]`)}
      }`,
  })
}

function withEachRow(name: string, operator: string): string {
  return copies({
    name,
    doc: `Each row of \`out\` becomes that of \`a\` ${operator} \`v\`, element by element.`,
    parameters: 'a: Input, rows: number, v: number[], out: Output',
    body: (width) => `for (let j = 0; j < v.length; j++) {
        const operand = v[j]
        const end = (j + 1) * rows
        ${forEach(width, 'j * rows', 'end', `out[i] = a[i] ${operator} operand`)}
      }`,
  })
}

/**
 * Visits the columns from `first` up to `last`, four at a time, so that each row's totals are read and written a
 * quarter as often. `update` writes the statements for some elements of row `i`.
 */
function acrossColumns(width: number, rows: string, update: (elements: string[]) => string): string {
  const pass = (count: number): string => `const at = j * rows
    for (let i = 0; i < rows; i++) {
      ${update(Array.from({ length: count }, (_, k) => `a[at + ${repeat(k, () => 'rows + ', '')}i]`))}
    }`
  return `const rows = ${rows}
    let j = first
    ${width === 1 ? '' : `for (; j < last - 3; j += 4) {\n${pass(4)}\n}`}
    for (; j < last; j++) {\n${pass(1)}\n}`
}

function rowTotals(name: string, what: string, term: (element: string) => string): string {
  return copies({
    name,
    doc: `Adds to \`totals\` the ${what} in each row, over the columns from \`first\` up to \`last\`.`,
    parameters: 'a: Input, first: number, last: number, totals: number[]',
    body: (width) =>
      acrossColumns(
        width,
        'totals.length',
        (elements) => `totals[i] = totals[i] + ${elements.map(term).join(' + ')}`,
      ),
  })
}

const addRowDeviations = copies({
  name: 'addRowDeviations',
  doc: "Adds each row's deviations from its mean to `drifts`, and their squares to `squares`.",
  parameters: 'a: Input, first: number, last: number, means: number[], drifts: number[], squares: number[]',
  body: (width) =>
    acrossColumns(
      width,
      'means.length',
      (elements) => `const mean = means[i]
        ${elements.map((element, k) => `const d${k} = ${element} - mean`).join('\n')}
        drifts[i] = drifts[i] + ${repeat(elements.length, (k) => `d${k}`, ' + ')}
        squares[i] = squares[i] + ${repeat(elements.length, (k) => `d${k} * d${k}`, ' + ')}`,
    ),
})

const transposeInto = copies({
  name: 'transposeInto',
  apart: true,
  doc: 'Transposes `a` into other memory. Eight columns are read side by side, so that each write fills a cache line.',
  parameters: 'a: Input, rows: number, cols: number, out: Output',
  body: (width) => {
    const pass = (
      count: number,
    ): string => `for (let from = j * rows, end = from + rows, to = j; from < end; from++, to += cols) {
        ${repeat(count, (k) => (k === 0 ? 'out[to] = a[from]' : `out[to + ${k}] = a[from + ${k} * rows]`))}
      }`
    return `let j = 0
      ${width === 1 ? '' : `for (; j < cols - ${width - 1}; j += ${width}) {\n${pass(width)}\n}`}
      for (; j < cols; j++) {\n${pass(1)}\n}`
  },
})

const kronInto = copies({
  name: 'kronInto',
  doc: 'Writes the Kronecker product of `a`, which has `m` rows, and `b`, which has `n`.',
  parameters: 'a: Input, m: number, b: Input, n: number, out: Output',
  pairings: [['Plain', 'Float64'], ...ALIKE],
  body: (width) => `for (let column = 0, to = 0, end = out.length; to < end; column += m) {
      for (let from = 0; from < b.length; from += n) {
        for (let at = column; at < column + m; at++, to += n) {
          const factor = a[at]
          ${forEach(Math.min(width, 4), '0', 'n', 'out[to + i] = factor * b[from + i]')}
        }
      }
    }`,
})

const multiplyFew = copies({
  name: 'multiplyFew',
  doc: 'The product of `a`, m by k, and `b`, k by n, into other memory. It is for small sizes.',
  parameters: 'm: number, k: number, n: number, a: Input, b: Second, out: Output',
  pairings: [['Float64', 'Plain', 'Plain'], ...ALIKE_OR_TO_PLAIN],
  body: (width) => {
    const rows = (count: number): string => `${repeat(count, (r) => `let sum${r} = 0`)}
      for (let p = 0, at = i; p < k; p++, at += m) {
        const factor = b[p + j * k]
        ${repeat(count, (r) => `sum${r} += a[at${r ? ` + ${r}` : ''}] * factor`)}
      }
      ${repeat(count, (r) => `out[i + j * m${r ? ` + ${r}` : ''}] = sum${r}`)}`
    return `for (let j = 0; j < n; j++) {
      let i = 0
      ${width === 1 ? '' : `for (; i < m - 7; i += 8) {\n${rows(8)}\n}\nfor (; i < m - 2; i += 3) {\n${rows(3)}\n}`}
      for (; i < m; i++) {\n${rows(1)}\n}
    }`
  },
})

export const matrixLoops: Template = {
  path: 'src/mat/loops.generated.ts',
  source: [
    `import type { MatData } from '@shapewise/dim'\n`,
    withEachColumn('addToEachColumn', '+'),
    withEachColumn('multiplyEachColumn', '*'),
    withEachRow('addToEachRow', '+'),
    withEachRow('multiplyEachRow', '*'),
    rowTotals('addRowElements', 'elements', (element) => element),
    rowTotals('addRowMagnitudes', 'magnitudes', (element) => `Math.abs(${element})`),
    addRowDeviations,
    transposeInto,
    kronInto,
    multiplyFew,
  ].join('\n'),
}
