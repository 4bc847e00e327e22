/** Scanning the open project, and writing or taking back one of its fixes. */
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { emptyReport } from '../../core/entries/findings.ts'
import { loadScanner, writeSource, type Scanner, type ScanReport } from '../../core/entries/node.ts'
import type { ListedFinding, ProjectScan } from '../contract.ts'
import type { Report } from './protocol.ts'
import { maySearch, type ProjectInput } from './survey.ts'

type Finding = ScanReport['findings'][number]

/** A file before and after a fix, which is all that undoing it needs. */
export interface WrittenFix {
  path: string
  /** The file's name within the project. */
  name: string
  before: Uint8Array
  after: Uint8Array
}

let last: { folder: string; scanner: Scanner } | undefined

/** The scanner remembers each file's findings, so scanning again costs only what has changed. */
async function scannerFor(folder: string): Promise<Scanner> {
  const ScannerClass = await loadScanner()
  if (last?.folder !== folder) last = { folder, scanner: new ScannerClass({ from: folder, remembers: true }) }
  return last.scanner
}

const digestOf = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex')

/** A file that cannot be read counts as empty, and so as changed. */
function digestOfFile(path: string): string {
  try {
    return digestOf(readFileSync(path))
  } catch {
    return digestOf('')
  }
}

/** A handle covers the file's content too, so it stops matching as soon as the file changes. */
function handleOf({ file, line, column, code, fix }: Finding, fileDigest: string): string {
  return digestOf(JSON.stringify([file, line, column, code, fix, fileDigest]))
}

function withHandles(folder: string, findings: Finding[]): ListedFinding[] {
  const files = new Set(findings.map(({ file }) => file))
  const digests = new Map([...files].map((file) => [file, digestOfFile(resolve(folder, file))]))
  return findings.map((finding) => ({ ...finding, handle: handleOf(finding, digests.get(finding.file)!) }))
}

export async function scan(input: ProjectInput, report: Report): Promise<ProjectScan> {
  const { folder } = input
  if (!(await maySearch(input))) return { ...emptyReport(), findings: [] }
  report({ label: 'Listing the files' })
  const scanner = await scannerFor(folder)
  const result = await scanner.run([folder], {
    onProgress: (done, total) => report({ label: 'Scanning', done, total }),
  })
  return { ...result, findings: withHandles(folder, result.findings) }
}

/** The whole project is scanned again, as by `--fix`, since another file may by now speak against the fix. */
export async function applyFix({ folder, finding }: { folder: string; finding: ListedFinding }): Promise<WrittenFix> {
  const name = finding.file
  const path = resolve(folder, name)
  const fileDigest = digestOfFile(path)
  const changedError = new Error(`${name} has changed since the scan, so the fix was not written`)
  if (handleOf(finding, fileDigest) !== finding.handle) throw changedError

  const previews: { before: Buffer; after: Buffer }[] = []
  const scanner = await scannerFor(folder)
  await scanner.run([folder], {
    onlyFixes: (candidate) => handleOf(candidate, fileDigest) === finding.handle,
    preview: (_name, before, after) => void previews.push({ before, after }),
  })
  const [preview] = previews
  if (!preview) throw new Error(`The scan no longer finds this fix safe, so ${name} is left as it is`)
  if (digestOf(preview.before) !== fileDigest) throw changedError
  writeSource(path, name, preview.after, preview.before)
  return { path, name, ...preview }
}

export function undoFix({ path, name, before, after }: WrittenFix): void {
  if (!existsSync(path)) throw new Error(`${name} has been moved or deleted since the fix, so it was not undone`)
  if (digestOfFile(path) !== digestOf(after)) throw new Error(`${name} has changed since the fix, so it was not undone`)
  writeSource(path, name, Buffer.from(before), Buffer.from(after))
}
