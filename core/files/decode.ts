/** The one reader of files as people save them: configs, suites, case files and fixture data all come through here. */
import { FormatlabError, messageOf } from '../support/errors.ts'

const MARKS: [bytes: number[], encoding: string][] = [
  [[0xff, 0xfe, 0, 0], 'utf-32'],
  [[0, 0, 0xfe, 0xff], 'utf-32'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
  [[0xef, 0xbb, 0xbf], 'utf-8'],
]

export const fileError = (name: string, message: string): FormatlabError =>
  new FormatlabError('invalid-file', `${name}: ${message}`)

/** By the byte-order mark, or by the zero bytes of UTF-16 without one. A code page cannot be told from the bytes. */
export function encodingOf(head: Uint8Array, name: string, asked?: string): string {
  const marked = MARKS.find(([bytes]) => bytes.every((byte, i) => head[i] === byte))?.[1]
  if (marked === 'utf-32') throw fileError(name, 'it is UTF-32. Save it as UTF-8')
  const unmarked =
    head.length < 2
      ? undefined
      : head[1] === 0 && head[0] !== 0
        ? 'utf-16le'
        : head[0] === 0 && head[1] !== 0
          ? 'utf-16be'
          : undefined
  try {
    return new TextDecoder(marked ?? unmarked ?? asked ?? 'utf-8').encoding
  } catch {
    throw new FormatlabError(
      'invalid-argument',
      `"${asked}" is not an encoding: try windows-1252, windows-1251 or shift_jis`,
    )
  }
}

export const encodingFault = (encoding: string): string =>
  `it is not ${encoding.toUpperCase()}, and probably in a legacy code page. Save it as UTF-8, or name its encoding, such as windows-1252`

/** Node reads windows-1252 as Latin-1, which lacks these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Throws a `TypeError` for bytes that are not in the encoding. */
export function strictDecoder(encoding: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { fatal: true })
  if (encoding !== 'windows-1252') return (bytes) => decoder.decode(bytes)
  return (bytes) =>
    decoder.decode(bytes).replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!)
}

/** Line ends become `\n`. */
export function decodeText(bytes: Uint8Array, name: string, asked?: string): string {
  const encoding = encodingOf(bytes, name, asked)
  try {
    return strictDecoder(encoding)(bytes)
      .replace(/^\ufeff+/, '')
      .replace(/\r\n?/g, '\n')
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes)
    throw fileError(
      `${name}, line ${lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length}`,
      encodingFault(encoding),
    )
  }
}

/** `JSON.parse`, with the line of a fault in the message. */
export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const message = messageOf(error)
    const position = /at position (\d+)/.exec(message)?.[1]
    const line =
      position === undefined || !text.trimEnd().includes('\n')
        ? ''
        : `, line ${text.slice(0, Number(position)).split('\n').length}`
    const reason = message
      .replace(/(?: in JSON)? at position.*/s, '')
      .replace(/\s+/g, ' ')
      .slice(0, 120)
    throw fileError(name + line, text.trim() ? `it is not valid JSON: ${reason}` : 'it is empty')
  }
}
