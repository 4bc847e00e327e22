import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scanProject, type ScanOptions } from '../../core/project/index.ts'
import { scratch } from './command.ts'

export type Files = NonNullable<Parameters<typeof scratch>[0]>

export const TWELVE = '12-hour-without-am-pm'
export const WEEK = 'week-year'
export const MONTH = 'month-for-minutes'

/** A file with one warning, whose fix is sure. */
export const BAD = "<?php date('h:i');"

export const php = (code: string) => ({ 'a.php': `<?php ${code};` })

/** Scans a new folder with these files. `read` gives a file as it is afterwards. */
export async function scan(files: Files, options: ScanOptions = {}) {
  const from = scratch(files)
  const report = await scanProject(from, { from, ...options })
  return { ...report, read: (name: string) => readFileSync(join(from, name)) }
}

export async function codesIn(files: Files, options?: ScanOptions) {
  const { findings, failures } = await scan(files, options)
  return [...failures, ...findings].map(({ code }) => code)
}
