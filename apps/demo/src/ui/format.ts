const counts = new Intl.NumberFormat('en')
const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 })

export function formatCount(count: number): string {
  return counts.format(count)
}

/** Four significant digits, with an exponent where they would drown in zeros. */
export function formatNumber(value: number): string {
  const size = Math.abs(value)
  if (size === 0) return '0'
  return size < 1e-3 || size >= 1e7 ? Number(value.toPrecision(3)).toExponential() : digits.format(value)
}

export function formatBytes(count: number): string {
  const [unit, size] = count >= 1e6 ? ['MB', 1e6] : count >= 1e3 ? ['kB', 1e3] : ['B', 1]
  return `${Number((count / size).toPrecision(3))} ${unit}`
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
