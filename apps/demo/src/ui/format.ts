const counts = new Intl.NumberFormat('en')
const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 })

export function formatCount(count: number): string {
  return counts.format(count)
}

/** Such as `1 packet` or `1,200 packets`. */
export function formatAmount(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** Four significant digits, with an exponent where they would drown in zeros. */
export function formatNumber(value: number): string {
  const size = Math.abs(value)
  if (size === 0) return '0'
  return size < 1e-3 || size >= 1e7 ? Number(value.toPrecision(3)).toExponential() : digits.format(value)
}

export function formatPercent(fraction: number): string {
  return `${(100 * fraction).toFixed(2)}%`
}

export function formatBytes(count: number): string {
  const rounded = Number(count.toPrecision(3))
  const power = [1, 2, 3].filter((step) => rounded >= 1000 ** step).length
  return `${rounded / 1000 ** power} ${['B', 'kB', 'MB', 'GB'][power]}`
}

/** The label of an axis, such as `Height (m)`. */
export function withUnit(label: string, unit: string | undefined): string {
  return unit ? `${label} (${unit})` : label
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
