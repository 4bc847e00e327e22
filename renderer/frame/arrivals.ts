/** Shows the project, the configs and the suites that the user has dropped on the window or passed as arguments. */
import type { GivenFile } from '../../electron/contract.ts'
import { invoke } from '../services/bridge.ts'
import { freeNameAmong } from '../services/documents.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'

async function showConfig({ name, config, omissions }: Extract<GivenFile, { kind: 'config' }>): Promise<void> {
  const configs = (await import('../config/store.ts')).useConfigs()
  // The store may be too new to have its list, and a name that is taken would make Save overwrite that config.
  const { documents } = await invoke('documents:list', { kind: 'configs' })
  const stem = name.replace(/\.\w+$/, '')
  configs.adopt(config, freeNameAmong(documents, stem), `Imported ${name}`)
  configs.omissions = omissions
  useSession().tab = 'Config'
}

/** A suite that is opened again, unchanged, is not saved a second time. */
async function showSuite({ name, cases }: Extract<GivenFile, { kind: 'suite' }>): Promise<void> {
  const session = useSession()
  const suites = (await import('../suites/store.ts')).useSuites()
  const { documents } = await invoke('documents:list', { kind: 'suites' })
  const json = JSON.stringify(cases)
  const same = documents.find((saved) => saved.name === name && JSON.stringify(saved.content) === json)
  if (same) session.suiteId = same.id
  else await suites.create(freeNameAmong(documents, name), cases)
  session.tab = 'Suites'
}

async function show(file: GivenFile): Promise<void> {
  if (file.kind === 'config') await showConfig(file)
  else if (file.kind === 'suite') await showSuite(file)
  else useNotices().fail(file.message)
}

export function showWhatWasGiven(): Promise<void> {
  const showAll = useNotices().guarded(async () => {
    if (await invoke('project:chosen', {})) useSession().tab = 'Project'
    for (const file of await invoke('given:take', {})) await show(file)
  })
  return showAll()
}
