/** A source file as text that can be written back byte for byte. */
import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { encodingOf } from '../../../files/decode.ts'
import { diskError } from '../../../files/disk.ts'
import { checkLimit } from '../../../support/limits.ts'

export interface SourceFile {
  bytes: Buffer
  /** With its byte-order mark and its line ends. */
  text: string
  /** In a legacy code page each byte is taken for a character, which is how PHP itself sees it. */
  isLegacy: boolean
  encode: (text: string) => Buffer
}

export function readSource(path: string, name: string): SourceFile {
  try {
    checkLimit('source', statSync(path).size, name)
    const bytes = readFileSync(path)
    const isWide =
      bytes.length % 2 === 0 && (bytes[0]! >= 0xfe || bytes[0] === 0 || bytes[1] === 0) && encodingOf(bytes, name)
    const encoding = isWide && isWide !== 'utf-8' ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1'
    const ordered = (some: Buffer): Buffer => (isWide === 'utf-16be' ? Buffer.from(some).swap16() : some)
    return {
      bytes,
      text: ordered(bytes).toString(encoding),
      isLegacy: encoding === 'latin1',
      encode: (text) => ordered(Buffer.from(text, encoding)),
    }
  } catch (error) {
    throw diskError(name, error)
  }
}
