/** The published entry `formatlab/project`: a PHP project, read and never run. It needs Node. */
import { DiskFiles } from './files/disk-files.ts'
import { surveyProject, type ProjectSurvey } from './application/disk/survey.ts'

export type { ProjectConfig, SettingPlace } from './application/applications.ts'
export { readConfig, type ConfigOptions } from './application/disk/config-file.ts'
export type { ScanOptions, ScanReport, ScanResult } from './scan/disk/result.ts'
export { scanProject } from './scan/disk/scanner.ts'
export type { Finding, LeftOut, ScanFailure } from './scan/finding.ts'
export type { Application, ProjectSurvey } from './application/disk/survey.ts'

/** A project's applications, each with its formatter, and its fixtures folders. */
export const readProject = async (folder: string, { encoding }: { encoding?: string } = {}): Promise<ProjectSurvey> =>
  surveyProject(new DiskFiles({ encoding, isConfig: true }), folder)
