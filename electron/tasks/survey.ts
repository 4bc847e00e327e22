/** Reading a project's applications and fixtures folders. */
import { randomUUID } from 'node:crypto'
import { basename, join } from 'node:path'
import { describeValue, messageOf } from '../../core/entries/basics.ts'
import { DiskFiles, loadSurvey, type ProjectSurvey } from '../../core/entries/node.ts'
import type { ProjectView } from '../contract.ts'

let last: { folder: string; files: DiskFiles; view: ProjectView } | undefined

async function read(files: DiskFiles, folder: string): Promise<ProjectSurvey & { problem?: string }> {
  const surveyProject = await loadSurvey()
  try {
    return surveyProject(files, folder)
  } catch (error) {
    return { root: folder, applications: [], fixtureFolders: [], isProject: false, problem: messageOf(error) }
  }
}

/** The project is read again only if a file that the last reading looked at has changed. */
export async function survey(folder: string): Promise<ProjectView> {
  if (last?.folder === folder && !last.files.hasChanged()) return last.view
  const files = new DiskFiles({ isConfig: true })
  const view = { ...(await read(files, folder)), name: basename(folder), revision: randomUUID() }
  last = { folder, files, view }
  return view
}

/** Gives `null` if the project is still at the revision that the page has. */
export async function surveyIfChanged(input: { folder: string; revision?: string }): Promise<ProjectView | null> {
  const view = await survey(input.folder)
  return view.revision === input.revision ? null : view
}

export interface ProjectInput {
  folder: string
  /** Whether the user has asked for this folder. */
  isNamed: boolean
}

/** A folder that the user has not named may be a home folder, so it is searched only if it looks like a project. */
export async function maySearch({ folder, isNamed }: ProjectInput): Promise<boolean> {
  return isNamed || (await survey(folder)).isProject
}

/** The path of a fixtures folder. The page may name only a folder that the survey lists. */
export async function listedFolder({ project, name }: { project: string; name: string }): Promise<string> {
  const { fixtureFolders } = await survey(project)
  if (!fixtureFolders.includes(name)) throw new Error(`The project has no fixtures folder ${describeValue(name)}`)
  return join(project, name)
}
