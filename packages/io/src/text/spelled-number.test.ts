import { expect, test } from 'vitest'
import { parseSpelled } from './spelled-number.js'

test.each([
  ['+1.5', 1.5],
  [' .5 ', 0.5],
  ['5.', 5],
  ['1.5D+03', 1500],
  ['1,234,567.8', 1234567.8],
  ['12,34,567', 1234567],
  ["1'234.5", 1234.5],
  ['1’234.5', 1234.5],
  ['1\u202f234.5', 1234.5],
  ['−3', -3],
  ['1e−3', 0.001],
  ['(3.25)', -3.25],
  ['3.25-', -3.25],
  ['１２．５', 12.5],
  ['$1,200.50', 1200.5],
  ['-$5', -5],
  ['$ (5)', -5],
  ['($5)', -5],
  [' $-   ', 0],
  ['7.1%', 0.071],
  ['-inf', -Infinity],
  ['Infinity', Infinity],
])('%j with a decimal point is %d', (cell, value) => expect(parseSpelled(cell, '.')).toBe(value))

test.each([
  ['1,5', 1.5],
  [',5', 0.5],
  ['1.234.567,8', 1234567.8],
  ['1\xa0234,5 €', 1234.5],
  ['1,5E-3', 0.0015],
  ['12,5 %', 0.125],
])('%j with a decimal comma is %d', (cell, value) => expect(parseSpelled(cell, ',')).toBe(value))

test.each([
  '',
  '$',
  '%',
  '-',
  '.',
  'e5',
  '1,23',
  '0,123',
  '1,234 567',
  '31.01.2024',
  '1-2',
  '10²',
  '12d3',
  '0x1f',
  '5 kg',
  '1e999',
])('%j is not a number', (cell) => expect(parseSpelled(cell, '.')).toBeUndefined())
