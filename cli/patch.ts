/** A change to a file as a patch that `git apply` and `patch -p1` take. */
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'

const CONTEXT_LINES = 3

/** It is made of the files' own bytes, so it applies whatever their encoding is. */
export function patchOf(name: string, before: Buffer, after: Buffer): Buffer {
  const options = { context: CONTEXT_LINES, headerOptions: FILE_HEADERS_ONLY }
  const [old, mended] = [before, after].map((bytes) => bytes.toString('latin1')) as [string, string]
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, old, mended, undefined, undefined, options)
  return Buffer.from(patch, 'latin1')
}
