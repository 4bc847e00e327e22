/**
 * A PHP string is bytes, and ours is text. Bytes that spell UTF-8 become that text. Any other byte is a stray byte,
 * and is kept as one of the lone surrogates U+DC80 to U+DCFF, which no text holds.
 * Python keeps them the same way: https://peps.python.org/pep-0383/
 */
const STRAY_BASE = 0xdc00
const STRAY_BYTE = /[\udc80-\udcff]/u
const NOT_ASCII = /[^\0-\x7f]/gu

/** A well-formed character of several bytes (RFC 3629, section 4), or else any one byte past ASCII. */
const SEQUENCE = new RegExp(
  [
    '[\xc2-\xdf][\x80-\xbf]',
    '\xe0[\xa0-\xbf][\x80-\xbf]',
    '\xed[\x80-\x9f][\x80-\xbf]',
    '[\xe1-\xec\xee\xef][\x80-\xbf]{2}',
    '\xf0[\x90-\xbf][\x80-\xbf]{2}',
    '[\xf1-\xf3][\x80-\xbf]{3}',
    '\xf4[\x80-\x8f][\x80-\xbf]{2}',
    '[\x80-\xff]',
  ].join('|'),
  'g',
)

const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

/** Whether a PHP string holds bytes that are not UTF-8. */
export const hasStrayBytes = (text: string): boolean => STRAY_BYTE.test(text)

/** The stray byte of this value, which is from 0x80 to 0xFF. */
const strayByte = (byte: number): string => String.fromCharCode(STRAY_BASE + byte)

/** The bytes of a PHP string, as one character for each. */
export function toBytes(text: string): string {
  return text.replace(NOT_ASCII, (character) => {
    if (hasStrayBytes(character)) return String.fromCharCode(character.charCodeAt(0) - STRAY_BASE)
    return String.fromCharCode(...encoder.encode(character))
  })
}

/** The PHP string of bytes that are given as one character for each. */
export function fromBytes(bytes: string): string {
  return bytes.replace(SEQUENCE, (sequence) => {
    if (sequence.length === 1) return strayByte(sequence.charCodeAt(0))
    return decoder.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)))
  })
}

/** Reads a PHP string again after a concatenation, where stray bytes that now stand together may spell a character. */
export const joinStrayBytes = (text: string): string => (hasStrayBytes(text) ? fromBytes(toBytes(text)) : text)

/** Matches an escape in double quotes, or a character that could be taken for the result of such an escape. */
const ESCAPE_OR_LATIN = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|u\{([\da-fA-F]+)\}|[^\x80-\u01ff])|[\x80-\u01ff]/g
/**
 * The characters that the parser gives for an octal or a hexadecimal escape past ASCII, which it reads as a code point.
 */
const LATIN = /[\x80-\u01ff]/g

/** The value of `\777`, the greatest octal escape. PHP keeps only its low byte. */
const MAX_OCTAL = 0x1ff

/** The code point that the parser makes of one match of `ESCAPE_OR_LATIN`. */
function codeOfEscape([whole, hex, octal, codePoint]: RegExpExecArray): number {
  if (octal) return parseInt(octal, 8)
  const hexDigits = hex ?? codePoint
  return hexDigits ? parseInt(hexDigits, 16) : whole.charCodeAt(0)
}

/**
 * The PHP string of a literal in double quotes. `source` is the literal as written, and `parsed` is the parser's
 * result. The parser turns each `\xNN` and `\NNN` into a character, but PHP turns it into a byte: `\xC3\xA9` is `é` and
 * not `Ã©`.
 */
export function withEscapedBytes(parsed: string, source: string): string {
  if (!/\\[x1-7]/.test(source)) return parsed
  // For each match of `LATIN` in `parsed`, in order, whether it came from a byte escape.
  const areBytes: boolean[] = []
  for (const match of source.matchAll(ESCAPE_OR_LATIN)) {
    const [, hex, octal] = match
    const code = codeOfEscape(match)
    if (code >= 0x80 && code <= MAX_OCTAL) areBytes.push(Boolean(hex ?? octal))
  }
  let index = 0
  const marked = parsed.replace(LATIN, (character) => {
    if (!areBytes[index++]) return character
    return fromBytes(String.fromCharCode(character.charCodeAt(0) & 0xff))
  })
  return joinStrayBytes(marked)
}
