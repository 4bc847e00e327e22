/** A translation may use a param that the original text lacks. This searches the code for a call that passes it anyway. */
import { attempt } from '../../../support/errors.ts'
import { rootAbove } from '../../application/project.ts'
import { DiskFiles } from '../../files/disk-files.ts'
import { walk } from '../../files/files.ts'
import { readSource } from '../../scan/disk/source-file.ts'
import type { Finding } from '../../scan/finding.ts'
import { isScanned } from '../../scan/sites/sites.ts'
import { mayPassParam } from '../../translators/calls.ts'
import type { CatalogueCheck } from '../check.ts'
import { locate } from '../location.ts'

/** A param that a translation has added to the entry with this key. */
interface AddedParam {
  key: string
  param: string
}

/** Each param costs a pass over all the code. The findings on any further params are reported as they are. */
const MAX_SEARCHED_PARAMS = 500

const idOf = ({ key, param }: AddedParam): string => JSON.stringify([key, param])

/** A file counts as code unless its path shows for sure that it is a catalogue. */
function isCode(path: string): boolean {
  const location = locate(path)
  return isScanned(path) && (location === undefined || location.isGuess === true)
}

export class PassedParams {
  private readonly added = new Map<string, AddedParam>()
  /** The ids of the params that a call may pass. The code is read when this is first needed. */
  private passed: Set<string> | undefined

  /** `paths` are those that are scanned. The projects around them are searched whole. */
  constructor(private readonly paths: string[]) {}

  add({ addedParams }: CatalogueCheck): void {
    for (const [finding, param] of addedParams) {
      const added = { key: finding.key!, param }
      if (this.added.size < MAX_SEARCHED_PARAMS) this.added.set(idOf(added), added)
    }
  }

  private codeFiles(): string[] {
    const files = new DiskFiles()
    const roots = new Set(this.paths.map((path) => rootAbove(files, path) ?? path))
    const paths = new Set([...roots].flatMap((root) => [...walk(files, root)]))
    return [...paths].filter((path) => isCode(path) && files.kindOf(path) === 'file')
  }

  private readCalls(): Set<string> {
    const passed = new Set<string>()
    for (const path of this.codeFiles()) {
      const code = attempt(() => readSource(path, path).text) ?? ''
      for (const [id, { key, param }] of this.added) {
        if (mayPassParam(code, key, param)) passed.add(id)
      }
    }
    return passed
  }

  /** A catalogue's findings, without those on a param that a call may pass. Call it only after every `add`. */
  trueFindingsOf({ findings, addedParams }: CatalogueCheck): Finding[] {
    return findings.filter((finding) => {
      const param = addedParams.get(finding)
      if (param === undefined) return true
      this.passed ??= this.readCalls()
      return !this.passed.has(idOf({ key: finding.key!, param }))
    })
  }
}
