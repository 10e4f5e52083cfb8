import { expect, test } from 'vitest'
import { Ipv4Address, MacAddress } from './addresses.js'

test('addresses encode to their bytes', () => {
  expect([...MacAddress.encode('00:0C:29:ee:6c:fF')]).toEqual([0, 0x0c, 0x29, 0xee, 0x6c, 0xff])
  expect([...Ipv4Address.encode('255.0.01.10')]).toEqual([255, 0, 1, 10])
})

test.each([
  '',
  '00:0c:29:ee:6c:6',
  '00:0c:29:ee:6c:6f:',
  '00-0c-29-ee-6c-6f',
  '0g:0c:29:ee:6c:6f',
  'é0:0c:29:ee:6c:6f',
  7,
])('%j is no Ethernet address', (text) =>
  expect(() => MacAddress.encode(text as string)).toThrow('expected an address like 00:0c'),
)

test.each([
  '',
  '1.2.3',
  '1.2.3.',
  '1.2.3.4.',
  '1..3.4',
  '1.2.3.256',
  '1.2.3.0004',
  '1.2.3.-4',
  '1.2.3.4 ',
  undefined,
])('%j is no IPv4 address', (text) =>
  expect(() => Ipv4Address.encode(text as string)).toThrow('expected an address like 192'),
)
