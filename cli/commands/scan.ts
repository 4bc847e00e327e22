/** `formatlab scan`: finds the wrong patterns in a project. The report goes to stdout, and the summary to stderr. */
import {
  asOneLine,
  counted,
  judgedLine,
  leftOutLines,
  REPORTS,
  unreadCatalogueLines,
} from '../../core/entries/findings.ts'
import { loadScanner, type ScannerReport } from '../../core/entries/node.ts'
import { FormatlabError } from '../../core/index.ts'
import { limitHeapGrowth } from '../heap.ts'
import { patchOf } from '../patch.ts'
import { CLEAR_LINE, printable, printDiagnostic } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export interface ScanFlags extends ServerFlags {
  format: keyof typeof REPORTS
  fix?: boolean
  diff?: boolean
  baseline?: string
  updateBaseline?: boolean
  notes?: boolean
  tests?: boolean
}

const EXIT_CODES = { clean: 0, found: 1, couldNotStart: 2 }

/** A scan that ends sooner than this shows no progress. */
const QUIET_MS = 500

/** Prints a text on stderr as a single line. */
const say = (line: string): void => printDiagnostic(asOneLine(line))

/** Says why these flags do not go together, if they do not. */
function flagConflict({ format, diff, baseline, updateBaseline }: ScanFlags): string | undefined {
  if (updateBaseline && baseline === undefined) return '--update-baseline needs --baseline FILE, to know what to write'
  if (diff && updateBaseline) return '--diff writes nothing, so it does not go with --update-baseline'
  if (diff && format !== 'text') return `--diff prints a patch, so it does not go with --format ${format}`
  return undefined
}

/** A count of files on one line of the terminal. */
class ProgressLine {
  private readonly startedAt = performance.now()
  private isShown = false

  show(done: number, total: number): void {
    if (!process.stderr.isTTY || performance.now() - this.startedAt < QUIET_MS) return
    this.isShown = true
    process.stderr.write(`\r${done} of ${total} files`)
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE)
  }
}

interface ScanOutcome {
  report: ScannerReport
  /** With `--diff`, what `--fix` would write. */
  patch: Buffer
}

async function run(paths: string[], flags: ScanFlags): Promise<ScanOutcome> {
  const conflict = flagConflict(flags)
  if (conflict) throw new FormatlabError('invalid-argument', conflict)

  const { fix, diff, baseline, updateBaseline, notes, tests } = flags
  const progress = new ProgressLine()
  const patches: Buffer[] = []
  function keepPatch(name: string, before: Buffer, after: Buffer): void {
    patches.push(patchOf(name, before, after))
  }
  const Scanner = await loadScanner()
  const scanner = new Scanner({
    config: await configOf(flags),
    fix,
    preview: diff ? keepPatch : undefined,
    baseline,
    updateBaseline,
    notes,
    tests,
    onProgress: (done, total) => progress.show(done, total),
  })
  const report = await scanner.run(paths)
  progress.clear()
  return { report, patch: Buffer.concat(patches) }
}

function baselineLines({ baseline }: ScannerReport, flags: ScanFlags): string[] {
  if (!baseline) return []
  if (flags.updateBaseline) return [`Wrote ${counted(baseline.held, 'finding')} to ${flags.baseline}.`]
  const stale = baseline.stale > 0 ? ` ${baseline.stale} of its findings are gone; --update-baseline drops them.` : ''
  return [`The baseline holds ${counted(baseline.held, 'more finding')}.${stale}`]
}

function resultLine({ findings, failures, files, fixed }: ScannerReport, flags: ScanFlags): string {
  const warnings = findings.filter(({ severity }) => severity === 'warning').length
  const notes = flags.notes ? ` and ${counted(findings.length - warnings, 'note')}` : ''
  const unread = failures.filter(({ code }) => code === 'file-not-read').length
  const unwritten = new Set(failures.filter(({ code }) => code === 'fix-not-written').map(({ file }) => file))
  const fixable = findings.filter((finding) => finding.fixable && !unwritten.has(finding.file)).length

  const sentences = [`${counted(warnings, 'warning')}${notes} in ${counted(files, 'file')}.`]
  if (flags.fix && !flags.diff) sentences.push(`Fixed ${counted(fixed, 'pattern')}.`)
  if (fixable > 0) sentences.push(`--fix mends ${fixable}.`)
  if (unread > 0) sentences.push(`${counted(unread, 'file')} could not be read.`)
  if (unwritten.size > 0) sentences.push(`${counted(unwritten.size, 'file')} could not be written.`)
  return sentences.join(' ')
}

/** Keeps the summary apart from what was printed before it. */
const printGap = (): void => console.error('')

function printPatch(patch: Buffer): void {
  if (patch.length === 0) return
  // A program gets the exact bytes. A terminal gets text that is safe to show.
  process.stdout.write(process.stdout.isTTY ? printable(String(patch).replaceAll('\r\n', '\n')) : patch)
  printGap()
}

function printReport(report: ScannerReport, { format }: ScanFlags, version: string): void {
  const text = REPORTS[format]({ ...report, version })
  const isJson = format === 'json' || format === 'sarif'
  process.stdout.write(isJson ? text : printable(text))
  if (format === 'text' && text !== '') printGap()
}

function printRemarks({ failures, remarks }: ScannerReport, flags: ScanFlags): void {
  // Where the report goes to a file or a program, the person at the terminal still has to hear of failures.
  const isReportInView = process.stdout.isTTY && flags.format === 'text' && !flags.diff
  if (!isReportInView) {
    for (const { file, message } of failures) say(`skipped ${file}: ${message}`)
  }
  for (const remark of remarks) say(remark)
}

function printSummary(report: ScannerReport, flags: ScanFlags): void {
  for (const line of leftOutLines(report.leftOut)) say(line)
  for (const line of unreadCatalogueLines(report.unreadCatalogues)) say(line)
  say(judgedLine(report))
  for (const line of baselineLines(report, flags)) say(line)
  say(resultLine(report, flags))
}

function exitCodeOf({ findings, failures, files, leftOut }: ScannerReport): number {
  if (failures.length > 0 || findings.some(({ severity }) => severity === 'warning')) return EXIT_CODES.found
  // A Git hook may pass only files that the project excludes. Scanning nothing is then no failure.
  if (files > 0 || leftOut.some(({ reason }) => reason === 'excluded')) return EXIT_CODES.clean
  return EXIT_CODES.couldNotStart
}

export async function scan(paths: string[], flags: ScanFlags, version: string): Promise<void> {
  limitHeapGrowth()
  let outcome: ScanOutcome
  try {
    outcome = await run(paths.length > 0 ? paths : ['.'], flags)
  } catch (error) {
    if (!(error instanceof FormatlabError)) throw error
    say(`formatlab: ${error.message}`)
    process.exitCode = EXIT_CODES.couldNotStart
    return
  }

  const { report, patch } = outcome
  printRemarks(report, flags)
  if (flags.diff) printPatch(patch)
  else printReport(report, flags, version)
  printSummary(report, flags)
  const exitCode = exitCodeOf(report)
  if (exitCode === EXIT_CODES.couldNotStart) {
    say('formatlab: there is no PHP, Blade or Twig file to scan there, and no catalogue that a scan reads')
  }
  process.exitCode = exitCode
}
