export { Ipv4Address, MacAddress } from './pcap/addresses.js'
export {
  ETHERNET,
  PACKET_HEADER_SIZE,
  type Packet,
  type PacketInput,
  Pcap,
  PcapHeader,
  type PcapInput,
  packetCodec,
  RawPcap,
} from './pcap/capture.js'
export { Ethernet, type EthernetInput, Ipv4, Tcp, withFreshChecksums } from './pcap/protocols.js'
