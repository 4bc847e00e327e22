/** Saves a file so that it is never left half written. */
import { randomBytes } from 'node:crypto'
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeFileSync as replaceFile } from 'atomically'
import { diskError } from './disk.ts'

/** A draft is named for the process that writes it. Its name is not made from the file's, which could get too long. */
const draftName = (): string => `.formatlab-${process.pid}-${randomBytes(4).toString('hex')}.tmp`
const DRAFT_NAME = /^\.formatlab-(\d+)-\w+\.tmp$/

function isRunning(pid: number): boolean {
  try {
    // The signal 0 only tests whether the process exists.
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}

/** Removes this process's draft, and the drafts that killed processes left behind. */
function removeDrafts(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = Number(DRAFT_NAME.exec(name)?.[1])
      if (!pid) continue
      if (pid === process.pid || !isRunning(pid)) rmSync(join(folder, name), { force: true })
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
      tmpCreate(target) {
        // The target is where a symbolic link leads, which may be in another folder.
        folder = dirname(target)
        return join(folder, draftName())
      },
      tmpPurge: false,
      // The library's own write does not notice a disk that takes only a part of the text, so we write the draft.
      tmpCreated(draft) {
        writeFileSync(draft, text)
        lastCheck?.()
      },
    })
  } catch (error) {
    throw diskError(path, error)
  } finally {
    removeDrafts(folder)
  }
}
