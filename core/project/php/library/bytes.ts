/** PHP's functions that turn bytes into text and back. */
import { fromBytes, toBytes } from '../../../support/bytes.ts'
import type { Call, Library } from '../runtime/native.ts'

const BYTE_VALUES = 256

/** In this file, a byte is a character with a code below 256. */
const hexOf = (byte: string): string => byte.charCodeAt(0).toString(16).padStart(2, '0')
const bytesOf = (call: Call): string => toBytes(call.text(0))

function fromHex(call: Call, hex: string): string {
  if (hex.length % 2 !== 0 || /[^\da-f]/i.test(hex)) call.giveUp('is given no pairs of hexadecimal digits')
  return fromBytes(hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16))))
}

function fromBase64(call: Call): string {
  try {
    return fromBytes(atob(call.text(0)))
  } catch {
    return call.giveUp('is given no Base64')
  }
}

const isOctet = (text: string): boolean => /^(0|[1-9]\d*)$/.test(text) && Number(text) < BYTE_VALUES

/** The four numbers of an IPv4 address. */
function octetsOf(call: Call): number[] {
  const octets = call.text(0).split('.')
  if (octets.length !== 4 || !octets.every(isOctet)) call.giveUp()
  return octets.map(Number)
}

const percentEncoded = (call: Call, unsafe: RegExp): string =>
  bytesOf(call).replace(unsafe, (byte) => `%${hexOf(byte).toUpperCase()}`)

/** The part of the library that works on bytes. */
export const BYTES: Library = {
  functions: {
    // PHP takes only the lowest byte of the number.
    chr: (call) => fromBytes(String.fromCharCode(call.number(0) & 0xff)),
    ord: (call) => bytesOf(call).charCodeAt(0) || 0,
    base64_encode: (call) => btoa(bytesOf(call)),
    base64_decode: fromBase64,
    bin2hex: (call) => bytesOf(call).replace(/./gs, hexOf),
    hex2bin: (call) => fromHex(call, call.text(0)),
    pack: (call) => (call.atMost(2).text(0) === 'H*' ? fromHex(call, call.text(1)) : call.giveUp()),
    ip2long: (call) => octetsOf(call).reduce((sum, octet) => sum * BYTE_VALUES + octet, 0),
    inet_pton: (call) => fromBytes(String.fromCharCode(...octetsOf(call))),
    strrev: (call) => fromBytes([...bytesOf(call)].reverse().join('')),
    rawurlencode: (call) => percentEncoded(call, /[^\w.~-]/g),
    urlencode: (call) => percentEncoded(call, /[^\w. -]/g).replaceAll(' ', '+'),
  },
}
