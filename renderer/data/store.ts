/** The Data tab: an open fixtures folder, the rows of one of its fixtures, and the database that they load into. */
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import type { Channel, DataRows, DataSource, Request, Responses } from '../../electron/contract.ts'
import { CancelledError, desktop, invoke } from '../services/bridge.ts'
import { useNotices } from '../services/notices.ts'
import { projectSwitches } from '../services/project-switches.ts'
import { useSession } from '../services/session.ts'
import { monitorTasks } from '../services/tasks.ts'
import { pickUpload } from './upload.ts'
import { overwriteConfirmation, planConfirmation, runSummary, scriptsConfirmation, type Action } from './wording.ts'

/** The rows pass through the main process, which more of them would hold up. A load always takes all rows. */
const MAX_SHOWN_ROWS = 100_000

type Generation = Pick<Request<'data:generate'>, 'name' | 'count' | 'seed' | 'locale'>

/** A format's name, and the text of its first argument. */
export interface ColumnFormat {
  name: string
  argument: string
}

export const useData = defineStore('data', () => {
  const session = useSession()
  const notices = useNotices()
  const task = monitorTasks('data')
  const info = shallowRef<Responses['app:info']>()
  const source = shallowRef<DataSource>()
  /** The name of the fixture that is shown. */
  const fixture = ref('')
  const grid = shallowRef<DataRows>()
  /** The URL of a database. While it is empty, `info.database` is used. */
  const url = ref('')
  /** Each column's format, under a key such as `User.email`. */
  const formats = ref<Record<string, ColumnFormat>>({})
  /** What the last load or unload found as it ran, such as a foreign key that it left broken. */
  const warnings = shallowRef<string[]>([])
  /** The state in which the last action left things, if the user cancelled it. */
  const cancellation = ref('')
  const runningActions = ref(0)
  const isBusy = computed(() => runningActions.value > 0)
  /** The handles of the folders whose JavaScript the user has allowed to run. */
  const trustedFolders = new Set<string>()

  /** Wraps an action so that the tab is busy while it runs, and its failure or cancellation is shown. */
  function action<Args extends unknown[]>(run: (...args: Args) => Promise<void>): (...args: Args) => Promise<void> {
    return notices.guarded(async (...args: Args) => {
      runningActions.value++
      cancellation.value = ''
      try {
        await run(...args)
      } catch (error) {
        if (!(error instanceof CancelledError)) throw error
        cancellation.value = error.message
      } finally {
        runningActions.value--
      }
    })
  }

  /**
   * Sends a request about a folder. It is first tried without scripts, so that the user is asked only when one is
   * needed. If the user refuses, the answer is `undefined`, and the data that needs no script stays usable.
   */
  async function request<C extends Channel>(
    channel: C,
    folder: DataSource,
    details: Omit<Request<C>, 'handle' | 'trusted'>,
  ): Promise<Responses[C] | undefined> {
    const { handle } = folder
    const send = (): Promise<Responses[C]> =>
      task.track(invoke(channel, { ...details, handle, trusted: trustedFolders.has(handle) } as Request<C>))
    try {
      return await send()
    } catch (error) {
      if (!messageOf(error).includes('has not been allowed to run')) throw error
    }
    const isAllowed = folder.scripts.length === 0 || (await notices.confirm(scriptsConfirmation(folder)))
    if (!isAllowed) return undefined
    trustedFolders.add(handle)
    return send()
  }

  async function showRows(name: string): Promise<void> {
    const folder = source.value
    fixture.value = name
    grid.value = undefined
    if (!folder?.fixtures.includes(name)) return
    const rows = await request('data:rows', folder, { name, limit: MAX_SHOWN_ROWS })
    const isStillShown = source.value === folder && fixture.value === name
    if (!rows || !isStillShown) return
    for (const column of rows.columns) formats.value[`${name}.${column}`] ??= { name: 'raw', argument: '' }
    grid.value = rows
  }

  async function openSource(what: Request<'data:open'>): Promise<void> {
    const opened = await invoke('data:open', what)
    if (!opened) return
    source.value = opened
    warnings.value = []
    await showRows(opened.fixtures[0] ?? opened.templates[0] ?? '')
  }

  const pick = action(async (from: 'file' | 'folder') => {
    const what = desktop ? { from } : await pickUpload(from)
    if (what) await openSource(what)
  })
  const openProjectFixtures = action(() => openSource({ from: 'project' }))
  const openListed = action((folder: string) => openSource({ from: 'listed', folder }))

  /** It is first tried without overwriting, so that the user is asked only about a file that would be replaced. */
  async function writeRows(folder: DataSource, generation: Generation): Promise<DataSource | undefined> {
    try {
      return await request('data:generate', folder, { ...generation, overwrite: false })
    } catch (error) {
      if (!messageOf(error).includes('is there already')) throw error
    }
    if (!(await notices.confirm(overwriteConfirmation(generation.name)))) return undefined
    return request('data:generate', folder, { ...generation, overwrite: true })
  }

  const generate = action(async (count: number, seed: number) => {
    const folder = source.value!
    const name = fixture.value
    // Faker knows no keywords, such as the calendar in `th@calendar=buddhist`.
    const [locale = 'en'] = session.config.locale?.split('@') ?? []
    const updated = await writeRows(folder, { name, count, seed, locale })
    if (!updated || source.value !== folder) return
    source.value = updated
    await showRows(name).catch((error: unknown) => {
      // The file has been written by now, so a cancellation must not say that nothing was changed.
      throw error instanceof CancelledError ? new CancelledError('The rows were written, but are not shown.') : error
    })
  })

  const run = action(async (verb: Action, names: string[]) => {
    const folder = source.value!
    const database = url.value.trim() || (info.value?.database.key ?? 'project')
    const selection = { names, database, action: verb }
    warnings.value = []
    const plan = await request('data:plan', folder, selection)
    if (!plan || source.value !== folder) return
    // The tab is brought up to date after the plan is made, so any change that it misses has the run refused.
    if (info.value?.database.key === database) {
      info.value = { ...info.value, database: { key: database, label: plan.database } }
    }
    if (verb === 'load' && grid.value) await showRows(fixture.value)
    if (source.value !== folder || !(await notices.confirm(planConfirmation(verb, plan)))) return
    const done = await request('data:run', folder, { ...selection, revision: plan.revision })
    if (!done) return
    const summary = runSummary(verb, plan, done.rows)
    // Another project may have been opened in the meantime, whose database the notice must not seem to be about.
    if (source.value !== folder) return notices.say(`${summary} in ${plan.database}`)
    notices.sayOfProject(summary)
    warnings.value = done.notes?.filter((note) => !plan.notes.includes(note)) ?? []
  })

  const pickDatabase = action(async () => {
    const database = await invoke('data:pick-database', {})
    if (!database) return
    info.value = { ...info.value!, database }
    url.value = ''
  })

  /** Forgets the folder and the database, which were another project's. */
  const reset = action(async () => {
    source.value = undefined
    grid.value = undefined
    info.value = undefined
    url.value = ''
    info.value = await invoke('app:info', {})
  })
  watch(projectSwitches, () => reset(), { immediate: true })

  return {
    task,
    info,
    source,
    fixture,
    grid,
    url,
    formats,
    warnings,
    cancellation,
    isBusy,
    pick,
    openProjectFixtures,
    openListed,
    show: action(showRows),
    generate,
    run,
    pickDatabase,
  }
})
