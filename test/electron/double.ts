/** The one stand-in for Electron. Each part is typed by Electron's own declarations. */
import { EventEmitter } from 'node:events'
import type * as Electron from 'electron'
import { vi } from 'vitest'

const mocks = <T, K extends keyof T = keyof T>(...names: K[]) =>
  Object.fromEntries(names.map((name) => [name, vi.fn()])) as {
    [N in K]: ReturnType<typeof vi.fn<Extract<T[N], (...args: never[]) => unknown>>>
  }

export function electronDouble() {
  const ready = deferred()
  let isReady = false
  const app = Object.assign(
    new EventEmitter(),
    mocks<Electron.App>(
      'setName',
      'setPath',
      'quit',
      'exit',
      'enableSandbox',
      'setAsDefaultProtocolClient',
      'isDefaultProtocolClient',
    ),
    {
      requestSingleInstanceLock: vi.fn<Electron.App['requestSingleInstanceLock']>(() => true),
      whenReady: () => ready.promise,
      isReady: () => isReady,
      isPackaged: false,
    } satisfies Partial<Electron.App>,
  )

  const windows: BrowserWindow[] = []
  class BrowserWindow
    extends EventEmitter
    implements
      Pick<
        Electron.BrowserWindow,
        'loadURL' | 'getNormalBounds' | 'isMaximized' | 'isDestroyed' | 'isMinimized' | 'focus' | 'show'
      >
  {
    webContents = Object.assign(
      new EventEmitter(),
      mocks<Electron.WebContents>('setWindowOpenHandler', 'send', 'isLoadingMainFrame'),
    )
    loadURL = vi.fn<Electron.BrowserWindow['loadURL']>(() => Promise.resolve())
    show = vi.fn()
    focus = vi.fn()
    getNormalBounds = () => ({ x: 10, y: 20, width: 1000, height: 700 })
    isMaximized = () => false
    isDestroyed = vi.fn(() => false)
    isMinimized = () => false

    constructor(readonly options: Electron.BrowserWindowConstructorOptions) {
      super()
      if (!isReady) throw new Error('Cannot create BrowserWindow before app is ready')
      windows.push(this)
      app.emit('web-contents-created', {}, this.webContents)
    }
  }

  const module = {
    app,
    BrowserWindow,
    protocol: mocks<Electron.Protocol>('registerSchemesAsPrivileged', 'handle'),
    ipcMain: mocks<Electron.IpcMain>('handle'),
    ipcRenderer: mocks<Electron.IpcRenderer>('invoke', 'on'),
    contextBridge: mocks<Electron.ContextBridge>('exposeInMainWorld'),
    dialog: mocks<Electron.Dialog>('showOpenDialog', 'showSaveDialog', 'showErrorBox'),
    clipboard: mocks<Electron.Clipboard>('writeText'),
    Menu: mocks<typeof Electron.Menu>('buildFromTemplate', 'setApplicationMenu'),
    session: { defaultSession: mocks<Electron.Session>('setPermissionRequestHandler', 'setPermissionCheckHandler') },
    screen: {
      getAllDisplays: vi.fn(() => [
        { workArea: { x: 0, y: 0, width: 1920, height: 1080 } } satisfies Partial<Electron.Display>,
      ]),
    },
    nativeTheme: { shouldUseDarkColors: false } satisfies Partial<Electron.NativeTheme>,
  }
  async function becomeReady() {
    isReady = true
    ready.resolve()
    await ready.promise
  }
  return { ...module, module, windows, becomeReady }
}

function deferred() {
  let resolve!: () => void
  return { promise: new Promise<void>((done) => (resolve = done)), resolve }
}
