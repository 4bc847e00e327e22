import { readFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { scratch } from '../support/command.ts'
import { launch } from './launch.ts'

afterEach(() => void vi.unstubAllGlobals())

test('the window is isolated and sandboxed, and its preload requires nothing but Electron', async () => {
  const { window, app } = await launch()
  const { webPreferences } = window.options
  expect(webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false })
  const imports = readFileSync(webPreferences!.preload!, 'utf8').match(/require\(.*?\)|^import /gm)
  expect(imports).toEqual(['require("electron")'])
  expect(app.enableSandbox, 'which would strip --no-sandbox from an AppImage').not.toHaveBeenCalled()
})

test('the app protocol serves the app’s own files, and no others', async () => {
  const { window, callsBeforeReady, protocol } = await launch()
  expect(window.loadURL).toHaveBeenCalledWith('formatlab://app/')
  expect(callsBeforeReady).toEqual({ registerSchemes: 1, handle: 0 })
  const [, handler] = protocol.handle.mock.calls[0]!
  const get = (path: string) => handler({ url: `formatlab://${path}` } as never)
  const policy = (await get('app/')).headers.get('Content-Security-Policy')
  expect(policy).toContain("default-src 'none'; script-src 'self';")
  expect((await get('app/data/72/de.js')).status).toBe(200)
  for (const path of ['app/..%2f..%2fpackage.json', 'app/data/%2e%2e/dist/cli.js', 'other/']) {
    expect((await get(path)).status, path).toBe(404)
  }
})

test('navigation and new windows are denied', async () => {
  const { window } = await launch()
  for (const name of ['will-navigate', 'will-frame-navigate', 'will-attach-webview']) {
    const event = { url: 'https://example.com/', preventDefault: vi.fn() }
    window.webContents.emit(name, event)
    expect(event.preventDefault, name).toHaveBeenCalled()
  }
  const [onWindowOpen] = window.webContents.setWindowOpenHandler.mock.calls[0]!
  expect(onWindowOpen({} as never)).toEqual({ action: 'deny' })
})

test('the only permission is the app’s own to write to the clipboard', async () => {
  const { session } = await launch()
  const [check] = session.defaultSession.setPermissionCheckHandler.mock.calls[0]!
  const allows = (permission: string, origin: string) => check!(null, permission as never, origin, {} as never)
  expect(allows('clipboard-sanitized-write', 'formatlab://app/')).toBe(true)
  expect(allows('clipboard-sanitized-write', 'https://app/')).toBe(false)
  expect(allows('media', 'formatlab://app/')).toBe(false)
})

const OTHER_FRAMES = [
  null,
  { url: 'https://app/' },
  { url: 'formatlab://app.example/' },
  { url: 'formatlab://app/', parent: {} },
]

test('only the app’s own page may send a request or a drop', async () => {
  const { call, ipcMain, sentCommands } = await launch()
  const [, onDrop] = ipcMain.on.mock.calls[0]!
  expect(await call('state:load', {})).toEqual({ ok: true, value: { state: null } })
  for (const senderFrame of OTHER_FRAMES) {
    expect(await call('state:load', {}, senderFrame)).toEqual({ ok: false, message: 'The sender is not the app' })
    onDrop({ senderFrame } as never, [scratch()])
  }
  expect(sentCommands()).toEqual([])
})

test.for<[string, unknown]>([
  ['constructor', {}],
  ['state:load', null],
  ['file:save', { name: '../x', text: '' }],
  ['file:open', { title: '', extensions: [], path: '/x' }],
  ['documents:delete', { kind: 'configs', id: '../state', revision: '' }],
  ['documents:save', { kind: 'configs', name: 'a', content: { icu: 1 } }],
  ['data:open', { from: 'upload', files: [{ path: '../x.json', base64: '' }] }],
  ['data:plan', { handle: 'x', trusted: true, names: [], database: 'sqlite:/x' }],
  ['finding:edit', { handle: 'package.json' }],
  ['finding:reveal', { handle: 'package.json' }],
  ['finding:undo', { handle: 'package.json' }],
  ['given:take', { path: 'package.json' }],
])('%s refuses %j', async ([channel, request]) => {
  const { call } = await launch()
  expect(await call(channel, request)).toMatchObject({ ok: false })
})

async function loadPreload() {
  const electron = await launch()
  const listeners = new Map<string, (event: object) => void>()
  vi.stubGlobal('addEventListener', (type: string, listener: () => void) => listeners.set(type, listener))
  await import('../../electron/preload.ts')
  return { ...electron, listeners }
}

test('the preload exposes two functions, and keeps the event to itself', async () => {
  const { contextBridge, ipcRenderer } = await loadPreload()
  const [name, bridge] = contextBridge.exposeInMainWorld.mock.calls[0]!
  expect(name).toBe('formatlab')
  expect(Object.keys(bridge)).toEqual(['invoke', 'onCommand'])
  bridge.invoke('state:load', {})
  expect(ipcRenderer.invoke).toHaveBeenCalledWith('formatlab:invoke', 'state:load', {})

  const [, onCommand] = ipcRenderer.on.mock.calls[0]!
  const listener = vi.fn()
  onCommand({} as never, 'save-config')
  bridge.onCommand(listener)
  onCommand({} as never, 'pin')
  expect(listener.mock.calls, 'also the one from before the page listened').toEqual([['save-config'], ['pin']])
})

test('the preload passes on a real drop, and not one that a script has made', async () => {
  const { listeners, webUtils, ipcRenderer } = await loadPreload()
  webUtils.getPathForFile.mockReturnValue('/shop')
  const drop = { dataTransfer: { types: ['Files'], files: [{}] }, preventDefault() {}, stopPropagation() {} }
  listeners.get('drop')!({ ...drop, isTrusted: false })
  expect(ipcRenderer.send).not.toHaveBeenCalled()
  listeners.get('drop')!({ ...drop, isTrusted: true })
  expect(ipcRenderer.send).toHaveBeenCalledWith('formatlab:drop', ['/shop'])
})
