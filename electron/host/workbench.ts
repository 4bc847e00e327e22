/** Puts the handlers and the loopback host together, for the workbench in a browser. */
import { createDispatch } from '../handlers/dispatch.ts'
import { homeFolder } from '../home.ts'
import { OpenProject } from '../open-project.ts'
import { forkedProcess } from '../tasks/processes.ts'
import { startHost } from './host.ts'

interface WorkbenchOptions {
  /** The package's folder. */
  root: string
  /** The project, if the user has named one. By default it is the working folder. */
  folder?: string
  /** A config or a suite to open. */
  file?: string
  port?: number
}

/** Gives the address to open. */
export async function serveWorkbench({ root, folder, file, port }: WorkbenchOptions): Promise<string> {
  const isNamed = folder !== undefined
  const dispatch = createDispatch({
    home: homeFolder(),
    project: new OpenProject(folder ?? process.cwd(), { isNamed, show: isNamed }),
    givenFiles: file === undefined ? [] : [file],
    startProcess: forkedProcess(root),
  })
  const { url } = await startHost(root, dispatch, port)
  return url
}
