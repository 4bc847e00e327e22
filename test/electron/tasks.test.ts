/** Slow work in a real task process, as the browser's host starts it. */
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import type { Lane } from '../../electron/contract.ts'
import { forkedProcess } from '../../electron/tasks/processes.ts'
import { root, scratch, writeFiles } from '../support/command.ts'
import { tableRows } from '../support/sqlite.ts'
import { handlersFor } from './handlers.ts'

const FIXTURES = 'tests/unit/fixtures'
const WAIT = { timeout: 60_000, interval: 10 }

let call: ReturnType<typeof handlersFor>

afterEach(async () => {
  for (const lane of ['project', 'data'] as const) await call('task:cancel', { lane, force: true })
})

function openProject(files: Record<string, string>) {
  const project = scratch({ 'composer.json': '{}', ...files })
  call = handlersFor(project, { startProcess: forkedProcess(root) })
  return project
}

/** Opens a project whose table `person` has one row in the database. */
async function openLoadedProject(files: Record<string, string> = {}) {
  const project = openProject({
    [`${FIXTURES}/initdb.sql`]: 'create table if not exists person (id integer primary key, name text)',
    [`${FIXTURES}/data/person.json`]: '[{ "name": "Heidi" }]',
  })
  const { handle } = await call('data:open', { from: 'project' })
  const source = { handle, trusted: true }
  const load = () => call('data:run', { ...source, action: 'load', names: ['*'], database: 'project' })
  await load()
  writeFiles(project, files)
  return { project, source, load }
}

async function waitForProgress(lane: Lane, label: string) {
  await vi.waitFor(async () => expect(await call('task:progress', { lane })).toMatchObject({ label }), WAIT)
}

/** A fixture that comes after `person`, and runs `code` while that table's new rows are not yet committed. */
const laterFixture = (code: string) => ({
  [`${FIXTURES}/data/person.json`]: '[{ "name": "Peter" }, { "name": "Clara" }]',
  [`${FIXTURES}/ZedFixture.mjs`]: `import { existsSync, writeFileSync } from 'node:fs'
    import { Fixture } from '${new URL('../../dist/fixtures.js', import.meta.url)}'
    export default class ZedFixture extends Fixture {
      afterLoad() { ${code} }
    }`,
})

test('a cancelled load is rolled back, and says so', async () => {
  const manyRows = JSON.stringify(Array.from({ length: 400_000 }, (_, index) => ({ name: `Person ${index}` })))
  const { project, load } = await openLoadedProject({ [`${FIXTURES}/data/person.json`]: manyRows })
  const loading = load()
  await waitForProgress('data', 'Loading person')
  await call('task:cancel', { lane: 'data' })
  await expect(loading).rejects.toMatchObject({
    isCancelled: true,
    message: expect.stringMatching(/rolled back, so sqlite:.*test.sqlite has the rows that it had/),
  })
  expect(tableRows(project, 'person')).toHaveLength(1)
  expect(await call('task:progress', { lane: 'data' })).toBeNull()
})

test('a load that is stopped by force leaves the old rows, and does not hold up the project', async () => {
  const stuck = "writeFileSync(new URL('stuck', import.meta.url), ''); while (true);"
  const { project, load } = await openLoadedProject(laterFixture(stuck))
  const loading = load().catch((error: unknown) => error)
  await vi.waitFor(() => expect(existsSync(join(project, FIXTURES, 'stuck'))).toBe(true), WAIT)
  expect(await call('project:read', {})).toMatchObject({ isProject: true })
  await call('task:cancel', { lane: 'data', force: true })
  expect(await loading).toMatchObject({ isCancelled: true, message: expect.stringContaining('all of its old rows') })
  await vi.waitFor(() => expect(tableRows(project, 'person')).toHaveLength(1), WAIT)
})

test('a load whose page is gone is rolled back, and only the next page is told', async () => {
  const manyRows = JSON.stringify(Array.from({ length: 400_000 }, (_, index) => ({ name: `Person ${index}` })))
  const { project, load } = await openLoadedProject({ [`${FIXTURES}/data/person.json`]: manyRows })
  const loading = load().catch((error: unknown) => error)
  await waitForProgress('data', 'Loading person')
  await call('task:abandon', { lane: 'data' })
  expect(await call('task:interrupted', {})).toEqual([expect.stringMatching(/closed during a load.*rolled back/)])
  expect(await loading).toMatchObject({ isCancelled: true })
  expect(tableRows(project, 'person')).toHaveLength(1)
  expect(await call('task:interrupted', {})).toEqual([])
})

test('a load that finishes after its page is gone is reported as written, also after a second reload', async () => {
  const waitForGo = `writeFileSync(new URL('waiting', import.meta.url), '')
    while (!existsSync(new URL('go', import.meta.url)));`
  const { project, load } = await openLoadedProject(laterFixture(waitForGo))
  const loading = load()
  await vi.waitFor(() => expect(existsSync(join(project, FIXTURES, 'waiting'))).toBe(true), WAIT)
  await call('task:abandon', { lane: 'data' })
  const ofSecondPage = call('task:interrupted', {})
  await call('task:abandon', { lane: 'data' })
  writeFiles(project, { [`${FIXTURES}/go`]: '' })
  await Promise.all([loading, ofSecondPage])
  expect(await call('task:interrupted', {})).toEqual([expect.stringContaining('all of its changes were written')])
  expect(tableRows(project, 'person')).toHaveLength(2)
})

test('a task process that dies is reported, and the next task gets a new one', async () => {
  const { project, source, load } = await openLoadedProject(laterFixture('process.exit(3)'))
  await expect(load()).rejects.toThrow(/The process that did the work ended.*rolls back/)
  expect(tableRows(project, 'person')).toHaveLength(1)
  const grid = await call('data:rows', { ...source, name: 'Person', limit: 1 })
  expect(grid).toMatchObject({ rows: [['Peter']], total: 2 })
})

test('cancelled generating writes nothing', async () => {
  const template = 'export default (faker) => ({ name: faker.person.fullName() })'
  const { project, source } = await openLoadedProject({ [`${FIXTURES}/templates/person.mjs`]: template })
  const generation = { name: 'Person', count: 1_000_000, seed: 1, locale: 'en', overwrite: true }
  const generating = call('data:generate', { ...source, ...generation })
  await vi.waitFor(async () => expect((await call('task:progress', { lane: 'data' })).done).toBeGreaterThan(0), WAIT)
  await call('task:cancel', { lane: 'data' })
  await expect(generating).rejects.toMatchObject({ isCancelled: true, message: 'Cancelled. Nothing was changed.' })
  expect(readFileSync(join(project, FIXTURES, 'data/person.json'), 'utf8')).toContain('Heidi')
})

test('a scan can be cancelled, and then run to its end', async () => {
  const views = Array.from({ length: 3000 }, (_, index) => [`views/${index}.php`, `<?= date('Y-m-d H:m ${index}') ?>`])
  openProject(Object.fromEntries(views))
  const scanning = call('project:scan', {})
  await waitForProgress('project', 'Scanning')
  await call('task:cancel', { lane: 'project' })
  await expect(scanning).rejects.toMatchObject({ isCancelled: true })
  expect((await call('project:scan', {})).files).toBe(3000)
})

const outsideFixture = {
  'tests/_data/people.json': '[{ "name": "Peter" }, { "name": "Clara" }]',
  [`${FIXTURES}/PersonFixture.php`]: `<?php class PersonFixture extends yii\\test\\ActiveFixture {
    public $tableName = 'person';
    public $dataFile = __DIR__ . '/../../_data/people.json';
  }`,
}

test.for([
  ['a data file outside the folder', { 'tests/_data/people.json': '[]' }],
  ['a new data file', { [`${FIXTURES}/data/pet.json`]: '[]' }],
  ['the database', { 'formatlab.config.json': '{ "fixture": { "db": "sqlite:other_test.sqlite" } }' }],
] as const)('a load is refused if its plan is out of date by %s', async ([, change]) => {
  const { project, source } = await openLoadedProject(outsideFixture)
  const selection = { ...source, action: 'load' as const, names: ['*'], database: 'project' }
  const { revision } = await call('data:plan', selection)
  expect(await call('data:run', { ...selection, revision })).toMatchObject({ rows: 2 })
  writeFiles(project, change)
  await expect(call('data:run', { ...selection, revision })).rejects.toThrow('have changed since you were asked')
  expect(tableRows(project, 'person')).toHaveLength(2)
})
