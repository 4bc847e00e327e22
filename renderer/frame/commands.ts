/** Runs the app's commands, from Electron's menu or from keys in a browser. */
import { COMMANDS, type Tab } from '../../electron/commands.ts'
import type { MenuCommand } from '../../electron/contract.ts'
import { useConfigs } from '../config/store.ts'
import { useData } from '../data/store.ts'
import { usePlayground } from '../playground/store.ts'
import { useProject } from '../project/store.ts'
import { useSuites } from '../suites/store.ts'
import { desktop } from '../services/bridge.ts'
import { useSession } from '../services/session.ts'

export function listenForCommands(): void {
  const [session, playground, configs, suites] = [useSession(), usePlayground(), useConfigs(), useSuites()]
  const actions: Record<string, (argument: string) => unknown> = {
    tab: (tab) => (session.tab = tab as Tab),
    link: session.openLink,
    'open-project': () => (desktop ? useProject().open() : (session.tab = 'Project')),
    'project-chosen': () => Promise.all([useProject().turnToChosen(), useData().reset()]),
    'import-config': () => configs.importFile(),
    'save-config': () => configs.saveCurrent(),
    'export-json': () => configs.exportAs('json'),
    'export-php': () => configs.exportAs('php'),
    pin: () => suites.pin(),
    'copy-result': () => playground.copyAs('result'),
    'copy-link': () => playground.copyAs('link'),
  }
  const run = (command: MenuCommand): void =>
    void actions[command.split(':')[0]!]?.(command.slice(command.indexOf(':') + 1))
  if (desktop) return desktop.onCommand(run)

  addEventListener('keydown', (event) => {
    const key = (event.shiftKey ? 'Shift+' : '') + event.code.replace(/^(Key|Digit)/, '')
    const row = (event.ctrlKey || event.metaKey) && !event.altKey && COMMANDS.find((candidate) => candidate.key === key)
    if (!row) return
    event.preventDefault()
    run(row.command)
  })
}
