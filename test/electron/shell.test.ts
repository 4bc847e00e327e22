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
  const contextMenu = vi.fn()
  vi.doMock('electron-context-menu', () => ({ default: contextMenu }))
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
  return { ...electron, beforeReady, call, home, contextMenu, window: electron.windows[0]! }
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
  ipcRenderer.on.mock.calls[0]![1]({} as never, 'save-config')
  bridge.onCommand(listener)
  ipcRenderer.on.mock.calls[0]![1]({} as never, 'pin')
  expect(listener.mock.calls, 'also the one from before the page listened').toEqual([['save-config'], ['pin']])
})

test('the window is shown without waiting for a first paint, and --no-sandbox is left alone', async () => {
  const { app, window, contextMenu } = await launch()
  app.emit('activate')
  expect([window.options.show, window.show.mock.calls.length, app.enableSandbox.mock.calls.length]).toEqual([
    true,
    1,
    0,
  ])
  expect(contextMenu).toHaveBeenCalledWith(expect.objectContaining({ showSearchWithGoogle: false }))
})

test('text is copied by the main process, which also knows whether links open here', async () => {
  const { call, clipboard, app } = await launch()
  await call('clipboard:write', { text: 'a' })
  expect(clipboard.writeText).toHaveBeenCalledWith('a')
  app.isDefaultProtocolClient.mockReturnValueOnce(false).mockReturnValueOnce(true)
  expect([await call('app:info', {}), await call('app:info', {})]).toMatchObject([
    { value: { opensLinks: false } },
    { value: { opensLinks: true } },
  ])
})

test('a second start in another folder switches the project and its database', async () => {
  const { app, call, window } = await launch()
  const handed = app.requestSingleInstanceLock.mock.calls[0]![0]
  expect(handed).toEqual({ folder: process.cwd() })
  const upload = { from: 'upload', files: [{ path: 'a.json', base64: btoa('[]') }] }
  const { handle } = (await call('data:open', upload)).value
  const folder = scratch()
  app.emit('second-instance', {}, ['formatlab'], folder, { folder })
  expect(window.webContents.send).toHaveBeenCalledWith('formatlab:command', 'project-chosen')
  expect((await call('app:info', {})).value.database.label).toBe(`sqlite:${join(folder, 'test.sqlite')}`)
  const run = { handle, trusted: false, names: ['*'], database: 'project', action: 'unload' }
  expect(await call('data:run', run)).toMatchObject({ ok: false, message: expect.stringContaining('no longer open') })
})

test('a command for a window that is still loading waits for it', async () => {
  const { window, Menu } = await launch()
  window.webContents.isLoadingMainFrame.mockReturnValue(true)
  const [file] = Menu.buildFromTemplate.mock.calls[0]![0].filter(({ label }) => label === '&File')
  ;((file!.submenu as Electron.MenuItemConstructorOptions[])[0]!.click as () => void)()
  expect(window.webContents.send).not.toHaveBeenCalled()
  window.webContents.emit('did-stop-loading')
  expect(window.webContents.send).toHaveBeenCalledWith('formatlab:command', 'open-project')
})

test('a page that crashes ends the app with its reason', async () => {
  const { window, app, dialog } = await launch()
  vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  window.webContents.emit('render-process-gone', {}, { reason: 'launch-failed' })
  expect([app.exit.mock.calls, dialog.showErrorBox.mock.calls[0]![1]]).toEqual([
    [[1]],
    expect.stringContaining('launch-failed'),
  ])
})

test('Open Project takes its folder from a dialog, and the page only names what is listed', async () => {
  const { call, dialog } = await launch()
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [join(root, 'examples/yii')] })
  expect(await call('project:open', {})).toMatchObject({ value: { name: 'yii', fixtureFolders: ['fixtures'] } })
  expect(await call('data:open', { from: 'listed', folder: 'fixtures' })).toMatchObject({ ok: true })
  expect(await call('data:open', { from: 'listed', folder: '../blog/fixtures' })).toMatchObject({ ok: false })
})
