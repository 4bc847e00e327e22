import type { MenuItemConstructorOptions } from 'electron'
import { COMMANDS, type CommandRow } from '../commands.ts'
import type { MenuCommand } from '../contract.ts'

type Item = MenuItemConstructorOptions

const LINE: Item = { type: 'separator' }
const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }))

export function menuTemplate(send: (command: MenuCommand) => void, isMac: boolean): Item[] {
  const items = (menu: CommandRow['menu']): Item[] =>
    COMMANDS.filter((row) => row.menu === menu).map(({ command, label, key }) => ({
      label,
      accelerator: key && `CmdOrCtrl+${key}`,
      click: () => send(command),
    }))
  return [
    ...(isMac ? roles('appMenu') : []),
    { label: '&File', submenu: [...items('File'), LINE, ...roles(isMac ? 'close' : 'quit')] },
    // Without these roles, copy and paste do not work on macOS.
    {
      label: '&Edit',
      submenu: [...roles('undo', 'redo'), LINE, ...roles('cut', 'copy', 'paste', 'selectAll'), LINE, ...items('Edit')],
    },
    {
      label: '&View',
      submenu: [...items('View'), LINE, ...roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen')],
    },
    ...roles('windowMenu'),
    { role: 'help', submenu: roles('about') },
  ]
}
