import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { emptyReport } from '../../core/entries/findings.ts'
import type { Config } from '../../core/index.ts'
import type { ProjectView, Responses } from '../../electron/contract.ts'
import { useConfigs } from '../config/store.ts'
import { useData } from '../data/store.ts'
import { invoke } from '../services/bridge.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'

export const useProject = defineStore('project', () => {
  const [session, notices] = [useSession(), useNotices()]
  const view = shallowRef<ProjectView>()

  const scanned = shallowRef<Responses['project:scan']>()

  function show(next: ProjectView | null): void {
    // Another project has another database.
    if (next && view.value && next.root !== view.value.root) {
      void useData().reset()
      ;[scanned.value, nextScan] = [undefined, 0]
    }
    view.value = next ?? view.value
  }
  /** A scan looks at every file's time, so a large project is scanned less often. */
  let nextScan = 0
  async function scan(): Promise<void> {
    const [start, root, isFirst] = [performance.now(), view.value?.root, !scanned.value]
    nextScan = Infinity
    const found = await invoke('project:scan', {}).catch((error: Error) => ({
      ...emptyReport(),
      problems: [error.message],
      remarks: [error.message],
    }))
    if (root !== view.value?.root) return
    nextScan = performance.now() + (isFirst ? 0 : 20 * (performance.now() - start))
    if (JSON.stringify(found) !== JSON.stringify(scanned.value)) scanned.value = found
  }

  async function refresh(): Promise<void> {
    show(await invoke('project:read', { revision: view.value?.revision }))
    if (session.tab === 'Project' && performance.now() >= nextScan) void scan()
  }

  /** While the tab is in view it asks each second, which costs the disk only a look at each file's time. */
  let timer: number | undefined
  function follow(): void {
    clearTimeout(timer)
    if (session.tab !== 'Project' || document.hidden) return
    refresh().then(
      () => (clearTimeout(timer), (timer = window.setTimeout(follow, 1000))),
      (error: Error) => notices.fail(error.message),
    )
  }
  watch(() => session.tab, follow, { immediate: true })
  document.addEventListener('visibilitychange', follow)

  const open = notices.guarded(async () => {
    const opened = await invoke('project:open', {})
    show(opened)
    if (opened) session.tab = 'Project'
  })

  /** Turns to a project that the command line has named. */
  const turnToChosen = notices.guarded(async () => {
    const isChosen = await invoke('project:chosen', {})
    if (isChosen) session.tab = 'Project'
    else if (view.value) await refresh()
  })

  /** The project says nothing of the server that it runs on, so the bar's intl, PHP and ICU stay. */
  function use(name: string, config: Config): void {
    const { intl, php, icu } = session.config
    useConfigs().adopt({ intl, php, icu, ...config }, `${view.value!.name} ${name}`, `Using the config of ${name}`)
  }

  async function openFixtures(folder: string): Promise<void> {
    session.tab = 'Data'
    await useData().open({ from: 'listed', folder })
  }

  return { view, scanned, open, turnToChosen, use, openFixtures }
})
