/** A change to a file as a patch that `git apply` and `patch -p1` take. */
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'

const CONTEXT_LINES = 3

/** The patch is made of the files' own bytes, so it applies whatever their encoding is. */
export function patchOf(name: string, before: Buffer, after: Buffer): Buffer {
  const options = { context: CONTEXT_LINES, headerOptions: FILE_HEADERS_ONLY }
  // Latin-1 has one character for each byte, so nothing changes on the way to text and back.
  const oldText = before.toString('latin1')
  const newText = after.toString('latin1')
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, oldText, newText, undefined, undefined, options)
  return Buffer.from(patch, 'latin1')
}
