/** A project's files on this machine. */
import { readdirSync, statSync, type Stats } from 'node:fs'
import { resolve } from 'node:path'
import { diskError, readText, type ReadOptions } from '../../files/disk.ts'
import type { Files } from './files.ts'
import { slashed } from './paths.ts'

export const absolute = (path: string): string => slashed(resolve(path))

function statOf(path: string): Stats | Error | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ELOOP' ? (error as Error) : undefined
  }
}

const stampOf = (stat: Stats | Error | undefined): string =>
  stat && !(stat instanceof Error) ? `${stat.mtimeMs} ${stat.size}` : ''

/** Remembers what it was asked, and so can tell whether an answer would be another now. */
export class DiskFiles implements Files {
  /** How many files have been read. */
  reads = 0
  private readonly stats = new Map<string, Stats | Error | undefined>()
  private readonly listed = new Set<string>()

  constructor(private readonly options: ReadOptions = {}) {}

  private stat(path: string): Stats | Error | undefined {
    if (!this.stats.has(path)) this.stats.set(path, statOf(path))
    return this.stats.get(path)
  }

  /** A link that leads to itself is a file, so that reading it says what is wrong. */
  kindOf(path: string): 'file' | 'folder' | undefined {
    const stat = this.stat(path)
    return stat instanceof Error || stat?.isFile() ? 'file' : stat?.isDirectory() ? 'folder' : undefined
  }

  read(path: string): string | undefined {
    if (this.kindOf(path) !== 'file') return undefined
    this.reads++
    return readText(path, this.options)
  }

  list(folder: string): { name: string; isFolder: boolean }[] {
    if (this.kindOf(folder) !== 'folder') return []
    this.listed.add(folder)
    try {
      return readdirSync(folder, { withFileTypes: true })
        .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
        .sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      // A folder of another user, such as a database's files, holds no source of the project.
      if (/^(EACCES|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '')) return []
      throw diskError(folder, error)
    }
  }

  hasChanged(): boolean {
    return [...this.stats].some(([path, before]) => {
      const now = statOf(path)
      const isOnlyThere = this.kindOf(path) === 'folder' && !this.listed.has(path)
      return isOnlyThere ? !now : stampOf(now) !== stampOf(before)
    })
  }
}
