// Minors and cofactors of an n by n matrix whose elements are `a0`, `a1` and so on, column by column.

export function indicesWithout(n: number, ...skipped: number[]): number[] {
  return Array.from({ length: n }, (_, i) => i).filter((i) => !skipped.includes(i))
}

function element(n: number, i: number, j: number): string {
  return `a${i + j * n}`
}

/** Terms with alternating signs. A positive one leads, which saves a negation and keeps zeros positive. */
function alternating(terms: string[], negate: boolean): string {
  const added = terms.filter((_, k) => k % 2 === Number(negate))
  const subtracted = terms.filter((_, k) => k % 2 !== Number(negate))
  return [added.join(' + ') || '0', ...subtracted].join(' - ')
}

/** The determinant of these rows and columns, expanded along the first of `rows`. */
export function expand(n: number, rows: number[], cols: number[], negate = false): string {
  const [row, ...rest] = rows
  const terms = cols.map((col) => {
    const others = cols.filter((other) => other !== col)
    if (rest.length === 0) return element(n, row, col)
    if (rest.length === 1) return `${element(n, row, col)} * ${element(n, rest[0], others[0])}`
    return `${element(n, row, col)} * ${rest[0] === 0 ? 'top' : 'bottom'}${others.join('')}`
  })
  return alternating(terms, negate)
}

/** The 2x2 minors of one half of a 4x4 matrix, which all the cofactors of the other half share. */
export function minors(n: number, half: 'top' | 'bottom'): string {
  if (n < 4) return ''
  const pairs = indicesWithout(4).flatMap((j) =>
    indicesWithout(4)
      .slice(j + 1)
      .map((k) => [j, k]),
  )
  const rows = half === 'top' ? [0, 1] : [2, 3]
  return pairs.map((cols) => `const ${half}${cols.join('')} = ${expand(4, rows, cols)}`).join('\n')
}

export function cofactor(n: number, i: number, j: number): string {
  const rows = indicesWithout(n, i)
  // Moving the last of three rows to the front leaves the sign as it is.
  const ordered = n === 4 && i >= 2 ? [rows[2], rows[0], rows[1]] : rows
  return expand(n, ordered, indicesWithout(n, j), (i + j) % 2 === 1)
}
