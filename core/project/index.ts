/** The published entry `formatlab/project`: a PHP project, read and never run. It needs Node. */
import { DiskFiles } from './files/disk-files.ts'
import { surveyProject, type ProjectSurvey } from './application/disk/survey.ts'

export type { ProjectConfig, SettingPlace } from './application/applications.ts'
export { readConfig, type ConfigOptions } from './application/disk/config-file.ts'
export type { ScanOptions, ScanReport, ScanResult } from './scan/disk/result.ts'
export type { KnownServer } from './server/facts.ts'
export { readServer } from './server/named-server.ts'
export type { ServerOptions, ServerReport } from './server/read-server.ts'
export { scanProject } from './scan/disk/scanner.ts'
export type { Finding, LeftOut, ScanFailure, UnreadCatalogue } from './scan/finding.ts'
export type { Application, ProjectSurvey } from './application/disk/survey.ts'

/**
 * Finds the Yii applications of a project, each with its formatter's config, and the folders of its fixtures.
 * PHP is parsed and never run. An application that cannot be read has an `error` in place of its config.
 *
 * @param folder The root of the project.
 * @param options.encoding The code page of files that are not in UTF-8, such as `windows-1251`.
 * @throws A `FormatlabError` if there is no such folder.
 * @example
 * const { applications, fixtureFolders } = await readProject('shop')
 * applications.map(({ name }) => name) // ['backend', 'frontend', 'console']
 * fixtureFolders // ['common/fixtures']
 */
export async function readProject(folder: string, { encoding }: { encoding?: string } = {}): Promise<ProjectSurvey> {
  return surveyProject(new DiskFiles({ encoding, isConfig: true }), folder)
}
