/** Shows the project, the configs and the suites that the user has dropped on the window or passed as arguments. */
import type { GivenFile } from '../../electron/contract.ts'
import { invoke } from '../services/bridge.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import { loadConfigs, loadSuites } from './lazy-stores.ts'

/** A suite that is opened again, unchanged, is not saved a second time. */
async function showSuite({ name, cases }: Extract<GivenFile, { kind: 'suite' }>): Promise<void> {
  const session = useSession()
  const suites = await loadSuites()
  const json = JSON.stringify(cases)
  const same = suites.all.find((saved) => saved.name === name && JSON.stringify(saved.content) === json)
  if (same) session.suiteId = same.id
  else await suites.create(name, cases)
  session.tab = 'Suites'
}

async function show(file: GivenFile): Promise<void> {
  if (file.kind === 'unreadable') return useNotices().fail(file.message)
  if (file.kind === 'suite') return showSuite(file)
  const configs = await loadConfigs()
  configs.adoptImported(file)
}

export function showWhatWasGiven(): Promise<void> {
  const showAll = useNotices().guarded(async () => {
    if (await invoke('project:chosen', {})) useSession().tab = 'Project'
    for (const file of await invoke('given:take', {})) await show(file)
  })
  return showAll()
}
