export interface Packet {
  readonly address: string
  readonly port: number
  readonly protocol: string
  readonly seconds: number
}

/** The same numbers from 0 to 1 on every run. */
export function randoms(length: number): number[] {
  let state = 1
  return Array.from({ length }, () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  })
}

/** Records as a program would load them, from JSON: 1,000 addresses, 500 ports and 5 protocols. */
export function packets(length: number): Packet[] {
  const random = randoms(4 * length)
  const records = Array.from({ length }, (_, i): Packet => {
    const host = Math.floor(random[4 * i] * 1000)
    return {
      address: `192.168.${host >> 8}.${host & 255}`,
      port: Math.floor(random[4 * i + 1] * 500),
      protocol: ['tcp', 'udp', 'icmp', 'sctp', 'gre'][Math.floor(random[4 * i + 2] * 5)],
      seconds: random[4 * i + 3] * 3600,
    }
  })
  return JSON.parse(JSON.stringify(records))
}
