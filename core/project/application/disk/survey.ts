/** All that a project's folder holds for Formatlab. */
import { FormatlabError } from '../../../support/errors.ts'
import { fileError } from '../../../files/decode.ts'
import { findApplications, readApplication, type ProjectConfig } from '../applications.ts'
import { findFixtureFolders } from '../fixture-folders.ts'
import { Project } from '../project.ts'
import { absolute, type DiskFiles } from '../../files/disk-files.ts'

export type Application = {
  /** What `--app` takes. */
  name: string
  /** Its entry script or its config, from the project's root. */
  file: string
} & ((ProjectConfig & { error?: undefined }) | ({ error: string } & Partial<Record<keyof ProjectConfig, undefined>>))

export interface ProjectSurvey {
  /** The project's folder, with `/` between its parts. */
  root: string
  applications: Application[]
  /** From the root. */
  fixtureFolders: string[]
  /** Whether anything marks it as a project, and not a home folder or a disk. */
  isProject: boolean
}

/** A home folder or a disk is not searched: something must mark a project. */
const MARKS = [
  'composer.json',
  'package.json',
  'formatlab.config.json',
  'tests',
  'fixtures',
  'messages',
  'views',
  'models',
]

export function surveyProject(files: DiskFiles, folder: string): ProjectSurvey {
  const project = new Project(files, absolute(folder))
  const { root } = project
  if (files.kindOf(root) !== 'folder')
    throw fileError(folder, files.kindOf(root) ? 'it is no folder' : 'there is no such folder')
  const applications = findApplications(project).map(({ name, file }): Application => {
    try {
      return { name, file: project.relative(file), ...readApplication(project, file) }
    } catch (error) {
      if (!(error instanceof FormatlabError)) throw error
      return { name, file: project.relative(file), error: error.message.replaceAll(`${root}/`, '') }
    }
  })
  const isProject =
    applications.length > 0 ||
    MARKS.some((name) => files.kindOf(`${root}/${name}`)) ||
    files.list(root).some(({ name }) => name.endsWith('.php'))
  return {
    root,
    applications,
    isProject,
    fixtureFolders: (isProject ? findFixtureFolders(files, root) : []).map((path) => project.relative(path)),
  }
}
