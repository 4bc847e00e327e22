/** Opening and reading the project. */
import type { Handlers, ProjectView } from '../contract.ts'
import { dialogsOf, type HandlerContext } from './context.ts'

const NO_PROJECT: ProjectView = {
  root: '',
  name: '',
  revision: 'none',
  applications: [],
  fixtureFolders: [],
  isProject: false,
}

export function projectHandlers(context: HandlerContext): Handlers<'project:read' | 'project:open' | 'project:chosen'> {
  const { project, lanes } = context
  return {
    'project:read'({ revision }) {
      if (project.folder !== undefined) return lanes.project.run('survey', { folder: project.folder, revision })
      return revision === NO_PROJECT.revision ? null : NO_PROJECT
    },

    async 'project:open'() {
      const folder = await dialogsOf(context).open('Open a project', 'folder')
      if (folder === undefined) return null
      project.open(folder, { show: false })
      return lanes.project.run('survey', { folder })
    },

    'project:chosen': () => project.takeShouldBeShown(),
  }
}
