import { setFlagsFromString } from 'node:v8'
import { asOneLine, counted, leftOutLines, REPORTS } from '../../core/entries/findings.ts'
import { loadScanner, type ScannerReport } from '../../core/entries/node.ts'
import { FormatlabError } from '../../core/index.ts'
import { patchOf } from '../patch.ts'
import { printable } from '../report.ts'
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

const say = (line: string): void => console.error(printable(asOneLine(line)))

function checkFlags({ format, diff, baseline, updateBaseline }: ScanFlags): void {
  const refuse = (message: string): never => {
    throw new FormatlabError('invalid-argument', message)
  }
  if (updateBaseline && baseline === undefined) refuse('--update-baseline needs --baseline FILE, to know what to write')
  if (diff && updateBaseline) refuse('--diff writes nothing, so it does not go with --update-baseline')
  if (diff && format !== 'text') refuse(`--diff prints a patch, so it does not go with --format ${format}`)
}

async function run(paths: string[], flags: ScanFlags, patches: Buffer[]): Promise<ScannerReport> {
  checkFlags(flags)
  const { fix, diff, baseline, updateBaseline, notes, tests } = flags
  const start = performance.now()
  let hasShown = false
  function onProgress(done: number, total: number): void {
    if (!process.stderr.isTTY || performance.now() - start < QUIET_MS) return
    hasShown = true
    process.stderr.write(`\r${done} of ${total} files`)
  }
  const preview = diff
    ? (...change: Parameters<typeof patchOf>): void => void patches.push(patchOf(...change))
    : undefined
  const Scanner = await loadScanner()
  const config = await configOf(flags)
  const report = await new Scanner({ config, fix, preview, baseline, updateBaseline, notes, tests, onProgress }).run(
    paths,
  )
  if (hasShown) process.stderr.write('\r\x1b[K')
  return report
}

function baselineLine({ baseline }: ScannerReport, flags: ScanFlags): string[] {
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
  const fixable = findings.filter(({ fixable: isFixable, file }) => isFixable && !unwritten.has(file)).length
  return [
    `${counted(warnings, 'warning')}${notes} in ${counted(files, 'file')}.`,
    flags.fix && !flags.diff && `Fixed ${counted(fixed, 'pattern')}.`,
    fixable > 0 && `--fix mends ${fixable}.`,
    unread > 0 && `${counted(unread, 'file')} could not be read.`,
    unwritten.size > 0 && `${counted(unwritten.size, 'file')} could not be written.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** Gives whether there was anything to print. */
function printReport(report: ScannerReport, flags: ScanFlags, patches: Buffer[], version: string): boolean {
  if (flags.diff) {
    const patch = Buffer.concat(patches)
    process.stdout.write(process.stdout.isTTY ? printable(String(patch).replaceAll('\r\n', '\n')) : patch)
    return patch.length > 0
  }
  const text = REPORTS[flags.format]({ ...report, version })
  process.stdout.write(flags.format === 'json' || flags.format === 'sarif' ? text : printable(text))
  return text !== '' && flags.format === 'text'
}

function exitCodeOf({ findings, failures, files, leftOut }: ScannerReport): number {
  if (failures.length > 0 || findings.some(({ severity }) => severity === 'warning')) return EXIT_CODES.found
  // A hook may name only files that the project excludes.
  if (files > 0 || leftOut.some(({ reason }) => reason === 'excluded')) return EXIT_CODES.clean
  say('formatlab: there is no PHP, Blade or Twig file to scan there')
  return EXIT_CODES.couldNotStart
}

/** The report goes to stdout, and everything else to stderr. */
export async function scan(paths: string[], flags: ScanFlags, version: string): Promise<void> {
  // Left alone, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=40')
  const patches: Buffer[] = []
  let report: ScannerReport
  try {
    report = await run(paths.length > 0 ? paths : ['.'], flags, patches)
  } catch (error) {
    if (!(error instanceof FormatlabError)) throw error
    say(`formatlab: ${error.message}`)
    process.exitCode = EXIT_CODES.couldNotStart
    return
  }

  // Where the report goes to a file or a program, the person at the terminal still has to hear of these.
  const isReportInView = process.stdout.isTTY && flags.format === 'text' && !flags.diff
  for (const { file, message } of isReportInView ? [] : report.failures) say(`skipped ${file}: ${message}`)
  for (const remark of report.remarks) say(remark)
  if (printReport(report, flags, patches, version)) console.error('')
  const judged = `Judged ${counted(report.patterns, 'pattern')}.`
  for (const line of [
    ...leftOutLines(report.leftOut),
    judged,
    ...baselineLine(report, flags),
    resultLine(report, flags),
  ]) {
    say(line)
  }
  process.exitCode = exitCodeOf(report)
}
