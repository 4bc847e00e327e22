/** `formatlab compare`: lists what changes in a project on another server. The summary goes to stderr. */
import { majorOf, serverOf } from '../../core/entries/config.ts'
import { asOneLine, counted, leftOutLines } from '../../core/entries/findings.ts'
import { COMPARE_REPORTS, compareProject, serverFolderOf, unjudgedLines } from '../../core/entries/servers.ts'
import type { CompareReport } from '../../core/entries/servers.ts'
import { FormatlabError, type Yii2Config } from '../../core/index.ts'
import { limitHeapGrowth } from '../heap.ts'
import { printable, printDiagnostic } from '../report.ts'
import { configOf, releaseSettings, serverNamed, type ServerFlags } from '../server-flags.ts'

export interface CompareFlags extends ServerFlags {
  from?: string
  to?: string
  format: keyof typeof COMPARE_REPORTS
  tests?: boolean
}

const EXIT_CODES = { same: 0, changes: 1, couldNotStart: 2 }

const say = (line: string): void => printDiagnostic(asOneLine(line))

function describeServer({ php, intl, icu, icuData }: Yii2Config): string {
  if (!intl) return `PHP ${php} without intl`
  const known = serverOf({ icu }).icu
  const approximated = known === majorOf(icu!) ? '' : ` (predicted from ${known}’s data)`
  return `PHP ${php} with ICU ${icu}${approximated}${icuData === 'en' ? ' (English only)' : ''}`
}

async function serversOf(path: string, flags: CompareFlags): Promise<{ from: Yii2Config; to: Yii2Config }> {
  const { php, intl, icu, icuData, icuZones } = serverOf()
  const defaults: Yii2Config = { php, intl, icu, icuData, icuZones }
  const fromName = flags.from ?? serverFolderOf(path)
  // With two servers named, --intl is said of both. Otherwise it is the change that is being asked about.
  const addsToFirst = flags.intl && flags.from !== undefined && flags.to !== undefined
  const first = await serverNamed(fromName, { addIntl: addsToFirst, fallback: defaults }).catch((error: unknown) => {
    if (flags.from !== undefined || !(error instanceof FormatlabError)) throw error
    throw new FormatlabError(error.code, `${error.message} Name the first server with --from.`)
  })
  const from = { ...defaults, ...first }

  const changes = releaseSettings(flags)
  const fallback = { ...defaults, ...changes }
  const toName = flags.to ?? (flags.intl ? fromName : undefined)
  const second = toName === undefined ? from : await serverNamed(toName, { addIntl: flags.intl, fallback })
  const to = { ...defaults, ...second, ...changes }
  if (toName === undefined && Object.keys(changes).length === 0) {
    throw new FormatlabError('invalid-argument', 'Name the other server with --to, or with --php, --icu or --no-intl')
  }
  if (!from.intl && !to.intl && flags.icu) {
    throw new FormatlabError(
      'invalid-argument',
      '--icu changes nothing on a server without intl. Add --intl if it gets that',
    )
  }
  return { from, to }
}

function printSummary(report: CompareReport, servers: string): void {
  const { changes, unchanged, unjudged, failures, locales, files } = report
  for (const { file, message } of failures) say(`skipped ${file}: ${message}`)
  for (const line of [...report.remarks, ...leftOutLines(report.leftOut), ...unjudgedLines(report)]) say(line)
  say(`Compared ${servers}, in ${locales.length > 8 ? counted(locales.length, 'locale') : locales.join(', ')}.`)
  const places = counted(changes.length + unchanged + unjudged.length, 'place')
  const tally = `${changes.length} changed, ${unchanged} the same, ${unjudged.length} not judged`
  const unread = failures.length > 0 ? ` ${counted(failures.length, 'file')} could not be read.` : ''
  say(`${places} in ${counted(files, 'file')}: ${tally}.${unread}`)
}

async function run(path: string, flags: CompareFlags, version: string): Promise<number> {
  const { from, to } = await serversOf(path, flags)
  const { locale, timeZone, config: file, app, encoding, tests, format } = flags
  const config = await configOf({ locale, timeZone, config: file, app, encoding })
  const report = await compareProject(path, { from, to, config, tests })
  if (report.files === 0 && report.failures.length === 0) {
    throw new FormatlabError('invalid-argument', `There is no PHP, Blade or Twig file to compare in ${path}`)
  }

  const text = COMPARE_REPORTS[format](report, version)
  const isJson = format === 'json' || format === 'sarif'
  process.stdout.write(isJson ? text : printable(text))
  if (format === 'text' && text !== '') console.error('')
  printSummary(report, `${describeServer(from)} and ${describeServer(to)}`)
  return report.changes.length + report.failures.length > 0 ? EXIT_CODES.changes : EXIT_CODES.same
}

export async function compare(path: string, flags: CompareFlags, version: string): Promise<void> {
  limitHeapGrowth()
  try {
    process.exitCode = await run(path, flags, version)
  } catch (error) {
    if (!(error instanceof FormatlabError)) throw error
    say(`formatlab: ${error.message}`)
    process.exitCode = EXIT_CODES.couldNotStart
  }
}
