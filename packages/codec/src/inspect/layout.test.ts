import { expect, test } from 'vitest'
import * as c from '../index.js'

const Report = c.struct({
  kind: c.constant(c.u8, 9),
  head: c.bits({ urgent: 'flag', channel: 11, spare: 4 }),
  points: c.array(c.struct({ x: c.u8, y: c.f32le }), c.u16be),
  'a|b': c.u8,
  body: c.union(c.u8, { ping: [1, c.u32be] }),
})

test('offsets are numbers until a size varies', () => {
  const { size, fields } = c.layout(Report)
  expect(size).toBeUndefined()
  expect(fields.find(({ path }) => path === 'points[0].y')).toEqual({
    path: 'points[0].y',
    type: 'f32le',
    offset: 6,
    position: '6',
    size: 4,
  })
  expect(fields.find(({ path }) => path === 'body')).toMatchObject({
    offset: undefined,
    position: 'end of points + 1',
  })
})

test('as Markdown', () => {
  expect(c.layout(Report).toMarkdown()).toMatchInlineSnapshot(`
    "| Field | Offset | Size | Type |
    | --- | --- | --- | --- |
    | \`kind\` | 0 | 1 | \`u8 = 9\` |
    | \`head\` | 1 | 2 | \`bits\` |
    | \`head.urgent\` | 1, bit 0 | 1 bit | \`flag (msb first)\` |
    | \`head.channel\` | 1, bit 1 | 11 bits | \`u11 (msb first)\` |
    | \`head.spare\` | 2, bit 4 | 4 bits | \`u4 (msb first)\` |
    | \`points\` | 3 | varies | \`struct[u16be prefix]\`, stride 5 |
    | \`points<length>\` | 3 | 2 | \`u16be\` |
    | \`points[0]\` | 5 | 5 | \`struct\` |
    | \`points[0].x\` | 5 | 1 | \`u8\` |
    | \`points[0].y\` | 6 | 4 | \`f32le\` |
    | \`["a\\|b"]\` | \`end of points\` | 1 | \`u8\` |
    | \`body\` | \`end of points + 1\` | 5 | \`union on u8 prefix\` |
    | \`body<tag>\` | \`end of points + 1\` | 1 | \`u8\` |
    | \`body<ping = 1>\` | \`end of points + 2\` | 4 | \`u32be\` |"
  `)
})
