/** Finds all that a project's folder holds for Formatlab: its applications and its fixtures. */
import { FormatlabError } from '../../../support/errors.ts'
import { fileError } from '../../../files/decode.ts'
import { readApplication, type ProjectConfig } from '../applications.ts'
import { findApplications, isOtherFrameworksScript, type FoundApplication } from '../discovery.ts'
import { findFixtureFolders } from '../fixture-folders.ts'
import { Project } from '../project.ts'
import { absolute, type DiskFiles } from '../../files/disk-files.ts'

interface ReadableApplication extends ProjectConfig {
  /** It is absent, since the application could be read. */
  error?: undefined
}

interface UnreadableApplication extends Partial<Record<keyof ProjectConfig, undefined>> {
  /** Why the application's config cannot be read, with the file and the line where they are known. */
  error: string
}

/**
 * A Yii application of a project. It has either an `error`, or the `config`, `places` and `warnings` of its formatter.
 */
export type Application = {
  /** The name that `readConfig()` takes as `app` and the command as `--app`, such as `frontend` or `console`. */
  name: string
  /** The path of its entry script, or else of its config, from the project's root. */
  file: string
} & (ReadableApplication | UnreadableApplication)

/** What `readProject()` finds in a folder. */
export interface ProjectSurvey {
  /** The absolute path of the project's folder, with `/` between its parts. */
  root: string
  /** Its Yii applications, with the consoles last. */
  applications: Application[]
  /** The paths of the folders that hold fixtures, from the root. */
  fixtureFolders: string[]
  /** Whether anything marks the folder as a project. If nothing does, it is not searched for fixtures. */
  isProject: boolean
}

/** One of these files or folders marks a project. That keeps a home folder or a whole disk from being searched. */
const PROJECT_MARKS = [
  'composer.json',
  'package.json',
  'formatlab.config.json',
  'tests',
  'fixtures',
  'messages',
  'views',
  'models',
]

function describeApplication(project: Project, { name, file }: FoundApplication): Application {
  const identity = { name, file: project.relative(file) }
  try {
    return { ...identity, ...readApplication(project, file) }
  } catch (error) {
    if (!(error instanceof FormatlabError)) throw error
    return { ...identity, error: project.shortenPaths(error.message) }
  }
}

function looksLikeProject({ files, root }: Project): boolean {
  if (PROJECT_MARKS.some((name) => files.kindOf(`${root}/${name}`))) return true
  return files.list(root).some(({ name }) => name.endsWith('.php'))
}

export function surveyProject(files: DiskFiles, folder: string): ProjectSurvey {
  const root = absolute(folder)
  const kind = files.kindOf(root)
  if (kind === undefined) throw fileError(folder, 'there is no such folder')
  if (kind === 'file') throw fileError(folder, 'it is no folder')
  const project = new Project(files, root)
  const described = findApplications(project).map((found) => describeApplication(project, found))
  const applications = described.filter(
    ({ error, file }) => !error || !isOtherFrameworksScript(project, `${root}/${file}`),
  )
  const isProject = described.length > 0 || looksLikeProject(project)
  const fixtureFolders = isProject ? findFixtureFolders(files, root) : []
  return { root, applications, isProject, fixtureFolders: fixtureFolders.map((path) => project.relative(path)) }
}
