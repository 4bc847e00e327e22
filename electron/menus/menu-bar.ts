/** The menu bar. */
import type { MenuItemConstructorOptions as Item } from 'electron'
import { COMMANDS, type CommandRow } from '../commands.ts'
import type { MenuCommand } from '../contract.ts'
import type { ZoomChange } from '../shell/appearance.ts'
import { THEMES, type Theme } from '../shell/preferences.ts'

/** What the menu shows, and what its items do. */
export interface MenuModel {
  isMac: boolean
  recentProjects: string[]
  theme: Theme
  send: (command: MenuCommand) => void
  openRecent: (folder: string) => void
  clearRecent: () => void
  setTheme: (theme: Theme) => void
  zoom: (change: ZoomChange) => void
  /** `page` is a page of the manual, such as `desktop.html#keys`. */
  openManual: (page: string) => void
  openDataFolder: () => void
  showAbout: () => void
}

const SEPARATOR: Item = { type: 'separator' }
const THEME_LABELS: Record<Theme, string> = { system: 'System', light: 'Light', dark: 'Dark' }

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }))

/** An item has only one key, so each further key is a hidden copy of it. */
function withKeys(item: Item, [key, ...otherKeys]: string[]): Item[] {
  return [{ ...item, accelerator: key }, ...otherKeys.map((accelerator) => ({ ...item, accelerator, visible: false }))]
}

function commandItems(menu: CommandRow['menu'], { send }: MenuModel): Item[] {
  return COMMANDS.filter((row) => row.menu === menu).map(({ command, label, key }) => ({
    label,
    accelerator: key && `CmdOrCtrl+${key}`,
    click: () => send(command),
  }))
}

function recentMenu({ recentProjects, openRecent, clearRecent }: MenuModel): Item {
  const projects = recentProjects.map((folder) => ({
    // A single `&` would mark the next letter as the item's key.
    label: folder.replaceAll('&', '&&'),
    click: () => openRecent(folder),
  }))
  const clear = { label: 'Clear Recent', enabled: projects.length > 0, click: clearRecent }
  return { label: 'Open Recent', submenu: [...projects, SEPARATOR, clear] }
}

function fileMenu(model: MenuModel): Item {
  const [openProject, ...others] = commandItems('File', model)
  const leave: Item = { role: model.isMac ? 'close' : 'quit' }
  return { label: '&File', submenu: [openProject!, recentMenu(model), ...others, SEPARATOR, leave] }
}

/** Without these roles, copy and paste do not work on macOS. */
function editMenu(model: MenuModel): Item {
  const submenu = [
    ...roles('undo', 'redo'),
    SEPARATOR,
    ...roles('cut', 'copy', 'paste', 'selectAll'),
    SEPARATOR,
    ...commandItems('Edit', model),
  ]
  return { label: '&Edit', submenu }
}

/** Electron's own roles for zooming know only one key each, and do not tell the app, which has to remember the zoom. */
function zoomItems({ zoom }: MenuModel): Item[] {
  return [
    ...withKeys({ label: 'Zoom In', click: () => zoom('in') }, ['CmdOrCtrl+=', 'CmdOrCtrl+Plus', 'CmdOrCtrl+numadd']),
    ...withKeys({ label: 'Zoom Out', click: () => zoom('out') }, ['CmdOrCtrl+-', 'CmdOrCtrl+numsub']),
    ...withKeys({ label: 'Actual Size', click: () => zoom('reset') }, ['CmdOrCtrl+0', 'CmdOrCtrl+num0']),
  ]
}

function viewMenu(model: MenuModel): Item {
  const themes = THEMES.map((theme): Item => ({
    type: 'radio',
    label: THEME_LABELS[theme],
    checked: theme === model.theme,
    click: () => model.setTheme(theme),
  }))
  const developerKey = model.isMac ? 'Cmd+Alt+I' : 'Ctrl+Shift+I'
  const submenu = [
    ...commandItems('View', model),
    SEPARATOR,
    { label: 'Theme', submenu: themes },
    ...zoomItems(model),
    ...roles('togglefullscreen'),
    SEPARATOR,
    ...roles('reload'),
    ...withKeys({ role: 'toggleDevTools', label: 'Developer Tools' }, [developerKey, 'F12']),
  ]
  return { label: '&View', submenu }
}

function helpMenu({ openManual, openDataFolder, showAbout }: MenuModel): Item {
  const submenu = [
    { label: 'Manual', accelerator: 'F1', click: () => openManual('index.html') },
    { label: 'Keyboard Shortcuts', click: () => openManual('desktop.html#keys') },
    { label: 'Open Data Folder', click: openDataFolder },
    SEPARATOR,
    { label: 'About Formatlab', click: showAbout },
  ]
  return { role: 'help', label: '&Help', submenu }
}

export function menuBarTemplate(model: MenuModel): Item[] {
  const menus = [fileMenu(model), editMenu(model), viewMenu(model)]
  // Only macOS has an app menu, and a Window menu whose items do something.
  if (model.isMac) return [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, helpMenu(model)]
  return [...menus, helpMenu(model)]
}
