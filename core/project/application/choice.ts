/** Chooses the application that the user means by a folder. */
import { fileError } from '../../files/decode.ts'
import { describeValue, FormatlabError } from '../../support/errors.ts'
import { didYouMean } from '../../support/names.ts'
import type { Files } from '../files/files.ts'
import { isInside } from '../files/paths.ts'
import { readApplication, type ProjectConfig } from './applications.ts'
import { findApplications, type FoundApplication } from './discovery.ts'
import { Project, rootAbove } from './project.ts'

interface Choice {
  /** The name of an application. */
  app?: string
  locale?: string
}

interface Candidate {
  name: string
  /** It is absent where the application cannot be read. */
  reading?: ProjectConfig
  /** Its settings or its error, on one line. */
  summary: string
}

function applicationsIn(project: Project, folder: string): FoundApplication[] {
  return findApplications(project).filter(
    ({ name, file }) => isInside(file, folder) || name === project.relative(folder),
  )
}

/** A folder such as `backend/` is a part of the project above it. Any other folder is a project of its own. */
function projectOf(files: Files, folder: string): Project {
  const above = new Project(files, rootAbove(files, folder) ?? folder)
  return applicationsIn(above, folder).length > 0 ? above : new Project(files, folder)
}

function applicationsNamed(project: Project, folder: string, app: string): FoundApplication[] {
  const all = findApplications(project)
  const named = all.filter(({ name }) => name === app)
  if (named.length > 0 || all.length === 0) return named
  const names = all.map(({ name }) => name)
  const hint = didYouMean(app, names) || `. It has: ${names.join(', ')}`
  throw new FormatlabError('invalid-argument', `${folder} has no application ${describeValue(app)}${hint}`)
}

function summaryOf({ config }: ProjectConfig): string {
  const settings = Object.entries(config)
    .filter(([key]) => key !== 'messages')
    .map(([key, value]) => `${key} ${JSON.stringify(value)}`)
  return settings.length > 0 ? settings.sort().join(', ') : "Yii's defaults"
}

function readCandidate(project: Project, { name, file }: FoundApplication, locale: string | undefined): Candidate {
  try {
    const reading = readApplication(project, file, locale)
    return { name, reading, summary: summaryOf(reading) }
  } catch (error) {
    if (!(error instanceof FormatlabError)) throw error
    return { name, summary: `cannot be read: ${project.shortenPaths(error.message)}` }
  }
}

/** The config that all the applications have. If they differ, the error lists them. */
function agreedConfig(folder: string, candidates: Candidate[]): ProjectConfig {
  const readings = candidates.flatMap(({ reading }) => reading ?? [])
  const summaries = new Set(candidates.map(({ summary }) => summary))
  const [first] = readings
  if (first && summaries.size === 1) {
    const warnings = new Set(readings.flatMap((reading) => reading.warnings))
    return { ...first, warnings: [...warnings] }
  }
  const problem = first ? 'differ, so choose one with --app' : 'cannot be read. Name a config file instead'
  const list = candidates.map(({ name, summary }) => `\n  ${name}: ${summary}`).join('')
  throw new FormatlabError('invalid-argument', `The applications of ${folder} ${problem}:${list}`)
}

/** Reads the formatter of the application named `app`. Without `app`, all applications of the folder must agree. */
export function chooseApplication(files: Files, folder: string, { app, locale }: Choice): ProjectConfig {
  const project = projectOf(files, folder)
  const found = app === undefined ? applicationsIn(project, folder) : applicationsNamed(project, folder, app)
  const [first] = found
  if (!first) {
    const why = 'it has no Yii application: no web/index.php, yii or config/web.php. Name a config file instead'
    throw fileError(folder, why)
  }
  if (found.length === 1) return readApplication(project, first.file, locale)
  const candidates = found.map((application) => readCandidate(project, application, locale))
  return agreedConfig(folder, candidates)
}
