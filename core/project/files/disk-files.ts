/** A project's files on this machine. */
import { readdirSync, statSync, type Stats } from 'node:fs'
import { resolve } from 'node:path'
import { diskError, readText, type ReadOptions } from '../../files/disk.ts'
import type { Files, FolderEntry } from './files.ts'
import { slashed } from './paths.ts'

export const absolute = (path: string): string => slashed(resolve(path))

/** What is at a path: something with these stats, a symbolic link that leads back to itself, or nothing. */
type Status = Stats | 'loop' | undefined

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code

function statOf(path: string): Status {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch (error) {
    return codeOf(error) === 'ELOOP' ? 'loop' : undefined
  }
}

/** A text that changes when the file does. */
const stampOf = (status: Status): string => (typeof status === 'object' ? `${status.mtimeMs} ${status.size}` : '')

/**
 * Reads files from disk. It remembers each path that it was asked about, and so can tell whether anything that was read
 * has changed since.
 */
export class DiskFiles implements Files {
  /** How many files have been read. */
  reads = 0
  private readonly stats = new Map<string, Status>()
  private readonly listed = new Set<string>()

  constructor(private readonly options: ReadOptions = {}) {}

  private stat(path: string): Status {
    if (!this.stats.has(path)) this.stats.set(path, statOf(path))
    return this.stats.get(path)
  }

  /** A symbolic link that loops counts as a file, so that reading it gives a clear error. */
  kindOf(path: string): 'file' | 'folder' | undefined {
    const stat = this.stat(path)
    if (stat === 'loop' || stat?.isFile()) return 'file'
    return stat?.isDirectory() ? 'folder' : undefined
  }

  read(path: string): string | undefined {
    if (this.kindOf(path) !== 'file') return undefined
    this.reads++
    return readText(path, this.options)
  }

  list(folder: string): FolderEntry[] {
    if (this.kindOf(folder) !== 'folder') return []
    this.listed.add(folder)
    try {
      return readdirSync(folder, { withFileTypes: true })
        .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
        .sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      // A folder of another user, such as a database's files, holds no source of the project.
      if (codeOf(error) === 'EACCES' || codeOf(error) === 'EPERM') return []
      throw diskError(folder, error)
    }
  }

  hasChanged(): boolean {
    return [...this.stats].some(([path, before]) => {
      const now = statOf(path)
      // Of a folder that was never listed, it matters only that it is still there.
      const isUnlistedFolder = this.kindOf(path) === 'folder' && !this.listed.has(path)
      return isUnlistedFolder ? now === undefined : stampOf(now) !== stampOf(before)
    })
  }
}
