/** The open project. It comes from the command line or a dialog, and the page knows its folders only by their names in it. */
import { randomUUID } from 'node:crypto'
import { basename, join, resolve } from 'node:path'
import { messageOf, describeValue } from '../../core/entries/basics.ts'
import { emptyReport } from '../../core/entries/findings.ts'
import {
  DiskFiles,
  loadScanner,
  loadSurvey,
  type ProjectSurvey,
  type Scanner,
  type ScanReport,
} from '../../core/entries/node.ts'
import { FormatlabError } from '../../core/index.ts'
import type { Handlers, ProjectView } from '../contract.ts'
import type { Dialogs } from './files.ts'

export class OpenProject {
  private isNamed: boolean
  private scanner: Scanner | undefined
  private last: { files: DiskFiles; view: ProjectView } | undefined

  /** `isChosen` where the user named it, and it is not just the working folder. */
  constructor(
    public folder: string,
    private isChosen = false,
  ) {
    this.isNamed = isChosen
  }

  open(folder: string, isChosen = true): void {
    ;[this.folder, this.isChosen, this.last, this.scanner] = [resolve(folder), isChosen, undefined, undefined]
    this.isNamed = true
  }

  /** Reads the project again only if a file that it looked at has changed. */
  async view(): Promise<ProjectView> {
    if (this.last && !this.last.files.hasChanged()) return this.last.view
    const survey = await loadSurvey()
    const files = new DiskFiles({ isConfig: true })
    let found: ProjectSurvey & { problem?: string }
    try {
      found = survey(files, this.folder)
    } catch (error) {
      found = { root: this.folder, applications: [], fixtureFolders: [], isProject: false, problem: messageOf(error) }
    }
    return (this.last = { files, view: { ...found, name: basename(this.folder), revision: randomUUID() } }).view
  }

  /** A working folder that nothing marks as a project is not searched. */
  async scan(): Promise<ScanReport> {
    const { folder } = this
    if (!this.isNamed && !(await this.view()).isProject) return emptyReport()
    const Made = await loadScanner()
    return (this.scanner ??= new Made({ from: folder, remembers: true })).run([folder])
  }

  /** Whether the page should turn to it, which it does once. */
  takeChosen(): boolean {
    const { isChosen } = this
    this.isChosen = false
    return isChosen
  }

  async fixtureFolder(name: string): Promise<string> {
    if ((await this.view()).fixtureFolders.includes(name)) return join(this.folder, name)
    throw new FormatlabError('invalid-argument', `The project has no fixtures folder ${describeValue(name)}`)
  }
}

export const projectHandlers = (
  dialogs: Dialogs,
  project: OpenProject,
): Handlers<'project:read' | 'project:scan' | 'project:open' | 'project:chosen'> => ({
  async 'project:read'({ revision }) {
    const view = await project.view()
    return view.revision === revision ? null : view
  },
  async 'project:open'() {
    const folder = await dialogs.open('Open a project', 'folder')
    if (folder === undefined) return null
    project.open(folder, false)
    return project.view()
  },
  'project:scan': () => project.scan(),
  'project:chosen': () => project.takeChosen(),
})
