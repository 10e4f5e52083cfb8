import { expect, test } from 'vitest'
import { formatAmount, formatBytes, formatNumber } from './format.js'

test('formatNumber', () => {
  expect([-0, 0.012345678, 12345.6, 4.9e-4, -2.146e7].map(formatNumber).join(' ')).toBe(
    '0 0.01235 12,350 4.9e-4 -2.15e+7',
  )
})

test('formatBytes rounds before it picks the unit', () => {
  expect([0, 999, 1234, 999_999, 4.2e9].map(formatBytes).join(', ')).toBe('0 B, 999 B, 1.23 kB, 1 MB, 4.2 GB')
})

test('formatAmount', () => {
  expect([1, 1200].map((count) => formatAmount(count, 'packet'))).toEqual(['1 packet', '1,200 packets'])
})
