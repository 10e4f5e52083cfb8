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
  packetHeaderCodec,
  type RawPacket,
  RawPcap,
  rawPacketCodec,
} from './pcap/capture.js'
export {
  AnyFrame,
  ETHERNET_HEADER_SIZE,
  Ethernet,
  type EthernetInput,
  Ipv4,
  Ipv4Header,
  Tcp,
  withFreshChecksums,
} from './pcap/protocols.js'
