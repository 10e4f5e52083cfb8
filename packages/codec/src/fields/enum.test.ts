import { expect, test } from 'vitest'
import * as c from '../index.js'

test('a numeric TypeScript enum gives the names', () => {
  enum Protocol {
    tcp = 6,
    udp = 17,
  }
  const codec = c.enumOf(c.u8, Protocol)
  expect([codec.decode(Uint8Array.of(17)), ...codec.encode('tcp')]).toEqual(['udp', 6])
})
