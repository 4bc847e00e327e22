/** A source file as text that can be written back byte for byte. */
import { isUtf8 } from 'node:buffer'
import { closeSync, fstatSync, openSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { encodingOf, fileError } from '../../../files/decode.ts'
import { diskError } from '../../../files/disk.ts'
import { writeAtomically } from '../../../files/save.ts'
import type { FormatlabError } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'

export interface SourceFile {
  path: string
  /** The name under which findings and errors show the file. */
  name: string
  bytes: Buffer
  /** The text, with its byte-order mark and its line ends as they are. */
  text: string
  /** Whether the file is in a legacy code page. Each byte is then taken for a character, as PHP itself does. */
  isLegacy: boolean
  /** Turns text into bytes in the file's own encoding. */
  encode: (text: string) => Buffer
}

/** Reads a file that may well be missing, such as a `.gitignore`. */
export function readTextOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

function readBytes(path: string, name: string): Buffer {
  const descriptor = openSync(path, 'r')
  try {
    checkLimit('file', fstatSync(descriptor).size, name)
    return readFileSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** UTF-16's byte-order marks are FE FF and FF FE, so both start with a byte of at least FE. */
const MIN_UTF16_MARK_BYTE = 0xfe

/** UTF-16 starts with a byte-order mark, or with an ASCII character, one of whose two bytes is zero. */
function mayBeUtf16(bytes: Buffer): boolean {
  if (bytes.length % 2 !== 0) return false
  return bytes[0]! >= MIN_UTF16_MARK_BYTE || bytes[0] === 0 || bytes[1] === 0
}

function decode(bytes: Buffer, name: string): Omit<SourceFile, 'path' | 'name'> {
  const detected = mayBeUtf16(bytes) ? encodingOf(bytes, name) : 'utf-8'
  const byteEncoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  const encoding = detected === 'utf-8' ? byteEncoding : 'utf16le'
  // Node knows only little-endian UTF-16, so big-endian bytes are swapped on the way in and on the way out.
  const ordered = (some: Buffer): Buffer => (detected === 'utf-16be' ? Buffer.from(some).swap16() : some)
  return {
    bytes,
    text: ordered(bytes).toString(encoding),
    isLegacy: encoding === 'latin1',
    encode: (text) => ordered(Buffer.from(text, encoding)),
  }
}

export function readSource(path: string, name: string): SourceFile {
  try {
    return { path, name, ...decode(readBytes(path, name), name) }
  } catch (error) {
    throw diskError(name, error)
  }
}

/**
 * Writes into the file itself, since replacing a file that has hard links would leave its other names with the old
 * text.
 * If the disk takes only a part of the new bytes, the old ones are put back.
 */
function overwrite(path: string, bytes: Buffer, old: Buffer): void {
  const put = (some: Buffer): void => {
    writeFileSync(path, some, { flag: 'r+' })
    truncateSync(path, some.length)
  }
  try {
    put(bytes)
  } catch (error) {
    if (!readFileSync(path).equals(old)) put(old)
    throw error
  }
}

export const changedError = (name: string): FormatlabError =>
  fileError(name, 'it changed while it was being fixed, and is left as it is')

const ANY_WRITE_PERMISSION = 0o222

/** Puts `bytes` in place of `old`, unless the file holds something else by now. */
export function writeSource(path: string, name: string, bytes: Buffer, old: Buffer): void {
  const checkUnchanged = (): void => {
    if (!readFileSync(path).equals(old)) throw changedError(name)
  }
  try {
    const { mode, nlink } = statSync(path)
    // Root could write a read-only file anyway, but somebody has made the file read-only on purpose.
    if ((mode & ANY_WRITE_PERMISSION) === 0) throw fileError(name, 'it is read-only, so permission is denied')
    if (nlink === 1) return writeAtomically(path, bytes, checkUnchanged)
    checkUnchanged()
    overwrite(path, bytes, old)
  } catch (error) {
    throw diskError(name, error)
  }
}
