import { expect, test } from 'vitest'
import { pcapOf, tcpFrame } from '../testing/pcap.js'
import { traceRow } from './capture.js'
import { fieldAt, formatValue, listFields, parseValue } from './fields.js'
import { survey } from './survey.js'

function fieldsOf(frame) {
  const capture = survey(pcapOf([frame]), () => {})
  return listFields(traceRow(capture, 0))
}

test('names each layer by its protocol, and puts each field where the RFC does', () => {
  const fields = fieldsOf(tcpFrame)
  const groups = fields.filter(({ value }) => value === undefined).map(({ name }) => name)
  expect(groups).toEqual(['frame', 'ipv4', 'head', 'fragment', 'tcp', 'control'])
  expect(fieldAt(fields, 40 + 22)).toMatchObject({ name: 'timeToLive', value: 64 })
  expect(fieldAt(fields, 40 + 37)).toMatchObject({ name: 'destinationPort', value: 80, start: 76, end: 78 })
})

test.each([
  ['TCP', tcpFrame],
  ['UDP', tcpFrame.with(23, 17)],
  ['a later fragment', tcpFrame.with(21, 1)],
  ['another EtherType', tcpFrame.with(13, 6)],
])('every byte of %s belongs to a field', (_, frame) => {
  const fields = fieldsOf(frame)
  for (let offset = 24; offset < 40 + frame.length; offset++) expect(fieldAt(fields, offset)).toBeDefined()
})

test.each([80, true, false, '192.0.2.1', Uint8Array.of(0, 171), Uint8Array.of()])(
  'reads back %s',
  (value) => {
    expect(parseValue(formatValue(value), value)).toEqual(value)
  },
)

test('reads hex numbers, and refuses text of the wrong kind', () => {
  expect(parseValue(' 0x1F ', 0)).toBe(31)
  for (const text of ['', '8o']) expect(() => parseValue(text, 0)).toThrow('expected a number')
  for (const text of ['abc', 'zz'])
    expect(() => parseValue(text, Uint8Array.of())).toThrow('pairs of hex digits')
  expect(() => parseValue('maybe', true)).toThrow('true or false')
})
