/** The few lines that sum a scan up. */
import { groupBy } from '../../../support/group-by.ts'
import type { ScanReport } from '../disk/result.ts'
import type { LeftOut, UnreadCatalogue } from '../finding.ts'

/** Writes a count with its noun, such as `1 file` or `2 files`. */
export function counted(count: number, what: string, plural = `${what}s`): string {
  return `${count} ${count === 1 ? what : plural}`
}

/** Says how much a scan has judged. */
export function judgedLine({ patterns, entries, catalogues }: ScanReport): string {
  if (catalogues === 0) return `Judged ${counted(patterns, 'pattern')}.`
  const translations = `${counted(entries, 'entry', 'entries')} of ${counted(catalogues, 'catalogue')}`
  return `Judged ${counted(patterns, 'pattern')}, and ${translations}.`
}

/** At most this many paths are listed for each reason. The rest are only counted. */
const MAX_PATHS = 12

/** The reasons that are most likely to surprise come first. */
const REASONS: LeftOut['reason'][] = [
  'ignored by git',
  'excluded',
  'link',
  'tests',
  'third-party or generated',
  'hidden',
]

const isFolder = (path: string): boolean => path.endsWith('/')

function listed(paths: string[]): string {
  const more = paths.length > MAX_PATHS ? ` and ${paths.length - MAX_PATHS} more` : ''
  return paths.slice(0, MAX_PATHS).join(', ') + more
}

/** A sentence for each kind of catalogue that was not read. */
export function unreadCatalogueLines(unread: UnreadCatalogue[]): string[] {
  const kinds = groupBy(unread, ({ reason }) => reason)
  return [...kinds].map(
    ([reason, files]) => `Catalogues not read (${reason}): ${listed(files.map(({ path }) => path))}`,
  )
}

/** A sentence for each reason, with folders before files. */
export function leftOutLines(leftOut: LeftOut[]): string[] {
  return REASONS.flatMap((reason) => {
    const paths = leftOut.filter((one) => one.reason === reason).map(({ path }) => path)
    if (paths.length === 0) return []
    const sorted = [...paths.filter(isFolder), ...paths.filter((path) => !isFolder(path))]
    return `Left out (${reason}): ${listed(sorted)}`
  })
}

/** How many entries of one catalogue could not be judged in full. */
interface Gaps {
  file: string
  unpaired: number
  computed: number
}

const GAP_SENTENCES = {
  unpaired: 'Judged without a source, since no base language has their key',
  computed: 'Not judged, since PHP computes them',
}

/** A sentence for each kind of entry that was not judged in full, which names the file that has most of them. */
export function partlyJudgedRemarks(catalogues: Gaps[]): string[] {
  return (['unpaired', 'computed'] as const).flatMap((gap) => {
    const total = catalogues.reduce((sum, catalogue) => sum + catalogue[gap], 0)
    if (total === 0) return []
    const most = catalogues.reduce((best, catalogue) => (catalogue[gap] > best[gap] ? catalogue : best))
    const where = most[gap] === total ? `in ${most.file}` : `of which ${most.file} has ${most[gap]}`
    return `${GAP_SENTENCES[gap]}: ${counted(total, 'entry', 'entries')}, ${where}`
  })
}
