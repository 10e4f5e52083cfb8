// A device's report of its firmware: the byte 9, a count, and 27 bytes for each version.
import { array, ascii, constant, type Infer, struct, u8, u16be, u32be } from '@shapewise/codec'

export const Firmware = struct({ name: ascii(8), stamp: ascii(14), size: u32be, status: u8 })

export const FirmwareReport = struct({ kind: constant(u8, 9), versions: array(Firmware, u16be) })

export type Firmware = Infer<typeof Firmware>
export type FirmwareReport = Infer<typeof FirmwareReport>
