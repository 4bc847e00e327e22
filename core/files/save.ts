import { randomBytes } from 'node:crypto'
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeFileSync as replaceFile } from 'atomically'
import { diskError } from './disk.ts'

const DRAFT = /^\.formatlab-(\d+)-\w+\.tmp$/

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}

/** Removes this process's draft, and those that a kill left behind. */
function removeDrafts(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = Number(DRAFT.exec(name)?.[1])
      if (pid === process.pid || (pid && !isRunning(pid))) rmSync(join(folder, name), { force: true })
    }
  } catch {
    // The save itself says what is wrong with the folder.
  }
}

/**
 * Writes beside the file and renames, so that a kill or a full disk leaves the old file whole. A symbolic link is
 * followed, and the mode kept. `lastCheck` runs once the text is written, and may throw to keep the old file.
 */
export function writeAtomically(path: string, text: string | Uint8Array, lastCheck?: () => void): void {
  let folder = dirname(path)
  try {
    replaceFile(path, undefined, {
      // A suffix could make a legal name too long.
      tmpCreate: (target) =>
        join((folder = dirname(target)), `.formatlab-${process.pid}-${randomBytes(4).toString('hex')}.tmp`),
      tmpPurge: false,
      // The library's own write does not notice a disk that takes only a part of the text.
      tmpCreated: (draft) => (writeFileSync(draft, text), lastCheck?.()),
    })
  } catch (error) {
    throw diskError(path, error)
  } finally {
    removeDrafts(folder)
  }
}
