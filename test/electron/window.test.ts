import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { COMMANDS } from '../../electron/commands.ts'
import { root, scratch } from '../support/command.ts'
import { launch } from './launch.ts'

const pressed = (response: number) => ({ response, checkboxChecked: false })

test('the window is shown without waiting for a first paint, and no task process is started for it', async () => {
  const { window, call, utilityProcess } = await launch()
  for (const channel of ['state:load', 'app:features', 'project:chosen', 'given:take']) await call(channel, {})
  expect(window.options.show).toBe(true)
  expect(utilityProcess.fork).not.toHaveBeenCalled()
})

test('the window returns to its place, unless that display is gone', async () => {
  const { window, home } = await launch()
  window.emit('close')
  expect((await launch({ home })).window.options).toMatchObject({ x: 10, width: 1000 })
  const unplugged = await launch({ home, prepare: ({ screen }) => screen.getAllDisplays.mockReturnValue([]) })
  expect(unplugged.window.options.x).toBeUndefined()
})

test('a window that is closed maximized comes back so, and keeps its normal size', async () => {
  const { window, home } = await launch()
  window.getBounds.mockReturnValue({ x: 0, y: 0, width: 1920, height: 1080 })
  window.emit('resize')
  window.isMaximized.mockReturnValue(true)
  window.emit('close')
  const next = await launch({ home })
  expect(next.window.options).toMatchObject({ width: 1000, height: 700 })
  expect(next.window.maximize).toHaveBeenCalled()
})

test.for(['{"ver', '{"version":1,"recentProjects":7,"theme":"pink","zoomLevel":"x","bounds":{}}'])(
  'the app starts with the settings %s',
  async (text) => {
    const { window, nativeTheme } = await launch({ home: scratch({ 'desktop.json': text, 'window.json': text }) })
    expect(window.options.width).toBe(1280)
    expect(nativeTheme.themeSource).toBe('system')
  },
)

test('a page that never loads ends the app with its reason', async () => {
  const { window, app, dialog } = await launch()
  vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  window.webContents.emit('render-process-gone', {}, { reason: 'launch-failed' })
  expect(app.exit).toHaveBeenCalledWith(1)
  expect(dialog.showErrorBox).toHaveBeenCalledWith(expect.any(String), expect.stringContaining('launch-failed'))
})

test('a page that crashes later is offered Reload and Quit', async () => {
  const { window, app, dialog } = await launch()
  dialog.showMessageBox.mockResolvedValueOnce(pressed(0)).mockResolvedValueOnce(pressed(1))
  window.webContents.emit('did-finish-load')
  window.webContents.emit('render-process-gone', {}, { reason: 'killed' })
  await vi.waitFor(() => expect(window.webContents.reload).toHaveBeenCalled())
  expect(app.quit).not.toHaveBeenCalled()
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
  await vi.waitFor(() => expect(app.quit).toHaveBeenCalled())
})

test('a command for a window that is still loading waits for it', async () => {
  const { window, clickMenu, sentCommands } = await launch()
  window.webContents.isLoadingMainFrame.mockReturnValue(true)
  clickMenu('Compare')
  expect(sentCommands()).toEqual([])
  window.webContents.emit('did-stop-loading')
  expect(sentCommands()).toEqual(['tab:Compare'])
})

test('the menu has the roles for editing, and a Window menu only on macOS', async () => {
  const roles = (await launch()).menuItems().map(({ role }) => role)
  expect(roles).toEqual(expect.arrayContaining(['copy', 'paste', 'reload', 'toggleDevTools']))
  expect(roles.includes('windowMenu')).toBe(process.platform === 'darwin')
})

test('the page of the manual that Help opens for the keys has every command’s key', () => {
  const manual = readFileSync(join(root, 'dist/renderer/manual/desktop.html'), 'utf8')
  expect(manual).toContain('id="keys"')
  const keyed = COMMANDS.filter(({ key, command }) => key && !command.startsWith('tab:'))
  for (const { key } of keyed) expect(manual).toContain(`Ctrl+${key}`)
})

test('About names the versions, and copies them', async () => {
  const { clickMenu, dialog, clipboard, home } = await launch()
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  dialog.showMessageBox.mockResolvedValue(pressed(1))
  clickMenu('About Formatlab')
  await vi.waitFor(() => expect(clipboard.writeText).toHaveBeenCalled())
  const [copied] = clipboard.writeText.mock.lastCall!
  for (const fact of [`Formatlab ${version}`, `Node.js: ${process.versions.node}`, home]) expect(copied).toContain(fact)
  expect(copied).toMatch(/tzdata \d{4}[a-z]/)
})

test('Open Data Folder says where the folder is if it cannot be opened', async () => {
  const { clickMenu, dialog, shell, home } = await launch()
  shell.openPath.mockResolvedValue('There is no file manager')
  clickMenu('Open Data Folder')
  expect(shell.openPath).toHaveBeenCalledWith(home)
  await vi.waitFor(() => expect(dialog.showErrorBox.mock.lastCall?.[1]).toContain(home))
})

test('text is copied by the main process, which also knows whether links open here', async () => {
  const { call, clipboard, app } = await launch()
  await call('clipboard:write', { text: 'a' })
  expect(clipboard.writeText).toHaveBeenCalledWith('a')
  app.isDefaultProtocolClient.mockReturnValueOnce(false).mockReturnValueOnce(true)
  expect(await call('app:features', {})).toMatchObject({ value: { opensLinks: false } })
  expect(await call('app:features', {})).toMatchObject({ value: { opensLinks: true } })
})

test('dialogs start in the project, and a cancelled one does nothing', async () => {
  const project = scratch()
  const { call, dialog, window } = await launch({ args: [`--project=${project}`] })
  dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' })
  expect(await call('file:save', { name: 'a.json', text: '1' })).toEqual({ ok: true, value: null })
  expect(dialog.showSaveDialog).toHaveBeenCalledWith(
    window,
    expect.objectContaining({ defaultPath: join(project, 'a.json') }),
  )

  const config = join(root, 'test/samples/configs/merged.php')
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [config] })
  const imported = await call('config:import', {})
  expect(imported).toMatchObject({ value: { name: basename(config), config: { timeFormat: 'HH:mm' } } })
  expect(dialog.showOpenDialog).toHaveBeenCalledWith(window, expect.objectContaining({ defaultPath: project }))
})

test('a name that is typed without its extension gets it, and replaces a file only after asking', async () => {
  const { call, dialog, home } = await launch()
  const savedText = () => readFileSync(join(home, 'b.php'), 'utf8')
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(home, 'b') })
  expect(await call('file:save', { name: 'a.php', text: 'first' })).toEqual({ ok: true, value: { name: 'b.php' } })
  expect(existsSync(join(home, 'b'))).toBe(false)

  dialog.showMessageBox.mockResolvedValueOnce(pressed(0)).mockResolvedValueOnce(pressed(1))
  await call('file:save', { name: 'a.php', text: 'refused' })
  expect(savedText()).toBe('first')
  await call('file:save', { name: 'a.php', text: 'agreed' })
  expect(savedText()).toBe('agreed')
})
