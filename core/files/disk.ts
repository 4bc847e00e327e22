/** Files on disk, for the command, the app's handlers and fixtures. */
import { readFileSync, statSync } from 'node:fs'
import { FormatlabError, messageOf } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'
import { own } from '../support/names.ts'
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

/** Turns what Node threw for a file into an error in plain words. */
export function diskError(path: string, error: unknown): FormatlabError {
  if (error instanceof FormatlabError) return error
  const { code = '' } = error as NodeJS.ErrnoException
  return fileError(path, own(REASONS, code) ?? messageOf(error))
}

export interface ReadOptions {
  /** The encoding of a file whose bytes do not show one. It defaults to UTF-8. */
  encoding?: string
  /** Refuses a file past the limit for configs before reading it. */
  isConfig?: boolean
}

/** Reads a text file, with `\n` for every line end. */
export function readText(path: string, { encoding, isConfig }: ReadOptions = {}): string {
  try {
    if (isConfig) checkLimit('config', statSync(path).size, path)
    return decodeText(readFileSync(path), path, encoding)
  } catch (error) {
    throw diskError(path, error)
  }
}
