/** Reading the open project's server, and comparing the project on two servers. */
import { existsSync } from 'node:fs'
import { messageOf } from '../../core/entries/basics.ts'
import type { Change } from '../../core/entries/comparison.ts'
import { parseConfig } from '../../core/entries/config.ts'
import { compareProject, readServer, serverFolderOf } from '../../core/entries/servers.ts'
import type { Config, Yii2Config } from '../../core/index.ts'
import type { ListedChange, ProjectChanges, ProjectServer, Request } from '../contract.ts'
import type { Report } from './protocol.ts'
import { maySearch, type ProjectInput } from './survey.ts'

/** A file that cannot be read is an answer and not a failure, since the rest of the project can still be shown. */
export async function projectServer(input: ProjectInput): Promise<ProjectServer> {
  // `readServer` would take a folder that has been deleted for the name of an image.
  if (!existsSync(input.folder) || !(await maySearch(input))) return {}
  try {
    return { report: await readServer(serverFolderOf(input.folder)) }
  } catch (error) {
    return { problem: messageOf(error) }
  }
}

/** A config may hold Yii's whole catalogue, and thousands of changes share a few configs, so each is sent only once. */
function withSharedConfigs(changes: Change[]): Pick<ProjectChanges, 'changes' | 'configs'> {
  const configs: Config[] = []
  const indexByJson = new Map<string, number>()
  const listed = changes.map((change): ListedChange => {
    const { config = {}, ...input } = change.case
    const json = JSON.stringify(config)
    if (!indexByJson.has(json)) {
      indexByJson.set(json, configs.length)
      configs.push(config)
    }
    return { ...change, case: input, configIndex: indexByJson.get(json)! }
  })
  return { changes: listed, configs }
}

/** Gives `null` for a folder that is not taken for a project. */
export async function compare(
  input: ProjectInput & Request<'project:compare'>,
  report: Report,
): Promise<ProjectChanges | null> {
  const { folder } = input
  const from = parseConfig(input.from) as Yii2Config
  const to = parseConfig(input.to) as Yii2Config
  if (!(await maySearch(input))) return null
  report({ label: 'Listing the files' })
  const onProgress = (done: number, total: number): void => report({ label: 'Comparing', done, total })
  const result = await compareProject(folder, { from, to, relativeTo: folder, onProgress })
  return { ...result, ...withSharedConfigs(result.changes) }
}
