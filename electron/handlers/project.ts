/** Opening and reading the project, and comparing it on two servers. */
import type { Handlers, ProjectView } from '../contract.ts'
import { dialogsOf, type HandlerContext } from './context.ts'

type ProjectChannel = 'project:read' | 'project:open' | 'project:chosen' | 'project:server' | 'project:compare'

const NO_PROJECT: ProjectView = {
  root: '',
  name: '',
  revision: 'none',
  applications: [],
  fixtureFolders: [],
  isProject: false,
}

export function projectHandlers(context: HandlerContext): Handlers<ProjectChannel> {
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

    'project:server'() {
      const { folder, isNamed } = project
      return folder === undefined ? {} : lanes.project.run('projectServer', { folder, isNamed })
    },

    'project:compare'(servers) {
      // The page shows one comparison, so any that is still running is no longer wanted.
      lanes.compare.cancel()
      const { folder, isNamed } = project
      return folder === undefined ? null : lanes.compare.run('compare', { folder, isNamed, ...servers })
    },
  }
}
