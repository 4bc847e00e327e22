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

const flagsOf = (command: Command) => [
  `command ${command.name()}`,
  ...command.options.map(({ long }) => `command ${command.name()} ${long}`),
]

test('the published names, flags and routes are those of names.txt', async () => {
  const names = [
    ...publishedNames(),
    ...buildProgram(root).commands.flatMap(flagsOf),
    ...Object.keys(REQUESTS).map((name) => `route ${name}`),
  ]
  const pinned = readFileSync(join(import.meta.dirname, 'names.txt'), 'utf8')
    .trim()
    .split('\n')
  expect(
    pinned.filter((name) => !names.includes(name)),
    'A published name must not go',
  ).toEqual([])
  await expect(`${names.sort().join('\n')}\n`, 'Pin a new name with vitest -u').toMatchFileSnapshot('names.txt')
})

test.for(readdirSync(join(import.meta.dirname, 'programs')))('the program %s still compiles and runs', (name) => {
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [...args, join(import.meta.dirname, 'programs', name)], { cwd: root, encoding: 'utf8' })
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node'.split(
    ' ',
  )
  expect(run(join(root, 'node_modules/typescript/bin/tsc'), ...flags).stdout).toBe('')
  expect(run('--import', 'tsx')).toMatchObject({ status: 0, stderr: '' })
})
