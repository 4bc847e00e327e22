import { resolve } from 'node:path'
import { createDispatch, homeFolder } from '../../electron/handlers/dispatch.ts'
import { OpenProject } from '../../electron/handlers/project.ts'
import { startHost } from '../../electron/host/host.ts'
import { hasDisplay, runInElectron } from '../launch.ts'

export async function open(
  root: string,
  { link, folder }: { link?: string; folder?: string },
  { browser, open: opens, port }: { browser?: boolean; open?: boolean; port?: number },
): Promise<void> {
  const hash = link?.slice(link.indexOf('#')) ?? ''
  if (!browser && opens && port === undefined) {
    const failure = await runInElectron(root, [
      ...(hash ? [hash] : []),
      ...(folder ? [`--project=${resolve(folder)}`] : []),
    ])
    if (!failure) return
    console.error(`${failure.reason}. The workbench runs in the browser instead.`)
    if (failure.hasCrashed) process.exitCode = 1
  }
  const project = new OpenProject(resolve(folder ?? '.'), folder !== undefined)
  const { url } = await startHost(root, createDispatch({ home: homeFolder(), project }), port)
  // Leaving by `exit` lets scratch folders be removed.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit())
  console.log(url + hash)
  // The address is printed, so a browser that does not start is no failure.
  if (opens && hasDisplay()) await (await import('open')).default(url + hash).catch(() => undefined)
}
