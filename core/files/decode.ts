/**
 * Decodes text and JSON files in the encodings that editors save. Configs, suites, case files and fixture data all use
 * it.
 */
import { FormatlabError, messageOf } from '../support/errors.ts'

/** The marks of UTF-32 come first, since its little-endian mark starts with the same two bytes as UTF-16's. */
const BYTE_ORDER_MARKS = [
  { bytes: [0xff, 0xfe, 0, 0], encoding: 'utf-32' },
  { bytes: [0, 0, 0xfe, 0xff], encoding: 'utf-32' },
  { bytes: [0xff, 0xfe], encoding: 'utf-16le' },
  { bytes: [0xfe, 0xff], encoding: 'utf-16be' },
  { bytes: [0xef, 0xbb, 0xbf], encoding: 'utf-8' },
]

export const fileError = (name: string, message: string): FormatlabError =>
  new FormatlabError('invalid-file', `${name}: ${message}`)

/**
 * The encoding that a file's first bytes show: by a byte-order mark, or else by the zero byte that an ASCII character
 * has in UTF-16.
 */
function evidentEncoding(head: Uint8Array): string | undefined {
  const mark = BYTE_ORDER_MARKS.find(({ bytes }) => bytes.every((byte, i) => head[i] === byte))
  if (mark) return mark.encoding
  if (head.length < 2) return undefined
  if (head[0] !== 0 && head[1] === 0) return 'utf-16le'
  if (head[0] === 0 && head[1] !== 0) return 'utf-16be'
  return undefined
}

/**
 * The encoding of a file that starts with `head`. A legacy code page cannot be told from the bytes, and must be
 * `requested`.
 */
export function encodingOf(head: Uint8Array, name: string, requested?: string): string {
  const evident = evidentEncoding(head)
  if (evident === 'utf-32') throw fileError(name, 'it is UTF-32. Save it as UTF-8')
  try {
    return new TextDecoder(evident ?? requested ?? 'utf-8').encoding
  } catch {
    throw new FormatlabError(
      'invalid-argument',
      `"${requested}" is not an encoding: try windows-1252, windows-1251 or shift_jis`,
    )
  }
}

/** What to tell the user about bytes that are not in the encoding. */
export const encodingFault = (encoding: string): string =>
  `it is not ${encoding.toUpperCase()}, and probably in a legacy code page. Save it as UTF-8, or name its encoding, such as windows-1252`

/** The characters of the bytes 0x80 to 0x9F in windows-1252. Node reads that encoding as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Makes a decoder that throws a `TypeError` for bytes that are not in the encoding. */
export function strictDecoder(encoding: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { fatal: true })
  if (encoding !== 'windows-1252') return (bytes) => decoder.decode(bytes)
  return (bytes) =>
    decoder.decode(bytes).replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!)
}

const lineNumberAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length

/** Decodes a file, without any byte-order mark and with `\n` for every line end. `name` is for errors. */
export function decodeText(bytes: Uint8Array, name: string, requested?: string): string {
  const encoding = encodingOf(bytes, name, requested)
  try {
    return strictDecoder(encoding)(bytes)
      .replace(/^\ufeff+/, '')
      .replace(/\r\n?/g, '\n')
  } catch {
    // A lenient decoder puts U+FFFD in place of the invalid bytes.
    const lenient = new TextDecoder(encoding).decode(bytes)
    const line = lineNumberAt(lenient, lenient.indexOf('\ufffd'))
    throw fileError(`${name}, line ${line}`, encodingFault(encoding))
  }
}

/** The message of `JSON.parse` may quote the text, so it is cut to this length. */
const MAX_REASON_LENGTH = 120

function jsonError(text: string, name: string, message: string): FormatlabError {
  if (text.trim() === '') return fileError(name, 'it is empty')
  const position = /at position (\d+)/.exec(message)?.[1]
  const hasSeveralLines = text.trimEnd().includes('\n')
  const place = position && hasSeveralLines ? `${name}, line ${lineNumberAt(text, Number(position))}` : name
  const reason = message
    .replace(/(?: in JSON)? at position.*/s, '')
    .replace(/\s+/g, ' ')
    .slice(0, MAX_REASON_LENGTH)
  return fileError(place, `it is not valid JSON: ${reason}`)
}

/** Parses JSON as `JSON.parse` does, but an error names the file and the line. */
export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw jsonError(text, name, messageOf(error))
  }
}
