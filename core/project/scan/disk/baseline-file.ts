/** A baseline on disk. Its paths are relative to its own folder, so it works wherever the scan is started. */
import { existsSync } from 'node:fs'
import { relative } from 'node:path'
import { fileError } from '../../../files/decode.ts'
import { readText } from '../../../files/disk.ts'
import { writeAtomically } from '../../../files/save.ts'
import { dirname, isInside, joined, slashed } from '../../files/paths.ts'
import { baselineToJson, coveredBy, entryOf, parseBaseline, type BaselineEntry } from '../baseline.ts'
import type { Finding } from '../finding.ts'
import { absolute } from '../../files/disk-files.ts'

/** The findings of every file that a scan has read, by the file's absolute path. */
export type FindingsByFile = Map<string, Finding[]>

export class BaselineFile {
  private readonly folder: string
  /** The entries, by the absolute path of their file. */
  private readonly entries = new Map<string, BaselineEntry[]>()

  /**
   * A baseline that is about to be updated may be missing or empty. A file with other content is refused, so that it is
   * not overwritten.
   */
  constructor(
    readonly path: string,
    readonly isUpdated: boolean,
  ) {
    this.folder = dirname(absolute(path))
    const exists = existsSync(path)
    if (!exists && !isUpdated) throw fileError(path, 'there is no such baseline. Add --update-baseline to write it')
    const text = exists ? readText(path) : ''
    if (isUpdated && text.trim() === '') return
    for (const entry of parseBaseline(text, path)) {
      const file = joined(this.folder, entry.file)
      const entries = this.entries.get(file) ?? []
      entries.push(entry)
      this.entries.set(file, entries)
    }
  }

  /**
   * Picks the findings of a file that the baseline holds. A baseline that is being updated covers nothing, so `--fix`
   * sees every finding.
   */
  covered(file: string, findings: Finding[]): Set<Finding> {
    if (this.isUpdated) return new Set()
    return coveredBy(this.entries.get(file) ?? [], findings)
  }

  /** The baseline's files that a scan of `paths` knows about: those that it read, and those that no longer exist. */
  private filesKnownTo(paths: string[], findingsByFile: FindingsByFile): string[] {
    const isGone = (file: string): boolean => paths.some((path) => isInside(file, path)) && !existsSync(file)
    return [...this.entries.keys()].filter((file) => findingsByFile.has(file) || isGone(file))
  }

  /** Counts the findings that the baseline holds for the files that a scan of `paths` knows about. */
  countFor(paths: string[], findingsByFile: FindingsByFile): number {
    const entries = this.filesKnownTo(paths, findingsByFile).flatMap((file) => this.entries.get(file)!)
    return entries.reduce((sum, { count }) => sum + count, 0)
  }

  /** Writes the findings of each file that was read, and keeps the entries of the rest of the project. */
  update(paths: string[], findingsByFile: FindingsByFile): void {
    for (const file of this.filesKnownTo(paths, findingsByFile)) this.entries.delete(file)
    const kept = [...this.entries.values()].flat()
    const found = [...findingsByFile].flatMap(([file, findings]) => {
      const name = slashed(relative(this.folder, file))
      return findings.map((finding) => entryOf(finding, name))
    })
    writeAtomically(this.path, baselineToJson([...kept, ...found]))
  }
}
