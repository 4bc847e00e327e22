/** A baseline on disk. Its paths count from its own folder, so it holds wherever the scan is started. */
import { existsSync } from 'node:fs'
import { relative } from 'node:path'
import { fileError } from '../../../files/decode.ts'
import { readText } from '../../../files/disk.ts'
import { writeAtomically } from '../../../files/save.ts'
import { dirname, isInside, joined, slashed } from '../../files/paths.ts'
import { baselineToJson, coveredBy, entryOf, parseBaseline, type BaselineEntry } from '../baseline.ts'
import type { Finding } from '../finding.ts'
import { absolute } from '../../files/disk-files.ts'

export class BaselineFile {
  private readonly folder: string
  /** By the whole path of their file. */
  private readonly entries = new Map<string, BaselineEntry[]>()

  /** One that is about to be written need not be there, but no other kind of file is replaced. */
  constructor(
    readonly path: string,
    readonly isUpdated: boolean,
  ) {
    this.folder = dirname(absolute(path))
    if (!existsSync(path) && !isUpdated) {
      throw fileError(path, 'there is no such baseline. Add --update-baseline to write it')
    }
    const text = existsSync(path) ? readText(path) : ''
    for (const entry of isUpdated && text.trim() === '' ? [] : parseBaseline(text, path)) {
      const file = joined(this.folder, entry.file)
      if (!this.entries.get(file)?.push(entry)) this.entries.set(file, [entry])
    }
  }

  /** Those of a file's findings that it holds. While it is being updated, it hides none from `--fix`. */
  covered(file: string, findings: Finding[]): Set<Finding> {
    return coveredBy(this.isUpdated ? [] : (this.entries.get(file) ?? []), findings)
  }

  /** The files whose entries a scan of `paths` speaks for: those that it read, and those that are gone. */
  private settledBy(paths: string[], read: ReadonlyMap<string, unknown>): string[] {
    const isGone = (file: string): boolean => paths.some((path) => isInside(file, path)) && !existsSync(file)
    return [...this.entries.keys()].filter((file) => read.has(file) || isGone(file))
  }

  /** How many findings it holds of the files that a scan speaks for. */
  countFor(paths: string[], read: ReadonlyMap<string, unknown>): number {
    const entries = this.settledBy(paths, read).flatMap((file) => this.entries.get(file)!)
    return entries.reduce((sum, { count }) => sum + count, 0)
  }

  /** Writes the findings of each file that was read, and keeps the entries of the rest of the project. */
  update(paths: string[], read: ReadonlyMap<string, Finding[]>): void {
    for (const file of this.settledBy(paths, read)) this.entries.delete(file)
    const found = [...read].flatMap(([file, findings]) =>
      findings.map((finding) => entryOf(finding, slashed(relative(this.folder, file)))),
    )
    writeAtomically(this.path, baselineToJson([...[...this.entries.values()].flat(), ...found]))
  }
}
