/** The app's tabs and commands with their keys. Electron's menu and the page's shortcuts both read these rows. */
import type { MenuCommand } from './contract.ts'

export const TABS = ['Playground', 'Compare', 'Locales', 'Convert', 'Suites', 'Config', 'Data', 'Project'] as const
export type Tab = (typeof TABS)[number]

export interface CommandRow {
  command: MenuCommand
  label: string
  menu: 'File' | 'Edit' | 'View'
  /** The key that is pressed with Ctrl, or with Cmd on macOS. */
  key?: string
}

export const COMMANDS: CommandRow[] = [
  { command: 'open-project', label: 'Open Project…', menu: 'File', key: 'Shift+O' },
  { command: 'open-suite', label: 'Open Suite…', menu: 'File' },
  { command: 'import-config', label: 'Import Config…', menu: 'File', key: 'O' },
  { command: 'save-config', label: 'Save Config', menu: 'File', key: 'S' },
  { command: 'export-json', label: 'Export Config as JSON…', menu: 'File' },
  { command: 'export-php', label: 'Export Config as PHP…', menu: 'File' },
  { command: 'pin', label: 'Pin Case to Suite', menu: 'File', key: 'Shift+S' },
  { command: 'copy-result', label: 'Copy Result', menu: 'Edit', key: 'Shift+Y' },
  { command: 'copy-link', label: 'Copy Link to Case', menu: 'Edit', key: 'Shift+L' },
  ...TABS.map((tab, index): CommandRow => ({
    command: `tab:${tab}`,
    label: tab,
    menu: 'View',
    key: String(index + 1),
  })),
]
