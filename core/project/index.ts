/** The published entry `formatlab/project`: a PHP project, read and never run. It needs Node. */
import { DiskFiles } from './disk/disk-files.ts'
import { surveyProject, type ProjectSurvey } from './disk/survey.ts'

export type { ProjectConfig, SettingPlace } from './applications.ts'
export { readConfig, type ConfigOptions } from './disk/config-file.ts'
export type { ScanOptions, ScanReport, ScanResult } from './disk/scan/result.ts'
export { scanProject } from './disk/scan/scanner.ts'
export type { Finding, LeftOut, ScanFailure } from './scan/finding.ts'
export type { Application, ProjectSurvey } from './disk/survey.ts'

/** A project's applications, each with its formatter, and its fixtures folders. */
export const readProject = async (folder: string, { encoding }: { encoding?: string } = {}): Promise<ProjectSurvey> =>
  surveyProject(new DiskFiles({ encoding, isConfig: true }), folder)
