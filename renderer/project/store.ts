/** The open project: its applications and fixtures folders, which follow the disk while the tab is in view. */
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import type { Config } from '../../core/index.ts'
import type { ProjectView } from '../../electron/contract.ts'
import { useConfigs } from '../config/store.ts'
import { useData } from '../data/store.ts'
import { CancelledError, invoke } from '../services/bridge.ts'
import { useNotices } from '../services/notices.ts'
import { projectSwitches } from '../services/project-switches.ts'
import { useSession } from '../services/session.ts'
import { useScan } from './scan.ts'
import { useProjectServer } from './server.ts'

/** Asking costs the disk only a look at the time of each config file. */
const REFRESH_INTERVAL_MS = 1000

export const useProject = defineStore('project', () => {
  const session = useSession()
  const notices = useNotices()
  const scan = useScan()
  const server = useProjectServer()
  const view = shallowRef<ProjectView>()
  let timer: number | undefined

  async function refresh(): Promise<void> {
    const switchesBefore = projectSwitches.value
    const changed = await invoke('project:read', { revision: view.value?.revision })
    if (projectSwitches.value !== switchesBefore) return
    if (changed) view.value = changed
    if (session.tab !== 'Project') return
    void server.readIfDue()
    void scan.runIfDue()
  }

  /** Refreshes now, and again after each interval for as long as the tab is in view. */
  async function follow(): Promise<void> {
    clearTimeout(timer)
    if (session.tab !== 'Project' || document.hidden) return
    try {
      await refresh()
    } catch (error) {
      // Stopping a scan by force also ends this request, which only needs asking again.
      if (!(error instanceof CancelledError)) return notices.fail(messageOf(error))
    }
    // Another call may have set the timer in the meantime.
    clearTimeout(timer)
    timer = window.setTimeout(() => void follow(), REFRESH_INTERVAL_MS)
  }

  watch(() => session.tab, follow, { immediate: true })
  document.addEventListener('visibilitychange', () => void follow())
  watch(projectSwitches, () => {
    view.value = undefined
    void follow()
  })

  const open = notices.guarded(async () => {
    const opened = await invoke('project:open', {})
    if (!opened) return
    if (opened.root !== view.value?.root) projectSwitches.value++
    session.tab = 'Project'
  })

  /** An application's config says nothing of the server that it runs on, so the bar's intl, PHP and ICU stay. */
  function useConfig(application: string, config: Config): void {
    const { intl, php, icu, icuData, icuZones } = session.config
    const name = `${view.value!.name} ${application}`
    useConfigs().adopt({ intl, php, icu, icuData, icuZones, ...config }, name, `Using the config of ${application}`)
  }

  async function openFixtures(folder: string): Promise<void> {
    session.tab = 'Data'
    await useData().openListed(folder)
  }

  return { view, open, useConfig, openFixtures }
})
