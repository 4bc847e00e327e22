/** What needs Node. */
import type { Scanner } from '../project/scan/disk/scanner.ts'
import type { surveyProject } from '../project/application/disk/survey.ts'

export { diskError, readText } from '../files/disk.ts'
export { writeAtomically } from '../files/save.ts'
export { readConfig, readMessagesFile } from '../project/application/disk/config-file.ts'
export { DiskFiles } from '../project/files/disk-files.ts'
export type { ScannerReport, ScanReport } from '../project/scan/disk/result.ts'
export type { Scanner } from '../project/scan/disk/scanner.ts'
export type { ProjectSurvey } from '../project/application/disk/survey.ts'

/** The PHP parser is loaded only once a project is read. */
export const loadSurvey = async (): Promise<typeof surveyProject> =>
  (await import('../project/application/disk/survey.ts')).surveyProject

export const loadScanner = async (): Promise<typeof Scanner> =>
  (await import('../project/scan/disk/scanner.ts')).Scanner
