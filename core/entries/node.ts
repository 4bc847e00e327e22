/** What needs Node. */
import type { Scanner } from '../project/disk/scan/scanner.ts'
import type { surveyProject } from '../project/disk/survey.ts'

export { diskError, readText } from '../files/disk.ts'
export { writeAtomically } from '../files/save.ts'
export { readConfig, readMessagesFile } from '../project/disk/config-file.ts'
export { DiskFiles } from '../project/disk/disk-files.ts'
export type { ScannerReport, ScanReport } from '../project/disk/scan/result.ts'
export type { Scanner } from '../project/disk/scan/scanner.ts'
export type { ProjectSurvey } from '../project/disk/survey.ts'

/** The PHP parser is loaded only once a project is read. */
export const loadSurvey = async (): Promise<typeof surveyProject> =>
  (await import('../project/disk/survey.ts')).surveyProject

export const loadScanner = async (): Promise<typeof Scanner> =>
  (await import('../project/disk/scan/scanner.ts')).Scanner
