/** The question that `formatlab fixture` asks at a terminal before it changes a database that may not be for tests. */
import { spawnSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI, scratch } from '../support/command.ts'
import { runSql, tableRows } from '../support/sqlite.ts'
import { filesOf, NEW_ROW, tableNamed } from '../support/yii-projects.ts'

/** A module that makes the command take its piped input for a terminal. */
const AS_TERMINAL = 'data:text/javascript,process.stdin.isTTY=true'

/** Loads a fixture into `live.sqlite`, whose table has one old row, and types `answer` at the question. */
function loadAnswering(answer: string, flags: string[] = []) {
  const cwd = scratch(filesOf({ fixtures: { Boat: tableNamed('boat') }, data: { boat: NEW_ROW } }))
  runSql(cwd, "create table boat (id integer primary key, name text); insert into boat values (7, 'old');")
  copyFileSync(join(cwd, 'test.sqlite'), join(cwd, 'live.sqlite'))

  const command = ['fixture', 'Boat', '--namespace', 'app/fixtures', '--db', 'sqlite:live.sqlite', ...flags]
  const { status, stderr } = spawnSync(process.execPath, ['--import', AS_TERMINAL, CLI, ...command], {
    cwd,
    input: `${answer}\n`,
    encoding: 'utf8',
  })

  // `tableRows` reads only a file named `test.sqlite`.
  const after = scratch()
  copyFileSync(join(cwd, 'live.sqlite'), join(after, 'test.sqlite'))
  return { status, stderr, names: tableRows(after, 'boat').map(({ name }) => name) }
}

test('the question names the table and the database, and a yes loads', () => {
  expect(loadAnswering(' Yes')).toEqual({
    status: 0,
    stderr: expect.stringMatching(/This will empty boat in .*live\.sqlite\. Go on\? \[y\/N\]/),
    names: ['new'],
  })
})

test.for(['', 'yesterday'])('the answer "%s" changes nothing', (answer) => {
  expect(loadAnswering(answer)).toEqual({
    status: 1,
    stderr: expect.stringMatching(/Go on\?.*nothing was changed/s),
    names: ['old'],
  })
})

test('with --interactive=0 nothing is asked and nothing is changed', () => {
  expect(loadAnswering('y', ['--interactive=0'])).toEqual({
    status: 1,
    stderr: expect.not.stringContaining('Go on?'),
    names: ['old'],
  })
})
