/** This entry has whatever needs Node, apart from fixtures: reading and writing files, and projects on disk. */
import type { Scanner } from '../project/scan/disk/scanner.ts'
import type { surveyProject } from '../project/application/disk/survey.ts'

export { diskError, readText } from '../files/disk.ts'
export { writeAtomically } from '../files/save.ts'
export { readConfig, readMessagesFile } from '../project/application/disk/config-file.ts'
export { writeSource } from '../project/scan/disk/source-file.ts'
export { DiskFiles } from '../project/files/disk-files.ts'
export type { ScannerReport, ScanReport } from '../project/scan/disk/result.ts'
export type { Scanner } from '../project/scan/disk/scanner.ts'
export type { ProjectSurvey } from '../project/application/disk/survey.ts'

/** Loads the code that reads an application. It is loaded late, since it brings the PHP parser with it. */
export async function loadSurvey(): Promise<typeof surveyProject> {
  const module = await import('../project/application/disk/survey.ts')
  return module.surveyProject
}

/** Loads the scanner, which is late for the same reason. */
export async function loadScanner(): Promise<typeof Scanner> {
  const module = await import('../project/scan/disk/scanner.ts')
  return module.Scanner
}
