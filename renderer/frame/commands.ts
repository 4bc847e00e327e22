/** Runs the app's commands, from Electron's menu or from keys in a browser. */
import { COMMANDS, type CommandRow, type Tab } from '../../electron/commands.ts'
import type { MenuCommand } from '../../electron/contract.ts'
import { usePlayground } from '../playground/store.ts'
import { desktop } from '../services/bridge.ts'
import { useNotices } from '../services/notices.ts'
import { projectSwitches } from '../services/project-switches.ts'
import { useSession } from '../services/session.ts'
import { showWhatWasGiven } from './arrivals.ts'
import { loadConfigs, loadSuites } from './lazy-stores.ts'

function showTab(tab: Tab): void {
  useSession().tab = tab
}

/** A browser cannot name a folder, so there the Project tab says how to open one. */
async function openProject(): Promise<void> {
  if (!desktop) return showTab('Project')
  const { useProject } = await import('../project/store.ts')
  await useProject().open()
}

async function openSuite(): Promise<void> {
  showTab('Suites')
  await (await loadSuites()).importFile()
}

function followProjectSwitch(): Promise<void> {
  projectSwitches.value++
  return showWhatWasGiven()
}

/** The action of each command. In a command such as `tab:Config`, the part after the colon is the action's argument. */
const ACTIONS: Record<string, (argument: string) => unknown> = {
  tab: (tab) => showTab(tab as Tab),
  link: (link) => useSession().openLink(link),
  'open-project': openProject,
  'open-suite': openSuite,
  'project-chosen': followProjectSwitch,
  'files-given': showWhatWasGiven,
  'import-config': async () => (await loadConfigs()).importFile(),
  'save-config': async () => (await loadConfigs()).saveCurrent(),
  'export-json': async () => (await loadConfigs()).exportAs('json'),
  'export-php': async () => (await loadConfigs()).exportAs('php'),
  pin: async () => (await loadSuites()).pin(),
  'copy-result': () => usePlayground().copyAs('result'),
  'copy-link': () => usePlayground().copyAs('link'),
}

function run(command: MenuCommand): unknown {
  const [name = '', ...argument] = command.split(':')
  return ACTIONS[name]?.(argument.join(':'))
}

function commandOfKey(event: KeyboardEvent): CommandRow | undefined {
  const hasModifier = event.ctrlKey || event.metaKey
  if (!hasModifier || event.altKey) return undefined
  const letter = event.code.replace(/^(Key|Digit)/, '')
  const key = event.shiftKey ? `Shift+${letter}` : letter
  return COMMANDS.find((row) => row.key === key)
}

export function listenForCommands(): void {
  const runGuarded = useNotices().guarded(run)
  if (desktop) return desktop.onCommand((command) => void runGuarded(command))
  addEventListener('keydown', (event) => {
    const row = commandOfKey(event)
    if (!row) return
    event.preventDefault()
    void runGuarded(row.command)
  })
}
