/** The few lines that sum a scan up. */
import type { LeftOut } from '../finding.ts'

/** Writes a count with its noun, such as `1 file` or `2 files`. */
export const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`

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

/** A sentence for each reason, with folders before files. */
export function leftOutLines(leftOut: LeftOut[]): string[] {
  return REASONS.flatMap((reason) => {
    const paths = leftOut.filter((one) => one.reason === reason).map(({ path }) => path)
    if (paths.length === 0) return []
    const sorted = [...paths.filter(isFolder), ...paths.filter((path) => !isFolder(path))]
    const more = paths.length > MAX_PATHS ? ` and ${paths.length - MAX_PATHS} more` : ''
    return `Left out (${reason}): ${sorted.slice(0, MAX_PATHS).join(', ')}${more}`
  })
}
