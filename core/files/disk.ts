/** Files on disk, for the command, the app's handlers and fixtures. */
import { randomUUID } from 'node:crypto'
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { FormatlabError, messageOf } from '../base/errors.ts'
import { checkLimit } from '../base/limits.ts'
import { own } from '../base/names.ts'
import { decodeText, fileError } from './decode.ts'

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  ELOOP: 'it is a symbolic link that leads back to itself',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
}

export const diskError = (path: string, error: unknown): FormatlabError =>
  error instanceof FormatlabError
    ? error
    : fileError(path, own(REASONS, (error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error))

export interface ReadOptions {
  encoding?: string
  /** Refuses a file past the limit for configs before reading it. */
  isConfig?: boolean
}

export function readText(path: string, { encoding, isConfig }: ReadOptions = {}): string {
  try {
    if (isConfig) checkLimit('config', statSync(path).size, path)
    return decodeText(readFileSync(path), path, encoding)
  } catch (error) {
    throw diskError(path, error)
  }
}

/**
 * Writes beside the file and renames, so that a kill or a full disk leaves the old file whole. `target` is asked
 * once the text is safe on disk, and may choose another path in the same folder.
 */
export function writeAtomically(path: string, text: string, target = (): string => path): void {
  const draft = `${path}.${randomUUID()}.tmp`
  try {
    mkdirSync(dirname(path), { recursive: true })
    const file = openSync(draft, 'wx')
    try {
      writeFileSync(file, text)
      fsyncSync(file)
    } finally {
      closeSync(file)
    }
    renameSync(draft, target())
  } catch (error) {
    try {
      rmSync(draft, { force: true })
    } catch {
      // The first error is the one that says what is wrong.
    }
    throw diskError(path, error)
  }
}
