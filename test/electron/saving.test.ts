import { spawnSync } from 'node:child_process'
import { chmodSync, cpSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { caseFromHash } from '../../core/entries/cases.ts'
import { writeAtomically } from '../../core/entries/node.ts'
import { createDispatch } from '../../electron/handlers/dispatch.ts'
import { root, scratch, wasKilled } from '../support/command.ts'

const disk = vi.hoisted(() => ({ isFull: false }))
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>()
  const writeFileSync: typeof fs.writeFileSync = (file, data) => {
    fs.writeFileSync(file, disk.isFull ? String(data).slice(0, 5) : data)
    if (disk.isFull) throw Object.assign(new Error('no space'), { code: 'ENOSPC' })
  }
  return { ...fs, writeFileSync }
})

/** Gives a function that calls the handlers as one window does. A request about documents is about configs by default. */
function windowOn(home: string) {
  const dispatch = createDispatch({ home, project: home })
  return async (channel: string, request: object) => {
    const defaults = channel.startsWith('documents:') ? { kind: 'configs' } : {}
    const outcome = await dispatch(channel, { ...defaults, ...request })
    if (!outcome.ok) throw new Error(outcome.message)
    return outcome.value as Record<string, never> & { document: object; documents: object[] }
  }
}

test('everything of format version 1 opens', async () => {
  const home = scratch()
  cpSync(join(root, 'test/samples/v1'), home, { recursive: true })
  const call = windowOn(home)
  expect(await call('documents:list', {})).toMatchObject({
    problems: [],
    documents: [
      { name: 'Shop', content: { locale: 'de-CH', numberFormatterOptions: { ROUNDING_MODE: 'ROUND_HALFUP' } } },
    ],
  })
  expect(await call('documents:list', { kind: 'suites' })).toMatchObject({
    problems: [],
    documents: [{ name: 'Invoices', content: [{ id: 'time' }, { throws: true }] }],
  })
  expect(await call('state:load', {})).toMatchObject({ state: { draft: { args: { code: 'CHF' } } } })
  expect(caseFromHash(readFileSync(join(home, 'link.txt'), 'utf8'))).toMatchObject({ format: ['date', 'd MMMM «y»'] })
})

test('two windows that change one config both keep their version', async () => {
  const home = scratch()
  const first = windowOn(home)
  const second = windowOn(home)
  const { document } = await first('documents:save', { name: 'a', content: {} })
  await first('documents:save', { ...document, content: { locale: 'de' } })
  expect(await second('documents:save', { ...document, content: { locale: 'fr' } })).toMatchObject({ conflict: true })
  expect((await first('documents:list', {})).documents).toMatchObject([
    { name: 'a', content: { locale: 'de' } },
    { name: 'a (conflict)', content: { locale: 'fr' } },
  ])
})

test('a full disk leaves the last save whole', async () => {
  const home = scratch()
  const call = windowOn(home)
  const { document } = await call('documents:save', { name: 'a', content: { locale: 'de' } })
  disk.isFull = true
  await expect(call('documents:save', { ...document, content: {} })).rejects.toThrow('the disk is full')
  disk.isFull = false
  expect([(await call('documents:list', {})).documents, readdirSync(join(home, 'configs')).length]).toEqual([
    [document],
    1,
  ])
})

test('a kill in the middle of a save leaves the last one whole', async () => {
  const home = scratch()
  const call = windowOn(home)
  const { document } = await call('documents:save', { name: 'a', content: {} })
  const path = join(home, 'configs', readdirSync(join(home, 'configs'))[0]!)
  const script = `import('./core/files/save.ts').then((disk) => disk.writeAtomically(process.argv[1], '{"half', () => process.kill(process.pid, 'SIGKILL')))`
  expect(wasKilled(spawnSync(process.execPath, ['--import', 'tsx', '-e', script, path], { cwd: root }))).toBe(true)
  expect(await call('documents:list', {})).toEqual({ documents: [document], problems: [] })
  await call('documents:save', { ...document, content: {} })
  expect(readdirSync(join(home, 'configs')), 'the next save removes the draft').toHaveLength(1)
})

test('a damaged or newer file is kept, and named', async () => {
  const home = scratch({
    'configs/torn.json': '{"ver',
    'configs/next.json': '{"version":2,"name":"x"}',
    'state.json': '{"version":2}',
  })
  const call = windowOn(home)
  expect(await call('documents:list', {})).toEqual({
    documents: [],
    problems: [expect.stringMatching(/next.json.*newer release/), expect.stringMatching(/torn.json.*not valid JSON/)],
  })
  await call('documents:save', { id: 'torn', name: 'x', content: {} })
  expect(readFileSync(join(home, 'configs/torn.json'), 'utf8')).toBe('{"ver')
  const { problem } = await call('state:load', {})
  expect(readFileSync(/kept as (.*)\.$/.exec(problem!)![1]!, 'utf8')).toBe('{"version":2}')
})

test.skipIf(process.platform === 'win32')('a save follows a link and keeps the mode', () => {
  const folder = scratch({ 'real.json': 'old' })
  const real = join(folder, 'real.json')
  const link = join(folder, 'link.json')
  chmodSync(real, 0o600)
  symlinkSync(real, link)
  writeAtomically(link, 'new')
  expect([lstatSync(link).isSymbolicLink(), readFileSync(real, 'utf8'), statSync(real).mode & 0o777]).toEqual([
    true,
    'new',
    0o600,
  ])
})

test('a name of 250 bytes is saved', () => {
  const path = join(scratch(), `${'é'.repeat(122)}a.json`)
  writeAtomically(path, 'text')
  expect(readFileSync(path, 'utf8')).toBe('text')
})

test.for(['Shop (1)', 'café', '-a'])('the listed config %s.json can be saved and deleted', async (id) => {
  const call = windowOn(scratch({ [`configs/${id}.json`]: '{"version":1,"name":"a","config":{}}' }))
  const { document } = await call('documents:save', { ...(await call('documents:list', {})).documents[0], name: 'b' })
  await call('documents:delete', { id, revision: (document as { revision: string }).revision })
  expect((await call('documents:list', {})).documents).toEqual([])
})

test.skipIf(process.platform === 'win32')('a folder is uploaded with a colon in a file’s name', async () => {
  const files = ['f/data/user.json', 'f/notes 10:30.txt'].map((path) => ({ path, base64: btoa('[]') }))
  expect(await windowOn(scratch())('data:open', { from: 'upload', files })).toMatchObject({ fixtures: ['User'] })
})
