// The linear regression sets of NIST's Statistical Reference Datasets, whose coefficients are certified.
import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../../scripts/shared-data.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { fromRows } from '../../testing/reference.js'
import { lstsq } from './lstsq.js'

/** The correct digits of the worst coefficient, from `numpy.linalg.qr` and back substitution. */
const HOUSEHOLDER_DIGITS = {
  Norris: 12.5,
  Pontius: 13.9,
  NoInt1: 14.7,
  NoInt2: 15,
  Filip: 8.1,
  Longley: 10.9,
  Wampler1: 9.6,
  Wampler2: 12.6,
  Wampler3: 9.3,
  Wampler4: 7.8,
  Wampler5: 5.8,
}

const HEADER_LINES = 60

function correctDigits(name: string): number {
  const lines = new TextDecoder().decode(readSharedData(`nist/${name}.dat`)).split('\n')
  const certified = [
    ...lines
      .slice(0, HEADER_LINES)
      .join('\n')
      .matchAll(/^ *B(\d+) +(\S+)/gm),
  ].map(([, power, value]) => ({ power: Number(power), value: Number(value) }))
  const table = lines
    .slice(HEADER_LINES)
    .filter((line) => line.trim())
    .map((line) => line.trim().split(/\s+/).map(Number))
  const design = table.map(([, ...x]) =>
    x.length > 1 ? [1, ...x] : certified.map(({ power }) => x[0] ** power),
  )
  const { x } = lstsq(
    fromRows(design),
    table.map(([y]) => y),
  )
  return -Math.log10(Math.max(...certified.map(({ value }, i) => Math.abs(x[i] / value - 1))))
}

describe.skipIf(!hasSharedData)('NIST', () => {
  describeOnBothKernelSets('lstsq', () => {
    test.each(Object.entries(HOUSEHOLDER_DIGITS))(
      'is within a digit of Householder QR on %s',
      (name, digits) => {
        expect(correctDigits(name)).toBeGreaterThanOrEqual(digits - 1)
      },
    )

    test('gets the digits that the guide promises', () => {
      expect(correctDigits('Longley')).toBeGreaterThanOrEqual(14)
      expect(correctDigits('Pontius')).toBeGreaterThanOrEqual(13)
      expect(correctDigits('Filip')).toBeGreaterThanOrEqual(7)
    })
  })
})
