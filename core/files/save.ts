/** Saves a file so that it is never left half written. */
import { randomBytes } from 'node:crypto'
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeFileSync as replaceFile } from 'atomically'
import { diskError } from './disk.ts'

/**
 * A temporary file is named after the process that writes it. Adding to the target's name instead could make a name too
 * long.
 */
const tempName = (): string => `.formatlab-${process.pid}-${randomBytes(4).toString('hex')}.tmp`
const TEMP_NAME = /^\.formatlab-(\d+)-\w+\.tmp$/

function isRunning(pid: number): boolean {
  try {
    // The signal 0 only tests whether the process exists.
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}

/** Removes this process's temporary file, and any that killed processes left behind. */
function removeTempFiles(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = Number(TEMP_NAME.exec(name)?.[1])
      if (!pid) continue
      if (pid === process.pid || !isRunning(pid)) rmSync(join(folder, name), { force: true })
    }
  } catch {
    // Cleaning up may fail silently, since the save reports any problem with the folder.
  }
}

/**
 * Writes a temporary file in the same folder and renames it, so that a kill or a full disk leaves the old file whole. A
 * symbolic link is followed, and the mode kept. `lastCheck` runs once the text is written, and may throw to keep the
 * old file.
 */
export function writeAtomically(path: string, text: string | Uint8Array, lastCheck?: () => void): void {
  let folder = dirname(path)
  try {
    replaceFile(path, undefined, {
      tmpCreate(target) {
        // The target is where a symbolic link leads, which may be in another folder.
        folder = dirname(target)
        return join(folder, tempName())
      },
      tmpPurge: false,
      // The library's own write does not notice a disk that takes only a part of the text, so we write the temporary
      // file ourselves.
      tmpCreated(tempFile) {
        writeFileSync(tempFile, text)
        lastCheck?.()
      },
    })
  } catch (error) {
    throw diskError(path, error)
  } finally {
    removeTempFiles(folder)
  }
}
