import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { root, scratch } from '../support/command.ts'
import { electronDouble } from './double.ts'

async function launch({ home = scratch(), prepare = (_electron: ReturnType<typeof electronDouble>) => {} } = {}) {
  const electron = electronDouble()
  prepare(electron)
  vi.resetModules()
  vi.doMock('electron', () => electron.module)
  vi.stubEnv('FORMATLAB_HOME', home)
  ;(await import('../../electron/shell/app.ts')).startApp(root)
  const beforeReady = [
    electron.protocol.registerSchemesAsPrivileged.mock.calls.length,
    electron.protocol.handle.mock.calls.length,
  ]
  await electron.becomeReady()
  const call = (
    channel: string,
    request: unknown,
    senderFrame: object | null = { url: 'formatlab://app/', parent: null },
  ) => electron.ipcMain.handle.mock.calls[0]![1]({ senderFrame } as never, channel, request)
  return { ...electron, beforeReady, call, home, window: electron.windows[0]! }
}

test('the window is isolated and sandboxed, and loads from the app protocol', async () => {
  const { window, beforeReady, protocol } = await launch()
  expect(window.options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false })
  expect(readFileSync(window.options.webPreferences!.preload!, 'utf8').match(/require\(.*?\)|^import /gm)).toEqual([
    'require("electron")',
  ])
  expect(window.loadURL).toHaveBeenCalledWith('formatlab://app/')
  expect(beforeReady).toEqual([1, 0])
  const get = (url: string) => protocol.handle.mock.calls[0]![1]({ url } as never)
  expect((await get('formatlab://app/')).headers.get('Content-Security-Policy')).toContain(
    "default-src 'none'; script-src 'self';",
  )
  const statuses = ['app/data/72/de.js', 'app/..%2f..%2fpackage.json', 'app/data/%2e%2e/dist/cli.js', 'other/'].map(
    async (path) => (await get(`formatlab://${path}`)).status,
  )
  expect(await Promise.all(statuses)).toEqual([200, 404, 404, 404])
})

test('navigation, new windows and permissions are denied', async () => {
  const { window, session } = await launch()
  for (const name of ['will-navigate', 'will-frame-navigate', 'will-attach-webview']) {
    const event = { url: 'https://example.com/', preventDefault: vi.fn() }
    window.webContents.emit(name, event)
    expect(event.preventDefault, name).toHaveBeenCalled()
  }
  expect(window.webContents.setWindowOpenHandler.mock.calls[0]![0]({} as never)).toEqual({ action: 'deny' })
  const check = session.defaultSession.setPermissionCheckHandler.mock.calls[0]![0]!
  const asked = [
    ['clipboard-sanitized-write', 'formatlab://app/'],
    ['clipboard-sanitized-write', 'https://app/'],
    ['media', 'formatlab://app/'],
  ]
  expect(asked.map(([permission, origin]) => check(null, permission as never, origin!, {} as never))).toEqual([
    true,
    false,
    false,
  ])
})

test('a request is checked for its sender, its channel and its payload', async () => {
  const { call } = await launch()
  expect(await call('state:load', {})).toEqual({ ok: true, value: { state: null } })
  for (const frame of [
    null,
    { url: 'https://app/' },
    { url: 'formatlab://app.example/' },
    { url: 'formatlab://app/', parent: {} },
  ])
    expect(await call('state:load', {}, frame)).toEqual({ ok: false, message: 'The sender is not the app' })
  const bad: [string, unknown][] = [
    ['constructor', {}],
    ['state:load', null],
    ['file:save', { name: '../x', text: '' }],
    ['file:open', { title: '', extensions: [], path: '/x' }],
    ['documents:delete', { kind: 'configs', id: '../state', revision: '' }],
    ['documents:save', { kind: 'configs', name: 'a', content: { icu: 1 } }],
    ['data:open', { from: 'upload', files: [{ path: '../x.json', base64: '' }] }],
    ['data:plan', { handle: 'x', trusted: true, names: [], database: 'sqlite:/x' }],
  ]
  for (const [channel, request] of bad) expect(await call(channel, request), channel).toMatchObject({ ok: false })
})

test('paths come from dialogs, and a cancelled one does nothing', async () => {
  const { call, dialog, home } = await launch()
  dialog.showSaveDialog
    .mockResolvedValueOnce({ canceled: true, filePath: '' })
    .mockResolvedValueOnce({ canceled: false, filePath: join(home, 'out.json') })
  expect(await call('file:save', { name: 'a.json', text: '1' })).toEqual({ ok: true, value: null })
  await call('file:save', { name: 'a.json', text: '2' })
  expect(readFileSync(join(home, 'out.json'), 'utf8')).toBe('2')
  dialog.showOpenDialog.mockResolvedValue({
    canceled: false,
    filePaths: [join(root, 'test/samples/configs/merged.php')],
  })
  expect(await call('config:import', {})).toMatchObject({
    value: { name: 'merged.php', config: { timeFormat: 'HH:mm' } },
  })
})

test('there is one instance, which gets the links and the menu’s commands', async () => {
  const second = await launch({ prepare: ({ app }) => void app.requestSingleInstanceLock.mockReturnValue(false) })
  expect([second.app.quit.mock.calls.length, second.windows.length]).toEqual([1, 0])
  const { app, window, Menu } = await launch()
  app.emit('second-instance', {}, ['formatlab', 'formatlab://app/#case=e30'])
  const items = Menu.buildFromTemplate.mock.calls[0]![0].flatMap(
    ({ submenu }) => (submenu ?? []) as Electron.MenuItemConstructorOptions[],
  )
  ;(items.find(({ accelerator }) => accelerator === 'CmdOrCtrl+2')!.click as () => void)()
  expect(window.webContents.send.mock.calls.map(([, command]) => command)).toEqual(['link:#case=e30', 'tab:Compare'])
  expect(items.map(({ role }) => role)).toEqual(expect.arrayContaining(['copy', 'paste']))
})

test('the window returns to its place, unless that display is gone', async () => {
  const { window, home } = await launch()
  window.emit('close')
  expect((await launch({ home })).window.options).toMatchObject({ x: 10, width: 1000 })
  expect(
    (await launch({ home, prepare: ({ screen }) => void screen.getAllDisplays.mockReturnValue([]) })).window.options.x,
  ).toBeUndefined()
})

test('the preload exposes two functions, and keeps the event to itself', async () => {
  const { contextBridge, ipcRenderer } = await launch()
  await import('../../electron/preload.ts')
  const [name, bridge] = contextBridge.exposeInMainWorld.mock.calls[0]!
  expect([name, Object.keys(bridge)]).toEqual(['formatlab', ['invoke', 'onCommand']])
  bridge.invoke('state:load', {})
  expect(ipcRenderer.invoke).toHaveBeenCalledWith('formatlab:invoke', 'state:load', {})
  const listener = vi.fn()
  bridge.onCommand(listener)
  ipcRenderer.on.mock.calls[0]![1]({} as never, 'pin')
  expect(listener.mock.calls).toEqual([['pin']])
})
