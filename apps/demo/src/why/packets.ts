import { array, struct, u8, u16be } from '@shapewise/codec'

const Endpoint = struct({ address: array(u8, 4), port: u16be })
Endpoint.encode({ address: [192, 0, 2, 1], port: 443 })
// @ts-expect-error the schema asks for 4 bytes, and here are 3
Endpoint.encode({ address: [192, 0, 2], port: 443 })
