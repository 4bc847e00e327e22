/** The one stand-in for Electron. Each part is typed by Electron's own declarations. */
import { EventEmitter } from 'node:events'
import type * as Electron from 'electron'
import { vi, type Mock } from 'vitest'
import { execute } from '../../electron/tasks/execute.ts'
import type { TaskRequest } from '../../electron/tasks/protocol.ts'

type MocksOf<T> = { [Name in keyof T]: Mock<Extract<T[Name], (...args: never[]) => unknown>> }

/** Makes a mock for each named method of one of Electron's types. */
function mocks<T>(...names: (keyof T)[]) {
  return Object.fromEntries(names.map((name) => [name, vi.fn()])) as MocksOf<T>
}

const emitterWith = <T extends object>(members: T) => Object.assign(new EventEmitter(), members)

/** Runs the tasks in the test's own process. */
function forkUtilityProcess() {
  const child = emitterWith({
    postMessage: (request: TaskRequest) => void execute(request, (message) => child.emit('message', message)),
  })
  return child
}

export function electronDouble() {
  let isReady = false
  let resolveReady: () => void
  const ready = new Promise<void>((resolve) => {
    resolveReady = resolve
  })
  const app = emitterWith({
    ...mocks<Electron.App>(
      'setName',
      'setPath',
      'quit',
      'exit',
      'enableSandbox',
      'setAsDefaultProtocolClient',
      'isDefaultProtocolClient',
      'setAboutPanelOptions',
      'getSystemLocale',
    ),
    requestSingleInstanceLock: vi.fn<Electron.App['requestSingleInstanceLock']>(() => true),
    getPreferredSystemLanguages: () => [],
    whenReady: () => ready,
    isReady: () => isReady,
    isPackaged: false as boolean,
  })

  const windows: BrowserWindow[] = []
  class BrowserWindow extends EventEmitter {
    static getAllWindows = () => windows

    webContents = emitterWith(
      mocks<Electron.WebContents>('setWindowOpenHandler', 'send', 'isLoadingMainFrame', 'reload', 'setZoomLevel'),
    )
    loadURL = vi.fn<Electron.BrowserWindow['loadURL']>(() => Promise.resolve())
    getBounds = vi.fn<Electron.BrowserWindow['getBounds']>(() => ({ x: 10, y: 20, width: 1000, height: 700 }))
    setTitle = vi.fn<Electron.BrowserWindow['setTitle']>()
    show = vi.fn()
    focus = vi.fn()
    maximize = vi.fn()
    isMaximized = vi.fn(() => false)
    isDestroyed = () => false
    isMinimized = () => false
    isFullScreen = () => false

    constructor(readonly options: Electron.BrowserWindowConstructorOptions) {
      super()
      if (!isReady) throw new Error('Cannot create BrowserWindow before app is ready')
      windows.push(this)
      app.emit('browser-window-created', {}, this)
    }
  }

  const display = { workArea: { x: 0, y: 0, width: 1920, height: 1080 } } satisfies Partial<Electron.Display>
  const module = {
    app,
    BrowserWindow,
    protocol: mocks<Electron.Protocol>('registerSchemesAsPrivileged', 'handle'),
    ipcMain: mocks<Electron.IpcMain>('handle', 'on'),
    ipcRenderer: mocks<Electron.IpcRenderer>('invoke', 'on', 'send'),
    contextBridge: mocks<Electron.ContextBridge>('exposeInMainWorld'),
    webUtils: mocks<Electron.WebUtils>('getPathForFile'),
    dialog: mocks<Electron.Dialog>('showOpenDialog', 'showSaveDialog', 'showErrorBox', 'showMessageBox'),
    clipboard: mocks<Electron.Clipboard>('writeText'),
    shell: mocks<Electron.Shell>('openPath', 'showItemInFolder'),
    Menu: mocks<typeof Electron.Menu>('buildFromTemplate', 'setApplicationMenu'),
    session: { defaultSession: mocks<Electron.Session>('setPermissionRequestHandler', 'setPermissionCheckHandler') },
    screen: { getAllDisplays: vi.fn(() => [display]) },
    nativeTheme: { shouldUseDarkColors: false, themeSource: 'system' } satisfies Partial<Electron.NativeTheme>,
    utilityProcess: { fork: vi.fn(forkUtilityProcess) },
  }

  async function becomeReady() {
    isReady = true
    resolveReady()
    await ready
  }
  return { ...module, module, windows, becomeReady }
}
