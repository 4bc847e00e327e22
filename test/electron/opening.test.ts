/** Which project is open, and what happens to the folders, files and links that the app is given. */
import { rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { requestOfArguments } from '../../electron/shell/arguments.ts'
import { root, scratch } from '../support/command.ts'
import { launch } from './launch.ts'

const LINK = 'formatlab://app/#case=e30'
const UPLOAD = { from: 'upload', files: [{ path: 'a.json', base64: btoa('[]') }] }

/** Starts the app a second time, and hands what that start would hand over to the running app. */
async function startAgain(running: Awaited<ReturnType<typeof launch>>, args: string[]) {
  const second = await launch({ args, prepare: ({ app }) => app.requestSingleInstanceLock.mockReturnValue(false) })
  expect(second.app.quit).toHaveBeenCalled()
  expect(second.windows).toEqual([])
  const [data] = second.app.requestSingleInstanceLock.mock.lastCall!
  running.app.emit('second-instance', {}, ['formatlab', ...args], process.cwd(), data)
}

test('an installed app starts with no project, and never takes its data folder for one', async () => {
  const { call, window, home } = await launch({ isPackaged: true })
  expect(window.options.title).toBe('Formatlab')
  expect(await call('project:read', {})).toMatchObject({ value: { root: '', applications: [] } })
  expect(JSON.stringify(await call('app:info', {}))).not.toContain(home)
  const { handle } = (await call('data:open', UPLOAD)).value
  const plan = await call('data:plan', { handle, trusted: false, names: ['*'], database: 'project' })
  expect(plan).toMatchObject({ ok: false, message: expect.stringContaining('No project is open') })
})

test('the last project reopens and is in the title, unless its folder is gone', async () => {
  const project = scratch()
  const { home } = await launch({ isPackaged: true, args: [project] })
  const next = await launch({ isPackaged: true, home })
  expect(next.window.options.title).toBe(`${basename(project)} – Formatlab`)
  expect(await next.call('project:chosen', {}), 'the last tab stays').toMatchObject({ value: false })
  rmSync(project, { recursive: true })
  expect((await launch({ isPackaged: true, home })).window.options.title).toBe('Formatlab')
})

test('Open Project takes its folder from a dialog, and the page may name only what is listed', async () => {
  const { call, dialog, window } = await launch()
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [join(root, 'examples/yii')] })
  expect(await call('project:open', {})).toMatchObject({ value: { name: 'yii', fixtureFolders: ['fixtures'] } })
  expect(window.setTitle).toHaveBeenLastCalledWith('yii – Formatlab')
  expect(await call('data:open', { from: 'listed', folder: 'fixtures' })).toMatchObject({ ok: true })
  expect(await call('data:open', { from: 'listed', folder: '../blog/fixtures' })).toMatchObject({ ok: false })
})

test('Open Recent switches to a project, drops one that is gone, and can be cleared', async () => {
  const kept = scratch()
  const gone = scratch()
  const { home } = await launch({ args: [`--project=${kept}`] })
  await launch({ home, args: [`--project=${gone}`] })
  const { menuItems, clickMenu, sentCommands, dialog } = await launch({ home })
  const listed = () => menuItems().flatMap(({ label }) => (label === kept || label === gone ? [label] : []))
  expect(listed()).toEqual([gone, kept])

  clickMenu(kept)
  expect(sentCommands()).toEqual(['project-chosen'])
  expect(listed()).toEqual([kept, gone])
  rmSync(gone, { recursive: true })
  clickMenu(gone)
  expect(dialog.showMessageBox).toHaveBeenCalled()
  expect(listed()).toEqual([kept])
  clickMenu('Clear Recent')
  expect(listed()).toEqual([])
})

test('a second start in another folder switches the project and its database', async () => {
  const running = await launch({ args: [`--project=${scratch()}`] })
  const { handle } = (await running.call('data:open', UPLOAD)).value
  await startAgain(running, [])
  expect(running.sentCommands()).toEqual(['project-chosen'])
  const { database } = (await running.call('app:info', {})).value
  expect(database.label).toBe(`sqlite:${join(process.cwd(), 'test.sqlite')}`)
  const unload = { handle, trusted: false, names: ['*'], database: 'project', action: 'unload' }
  expect((await running.call('data:run', unload)).message).toContain('no longer open')
})

test('a link or a file alone leaves the project as it is', async () => {
  const project = scratch({ 'suite.json': '[]' })
  const running = await launch({ args: [`--project=${project}`] })
  await startAgain(running, [LINK])
  await startAgain(running, [`--file=${join(project, 'suite.json')}`])
  expect(running.sentCommands()).toEqual(['link:#case=e30', 'files-given'])
  expect(await running.call('project:read', {})).toMatchObject({ value: { name: basename(project) } })

  const restarted = await launch({ home: running.home, args: [LINK] })
  expect(restarted.window.options.title).toContain(basename(project))
  expect(restarted.window.loadURL).toHaveBeenCalledWith(LINK)
})

test('each file is read as a config or a suite, or is said to be neither, and is taken only once', async () => {
  const oneCase = '{"op":"render","dialect":"php","pattern":"Y","value":0}'
  const files = {
    'web.php': "<?php return ['components' => ['formatter' => ['locale' => 'de']]];",
    'config.json': '{"locale":"fr"}',
    'suite.json': `{"version":1,"name":"Invoices","cases":[${oneCase}]}`,
    'lines.jsonl': `${oneCase}\n${oneCase}\n`,
    'torn.json': '{"loc',
    'logo.png': '',
  }
  const folder = scratch(files)
  const args = [...Object.keys(files), 'missing.json'].map((name) => join(folder, name))
  const { call } = await launch({ isPackaged: true, args })
  expect((await call('given:take', {})).value).toMatchObject([
    { kind: 'config', name: 'web.php', config: { locale: 'de' } },
    { kind: 'config', config: { locale: 'fr' } },
    { kind: 'suite', name: 'Invoices', cases: [{ pattern: 'Y' }] },
    { kind: 'suite', name: 'lines', cases: [{}, {}] },
    { kind: 'unreadable', message: expect.stringMatching(/torn.json.*not valid JSON/) },
    { kind: 'unreadable', message: expect.stringMatching(/logo.png.*no folder, config/) },
    { kind: 'unreadable', message: expect.stringMatching(/missing.json.*no such file/) },
  ])
  expect((await call('given:take', {})).value).toEqual([])
})

test('an installed app takes relative paths and file URLs, and passes over options', () => {
  const cwd = scratch({ 'my shop/a.json': '' })
  const file = join(cwd, 'my shop/a.json')
  const argv = ['formatlab', '--no-sandbox', 'my shop', pathToFileURL(file).href, LINK]
  expect(requestOfArguments(argv, cwd, true)).toEqual({
    folder: join(cwd, 'my shop'),
    files: [file],
    link: '#case=e30',
  })
})

test('the home folder is not taken for a project just because the command was run there', () => {
  expect(requestOfArguments(['electron', 'main.js'], homedir(), false)).toEqual({ files: [] })
})
