import { expect, test } from 'vitest'
import { Firmware, FirmwareReport } from './firmware.js'

const boot = { name: 'boot', stamp: '20240131120000', size: 0x01020304, status: 1 }

test('a report is the byte 9, a count, and 27 bytes for each version', () => {
  const bytes = FirmwareReport.encode({ versions: [boot] })
  expect(Firmware.size).toBe(27)
  expect(Buffer.from(bytes).toString('latin1')).toBe(
    '\x09\0\x01boot\0\0\0\x0020240131120000\x01\x02\x03\x04\x01',
  )
  expect(FirmwareReport.decode(bytes)).toEqual({ kind: 9, versions: [boot] })
})

test('a short report names the field and the byte', () => {
  const bytes = FirmwareReport.encode({ versions: [boot, boot, boot, boot] }).subarray(0, 108)
  expect(() => FirmwareReport.decode(bytes)).toThrow('versions[3].size at byte 106: needs 4 bytes, 2 left')
})
