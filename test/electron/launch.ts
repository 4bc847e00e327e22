/** Starts the shell against the stand-in for Electron. */
import type { MenuItemConstructorOptions as Item } from 'electron'
import { vi } from 'vitest'
import { root, scratch } from '../support/command.ts'
import { electronDouble } from './double.ts'

interface LaunchOptions {
  home?: string
  args?: string[]
  isPackaged?: boolean
  /** Changes the stand-in before the app starts. */
  prepare?: (electron: ReturnType<typeof electronDouble>) => void
}

const APP_FRAME = { url: 'formatlab://app/', parent: null }

const flatten = (items: Item[]): Item[] => items.flatMap((item) => [item, ...flatten((item.submenu ?? []) as Item[])])

export async function launch({ home = scratch(), args = [], isPackaged = false, prepare }: LaunchOptions = {}) {
  const electron = electronDouble()
  electron.app.isPackaged = isPackaged
  prepare?.(electron)
  vi.resetModules()
  vi.doMock('electron', () => electron.module)
  vi.stubEnv('FORMATLAB_HOME', home)
  const { startApp } = await import('../../electron/shell/app.ts')
  const { argv } = process
  process.argv = ['formatlab', ...args]
  startApp(root)
  process.argv = argv

  const callsBeforeReady = {
    registerSchemes: electron.protocol.registerSchemesAsPrivileged.mock.calls.length,
    handle: electron.protocol.handle.mock.calls.length,
  }
  await electron.becomeReady()
  // The handlers are loaded late, and must have met this stand-in before another takes its place.
  await vi.dynamicImportSettled()
  const window = electron.windows[0]!

  /** Sends a request as the page does. */
  function call(channel: string, request: unknown, senderFrame: object | null = APP_FRAME) {
    const [, handler] = electron.ipcMain.handle.mock.calls[0]!
    return handler({ senderFrame } as never, channel, request)
  }

  /** Every item of the menu that was built last, at any depth. */
  const menuItems = () => flatten(electron.Menu.buildFromTemplate.mock.lastCall![0] as Item[])

  function clickMenu(label: string) {
    const click = menuItems().find((item) => item.label === label)!.click as () => void
    click()
  }

  const sentCommands = () => window.webContents.send.mock.calls.map(([, command]) => command)
  return { ...electron, callsBeforeReady, home, window, call, menuItems, clickMenu, sentCommands }
}
