/** Bytes 0x80 to 0xff of the IBM PC's code page, which ZIP assumes and `TextDecoder` lacks. */
const UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0'

/** The name of a member. Many tools write UTF-8 without the flag that says so, so it is tried first. */
export function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes.slice())
  } catch {
    return Array.from(bytes, (byte) => UPPER_HALF[byte - 0x80] ?? String.fromCharCode(byte)).join('')
  }
}
