/** Searches a project's code for the params that its translations use and their sources lack. */
import { attempt } from '../../../support/errors.ts'
import { rootAbove } from '../../application/project.ts'
import { DiskFiles } from '../../files/disk-files.ts'
import { walk } from '../../files/files.ts'
import { readSource } from '../../scan/disk/source-file.ts'
import type { Finding } from '../../scan/finding.ts'
import { isScanned } from '../../scan/sites/sites.ts'
import { paramsPassedIn } from '../calls.ts'
import type { CatalogueCheck } from '../check.ts'
import { locate } from '../location.ts'

const pairOf = (key: string, name: string): string => JSON.stringify([key, name])

export class PassedParams {
  /** The keys whose calls are of interest. */
  private readonly keys = new Set<string>()
  /** The `pairOf` each key and each param that a call passes with it. The code is read when this is first needed. */
  private passed: Set<string> | undefined

  /** `paths` are those that are scanned. The projects around them are searched whole. */
  constructor(private readonly paths: string[]) {}

  add({ addedParams }: CatalogueCheck): void {
    for (const { key } of addedParams.keys()) this.keys.add(key!)
  }

  private readCalls(): Set<string> {
    const files = new DiskFiles()
    const passed = new Set<string>()
    const roots = new Set(this.paths.map((path) => rootAbove(files, path) ?? path))
    const paths = new Set([...roots].flatMap((root) => [...walk(files, root)]))
    for (const path of paths) {
      const isCode = isScanned(path) && !locate(path) && files.kindOf(path) === 'file'
      const code = isCode ? attempt(() => readSource(path, path).text) : undefined
      for (const { key, name } of paramsPassedIn(code ?? '', this.keys)) passed.add(pairOf(key, name))
    }
    return passed
  }

  /** A catalogue's findings, without those on a param that a call passes. Call it only after every `add`. */
  trueFindingsOf({ findings, addedParams }: CatalogueCheck): Finding[] {
    return findings.filter((finding) => {
      const name = addedParams.get(finding)
      if (name === undefined) return true
      this.passed ??= this.readCalls()
      return !this.passed.has(pairOf(finding.key!, name))
    })
  }
}
