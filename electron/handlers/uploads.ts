/** A browser cannot name a path, so it sends a folder's files, and they are laid out in a scratch folder. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { describeValue } from '../../core/entries/basics.ts'
import { isPlainName } from './file-names.ts'

/** Gives the path of the copy of the folder, or of the single file, that the user picked. */
export function unpackUpload(files: { path: string; base64: string }[]): string {
  const unsafe = files.find(({ path }) => !path.split('/').every(isPlainName))
  if (unsafe) throw new Error(`${describeValue(unsafe.path)} is not a plain relative path`)
  const scratch = mkdtempSync(join(tmpdir(), 'formatlab-'))
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }))
  for (const { path, base64 } of files) {
    mkdirSync(dirname(join(scratch, path)), { recursive: true })
    writeFileSync(join(scratch, path), Buffer.from(base64, 'base64'))
  }
  const [topName] = files[0]!.path.split('/')
  return join(scratch, topName!)
}
