import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { readGivenFile } from '../../electron/handlers/given-file.ts'
import { formatlab, scratch, writeFiles } from '../support/command.ts'
import { handlersFor } from './handlers.ts'

const WRONG = "<?= date('Y-m-d H:m') ?>\n"
const RIGHT = "<?= date('Y-m-d H:i') ?>\n"

afterEach(() => void vi.unstubAllEnvs())

async function scanned(source: string | Uint8Array, name = 'order.php') {
  const project = scratch({ 'composer.json': '{}', [name]: source })
  const call = handlersFor(project)
  const { findings } = await call('project:scan', {})
  const path = join(project, name)
  const handles = findings.map(({ handle }) => ({ handle }))
  return { project, call, findings, handles, path, text: () => readFileSync(path, 'utf8') }
}

describe('Apply fix', () => {
  test('changes only the chosen finding, even beside an equal one on its line', async () => {
    const { call, handles, text } = await scanned(WRONG.trim() + WRONG)
    await call('finding:fix', handles[1]!)
    expect(text()).toBe(WRONG.trim() + RIGHT)
  })

  test('writes the bytes that --fix writes, and Undo puts back the old ones', async () => {
    const legacy = Buffer.from(`Gr\xfcezi\r\n${WRONG.trim()}\r\n`, 'latin1')
    const byCommand = scratch({ 'composer.json': '{}', 'order.php': legacy })
    formatlab(['scan', '--fix'], { cwd: byCommand })
    const { call, handles, path } = await scanned(legacy)
    const written = await call('finding:fix', handles[0]!)
    expect(readFileSync(path)).not.toEqual(legacy)
    expect(readFileSync(path)).toEqual(readFileSync(join(byCommand, 'order.php')))
    await call('finding:undo', written)
    expect(readFileSync(path)).toEqual(legacy)
    await expect(call('finding:undo', written)).rejects.toThrow('can no longer be undone')
  })

  test('is refused if the file has changed anywhere since the scan, also once it is scanned again', async () => {
    const { call, handles, path, text } = await scanned(WRONG)
    writeFileSync(path, `${WRONG}edited`)
    await expect(call('finding:fix', handles[0]!)).rejects.toThrow('order.php has changed since the scan')
    await call('project:scan', {})
    await expect(call('finding:fix', handles[0]!)).rejects.toThrow('out of date')
    expect(text()).toBe(`${WRONG}edited`)
  })

  test('is not undone if the file has changed since', async () => {
    const { call, handles, path, text } = await scanned(WRONG)
    const written = await call('finding:fix', handles[0]!)
    writeFileSync(path, `${RIGHT}edited`)
    await expect(call('finding:undo', written)).rejects.toThrow('order.php has changed since the fix')
    expect(text()).toBe(`${RIGHT}edited`)
  })

  test('is refused where another file speaks against it, whether before the scan or after', async () => {
    const { project, call, handles, text } = await scanned(WRONG)
    writeFiles(project, { 'Formats.php': "<?php class Formats { const STAMP = 'Y-m-d H:m'; }" })
    await expect(call('finding:fix', handles[0]!)).rejects.toThrow('no longer finds this fix safe')
    const [finding] = (await call('project:scan', {})).findings.filter(({ file }) => file === 'order.php')
    await expect(call('finding:fix', { handle: finding!.handle })).rejects.toThrow('no fix that is safe to write')
    expect(text()).toBe(WRONG)
  })

  test('leaves a read-only file alone', async () => {
    const { call, handles, path, text } = await scanned(WRONG)
    chmodSync(path, 0o444)
    await expect(call('finding:fix', handles[0]!)).rejects.toThrow('read-only')
    expect(text()).toBe(WRONG)
  })
})

describe.skipIf(process.platform === 'win32')('Open in editor', () => {
  /** Puts a program on the PATH that notes its arguments, and gives a function that waits for them. */
  function installEditor(name: string) {
    const script = `#!${process.execPath}
      require('node:fs').writeFileSync(__dirname + '/arguments.json', JSON.stringify(process.argv.slice(2)))`
    const folder = scratch({ [name]: script })
    chmodSync(join(folder, name), 0o755)
    vi.stubEnv('PATH', folder)
    for (const variable of ['FORMATLAB_EDITOR', 'VISUAL', 'EDITOR']) vi.stubEnv(variable, '')
    return () => vi.waitFor(() => JSON.parse(readFileSync(join(folder, 'arguments.json'), 'utf8')), { timeout: 20_000 })
  }

  test.for<[string, (path: string, column: number) => string[]]>([
    ['code', (path, column) => ['--goto', `${path}:2:${column}`]],
    ['phpstorm', (path) => ['--line', '2', path]],
    ['subl', (path, column) => [`${path}:2:${column}`]],
    ['gedit', (path) => ['+2', path]],
  ])('gives %s the line, and an awkward name as one whole path', async ([editor, expected]) => {
    const { call, findings, handles, path } = await scanned(`\n${WRONG}`, '--help $HOME; `x` & "y".php')
    const receivedArguments = installEditor(editor)
    expect(await call('finding:edit', handles[0]!)).toEqual({ editor })
    expect(await receivedArguments()).toEqual(expected(path, findings[0]!.column))
  })

  test('says so if the editor fails as it starts', async () => {
    const { call, handles } = await scanned(WRONG)
    const editor = join(scratch({ code: '#!/bin/sh\nexit 3' }), 'code')
    chmodSync(editor, 0o755)
    vi.stubEnv('FORMATLAB_EDITOR', editor)
    await expect(call('finding:edit', handles[0]!)).rejects.toThrow('code failed with exit code 3')
  })

  test('starts an unknown editor only if FORMATLAB_EDITOR names it', async () => {
    const { call, handles, path } = await scanned(WRONG)
    const receivedArguments = installEditor('nano')
    vi.stubEnv('EDITOR', 'nano')
    await expect(call('finding:edit', handles[0]!)).rejects.toThrow(/No editor was found.*FORMATLAB_EDITOR/)
    vi.stubEnv('FORMATLAB_EDITOR', 'nano --wait')
    await expect(call('finding:edit', handles[0]!)).rejects.toThrow('which is no program')
    vi.stubEnv('FORMATLAB_EDITOR', 'nano')
    await call('finding:edit', handles[0]!)
    expect(await receivedArguments()).toEqual([path])
  })
})

test('a file that is gone is said to be gone, by the editor’s button, by Undo and as an argument', async () => {
  const { project, call, handles, path } = await scanned(WRONG)
  const written = await call('finding:fix', handles[0]!)
  rmSync(path)
  await expect(call('finding:edit', handles[0]!)).rejects.toThrow('order.php has been moved or deleted since the scan')
  await expect(call('finding:undo', written)).rejects.toThrow('order.php has been moved or deleted since the fix')
  expect(await readGivenFile(join(project, 'shop'))).toMatchObject({
    message: expect.stringContaining('there is no such file or folder'),
  })
})
