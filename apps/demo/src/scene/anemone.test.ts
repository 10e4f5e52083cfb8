import { array, toEnd } from '@shapewise/codec'
import { gray } from '@shapewise/color'
import { transform, vec } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import { Anemone, BEADS_PER_ARM, packRecords } from './anemone.js'
import { orbit } from './camera.js'
import { Placement } from './layouts.js'

const wide = orbit([0, 0], 30).viewProjection
const centersOf = ({ placements }) =>
  array(Placement, toEnd)
    .decode(placements)
    .map(({ model }) => [...model.data.slice(12, 15)])

test.each([
  [[1, 1, 0, 1], 'aabbdd'],
  [[0, 1, 1, 0], 'bbcc'],
  [[0, 0, 0, 0], ''],
])('packs the records marked %j', (keep, expected) => {
  const packed = packRecords(Buffer.from('aabbccdd'), 2, Uint8Array.from(keep), Buffer.alloc(8))
  expect(packed.toString()).toBe(expected)
})

test('every bead but the roots travels, and stays linked to its parent', () => {
  const anemone = new Anemone(5)
  const [before, after] = [0, 1].map((seconds) => centersOf(anemone.pose(seconds, wide)))
  expect(after).toHaveLength(5 * BEADS_PER_ARM)
  for (const [bead, center] of after.entries()) {
    const link = bead % BEADS_PER_ARM
    if (link === 0) expect(vec.norm(center)).toBeCloseTo(1.3, 5)
    else {
      expect(vec.distance(center, after[bead - 1])).toBeCloseTo(0.15 * 0.984 ** (link - 1), 5)
      expect(center).not.toEqual(before[bead])
    }
  }
})

test('a close camera drops beads, but none that it can see, and each keeps its color', () => {
  const anemone = new Anemone(20)
  anemone.paint(gray)
  const all = centersOf(anemone.pose(0, wide))
  const { viewProjection } = orbit([1, 0.4], 8)
  const instances = anemone.pose(0, viewProjection)
  const kept = centersOf(instances).map(String)
  const seen = all.filter((center) => transform.point(viewProjection, center).every((x) => Math.abs(x) <= 1))
  expect(seen.length).toBeGreaterThan(100)
  expect(instances.count).toBeLessThan(0.8 * all.length)
  expect(kept).toEqual(expect.arrayContaining(seen.map(String)))

  const names = all.map(String)
  const colors = kept.flatMap((name) => [
    ...gray(((names.indexOf(name) % BEADS_PER_ARM) + 1) / BEADS_PER_ARM),
    1,
  ])
  expect([...instances.paints]).toEqual(colors.map((channel) => Math.round(255 * channel)))
})
