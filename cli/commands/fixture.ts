import { createInterface } from 'node:readline/promises'
import type { Command } from 'commander'
import {
  databaseLabel,
  FixtureFolder,
  generateData,
  isTestDatabase,
  planFolder,
  projectSettings,
  runFolder,
  type FolderSettings,
  type Progress,
} from '../../core/fixtures/workbench.ts'
import { FormatlabError } from '../../core/workbench.ts'

const ACTIONS = ['load', 'unload', 'generate'] as const

async function confirm(
  action: string,
  folder: FixtureFolder,
  names: string[],
  settings: FolderSettings,
): Promise<void> {
  const label = databaseLabel(settings.db)
  const refusal = new FormatlabError(
    'fixture-failed',
    `${label} does not have "test" as a word of its name, so nothing was changed. Pass --yes if it is the right database`,
  )
  if (!process.stdin.isTTY) throw refusal
  const tables = (await planFolder(folder, names, settings)).join(', ')
  const prompt = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await prompt
    .question(
      `This will ${settings.append && action === 'load' ? 'add rows to' : 'empty'} ${tables} in ${label}. Go on? [y/N] `,
    )
    .finally(() => prompt.close())
  if (!/^y(es)?$/i.test(answer.trim())) throw refusal
}

function progressLine(): (progress: Progress) => void {
  let shownAt = Date.now()
  return ({ table, done, total }) => {
    if (Date.now() - shownAt < 100) return
    shownAt = Date.now()
    process.stderr.write(`\r\x1b[K${table}: ${done} of ${total} rows`)
  }
}

export async function fixture(args: string[], flags: object, command: Command): Promise<void> {
  const named = ACTIONS.find((action) => action === args[0])
  const [action, names] = [named ?? 'load', args.slice(named ? 1 : 0)]
  if (names.length === 0) command.error(`error: name the fixtures to ${action}, or "*" for all`)
  const settings = projectSettings(process.cwd(), flags)
  const folder = new FixtureFolder(settings.namespace, { ...settings, allowScripts: true })

  if (action === 'generate') {
    for (const name of folder.select(names, folder.templates))
      console.log(
        `Wrote ${settings.count} rows to ${await generateData(folder, name, { ...settings, overwrite: settings.yes })}`,
      )
    return
  }
  folder.select(names)
  if (!settings.yes && !isTestDatabase(settings.db)) await confirm(action, folder, names, settings)
  const { isTTY } = process.stderr
  const done = await runFolder(action, folder, names, settings, isTTY ? progressLine() : undefined).finally(
    () => isTTY && process.stderr.write('\r\x1b[K'),
  )
  for (const { name, table, rows } of done)
    console.log(
      action === 'load'
        ? `Loaded ${name}: ${rows} ${rows === 1 ? 'row' : 'rows'} into ${table}`
        : `Unloaded ${name}: emptied ${table}`,
    )
}
