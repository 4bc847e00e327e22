/** What a release has published stays. `names.txt` only ever grows, and the programs are never edited. */
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Command } from 'commander'
import { expect, test } from 'vitest'
import { buildProgram } from '../../cli/program.ts'
import { REQUESTS } from '../../electron/contract.ts'
import { root } from '../support/command.ts'
import { publishedNames } from './names.ts'

const published = publishedNames()

const flagsOf = (command: Command) => [
  `command ${command.name()}`,
  ...command.options.map(({ long }) => `command ${command.name()} ${long}`),
]

test('the published names, flags and routes are those of names.txt', async () => {
  const names = [
    ...new Set(published.map(({ name }) => name)),
    ...buildProgram(root).commands.flatMap(flagsOf),
    ...Object.keys(REQUESTS).map((name) => `route ${name}`),
  ]
  const pinnedText = readFileSync(join(import.meta.dirname, 'names.txt'), 'utf8')
  const pinned = pinnedText.trim().split('\n')
  const gone = pinned.filter((name) => !names.includes(name))
  expect(gone, 'A published name must not go').toEqual([])
  await expect(`${names.sort().join('\n')}\n`, 'Pin a new name with vitest -u').toMatchFileSnapshot('names.txt')
})

test('every published export and member has a doc comment', () => {
  const undocumented = published.filter(({ lacksComment }) => lacksComment).map(({ name }) => name)
  expect(undocumented).toEqual([])
})

const PROGRAMS = join(import.meta.dirname, 'programs')
const TSC = join(root, 'node_modules/typescript/bin/tsc')
const TSC_FLAGS = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node'

const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' })

test.for(readdirSync(PROGRAMS))('the program %s still compiles and runs', (name) => {
  const program = join(PROGRAMS, name)
  expect(node(TSC, ...TSC_FLAGS.split(' '), program).stdout).toBe('')
  expect(node('--import', 'tsx', program)).toMatchObject({ status: 0, stderr: '' })
})
