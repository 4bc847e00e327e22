import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { DataRows, DataSource, Request, Responses } from '../../electron/contract.ts'
import { desktop, invoke } from '../services/bridge.ts'
import { pickInBrowser } from '../services/files.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'

const base64Of = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve((reader.result as string).split(',')[1] ?? ''), onerror: () => reject(new Error(`${file.name} cannot be read`)) })
    reader.readAsDataURL(file)
  })

async function upload(isFolder: boolean): Promise<Request<'data:open'> | undefined> {
  const picked = await pickInBrowser({ webkitdirectory: isFolder })
  const named = picked.map((file) => ({ file, path: file.webkitRelativePath || file.name })).filter(({ path }) => !/(^|\/)\./.test(path))
  return named.length > 0 ? { from: 'upload', files: await Promise.all(named.map(async ({ file, path }) => ({ path, base64: await base64Of(file) }))) } : undefined
}

/** What the user is asked before a load or an unload. It lists every table that loses rows. */
function questionOf(verb: 'load' | 'unload', { database, tables, others, kept, notes }: Responses['data:plan']): Parameters<ReturnType<typeof useNotices>['confirm']>[0] {
  const isLoad = verb === 'load'
  const keeping = kept.map((table) => `${table} keeps the rows that it has${isLoad ? ', and gets the new ones too' : ''}`)
  const question = { title: isLoad ? 'Load fixtures?' : 'Unload fixtures?', notes: [...notes, ...keeping] }
  if (tables.length === 0) return { ...question, text: `This empties no table in ${database}.`, action: isLoad ? 'Add the rows' : 'Go on' }
  return {
    ...question,
    text: others.length > 0 ? `These tables lose rows in ${database}:` : `This empties these tables in ${database}:`,
    items: tables.map((table) => (others.includes(table) ? `${table} (perhaps not all)` : table)),
    action: isLoad ? 'Empty and load' : 'Empty',
  }
}

export const useData = defineStore('data', () => {
  const [session, notices] = [useSession(), useNotices()]
  const info = shallowRef<Responses['app:info']>()
  const source = shallowRef<DataSource>()
  const grid = shallowRef<DataRows>()
  const name = ref('')
  const trusted = ref(false)
  /** A server's URL; while it is empty, `info.database` is used. */
  const url = ref('')
  /** Each column's format and its first argument, by fixture and column. */
  const formats = ref<Record<string, { name: string; argument: string }>>({})
  /** What the last load or unload found as it ran, such as a foreign key that it left broken. */
  const warnings = shallowRef<string[]>([])
  const isBusy = ref(false)
  const opened = computed(() => ({ handle: source.value!.handle, trusted: trusted.value }))

  const action = <Args extends unknown[]>(run: (...args: Args) => Promise<unknown>): ((...args: Args) => Promise<void>) =>
    notices.guarded((...args: Args) => {
      isBusy.value = true
      return run(...args).finally(() => (isBusy.value = false))
    })

  /** Asks once for each folder. Refusing leaves the data that needs no script usable. */
  async function askTrust(): Promise<boolean> {
    const { scripts, name: folder } = source.value!
    const text = `${folder} holds JavaScript, which would run on this computer with your rights. Allow it only if you trust where it came from.`
    return (trusted.value ||= scripts.length === 0 || (await notices.confirm({ title: 'Run this folder’s JavaScript?', text, items: scripts, action: 'Allow' })))
  }

  /** Tries without scripts first, so that the question comes only when one is needed. */
  async function asking<T>(call: () => Promise<T>): Promise<T | undefined> {
    try {
      return await call()
    } catch (error) {
      if (!(error as Error).message.includes('has not been allowed to run')) throw error
      return (await askTrust()) ? call() : undefined
    }
  }

  async function showRows(fixture: string): Promise<void> {
    ;[name.value, grid.value] = [fixture, undefined]
    if (source.value!.fixtures.includes(fixture)) grid.value = await asking(() => invoke('data:rows', { ...opened.value, name: fixture }))
    for (const column of grid.value?.columns ?? []) formats.value[`${fixture}.${column}`] ??= { name: 'raw', argument: '' }
  }

  const open = action(async (from: 'file' | 'folder' | 'project' | Request<'data:open'>) => {
    const request = typeof from === 'object' ? from : desktop || from === 'project' ? { from } : await upload(from === 'folder')
    const found = request && (await invoke('data:open', request))
    if (!found) return
    ;[source.value, trusted.value] = [found, false]
    warnings.value = []
    await showRows(found.fixtures[0] ?? found.templates[0] ?? '')
  })

  const generate = action(async (count: number, seed: number) => {
    const overwrite = source.value!.fixtures.includes(name.value)
    if (overwrite && !(await notices.confirm({ title: `Replace the rows of ${name.value}?`, text: 'Its data file will be overwritten.', action: 'Replace' }))) return
    const locale = (session.config.locale ?? 'en').split('@')[0]!
    source.value = (await asking(() => invoke('data:generate', { ...opened.value, name: name.value, count, seed, locale, overwrite }))) ?? source.value
    await showRows(name.value)
  })

  const run = action(async (verb: 'load' | 'unload', names: string[]) => {
    warnings.value = []
    const selection = (): Request<'data:plan'> => ({ ...opened.value, names, database: url.value.trim() || info.value!.database.key })
    const plan = await asking(() => invoke('data:plan', { ...selection(), action: verb }))
    if (!plan || !(await notices.confirm(questionOf(verb, plan)))) return
    const done = await asking(() => invoke('data:run', { ...selection(), action: verb }))
    if (!done) return
    const emptied = plan.tables.filter((table) => !plan.others.includes(table))
    if (verb === 'load') notices.say(`Loaded ${done.rows} rows into ${[...emptied, ...plan.kept].join(', ')}`)
    else notices.say(emptied.length > 0 ? `Emptied ${emptied.join(', ')}` : 'No table was emptied')
    warnings.value = done.notes?.filter((note) => !plan.notes.includes(note)) ?? []
  })

  const pickDatabase = action(async () => {
    const database = await invoke('data:pick-database', {})
    if (database) [info.value, url.value] = [{ ...info.value!, database }, '']
  })

  /** Forgets the folder and the database, which were another project's. */
  const reset = action(async () => {
    ;[source.value, grid.value, url.value] = [undefined, undefined, '']
    info.value = await invoke('app:info', {})
  })

  void reset()
  return { info, source, grid, name, url, formats, warnings, isBusy, reset, open, show: action(showRows), generate, run, pickDatabase }
})
