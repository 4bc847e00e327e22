/** The server that the open project's own files describe. */
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import type { ProjectServer } from '../../electron/contract.ts'
import { cloneRaw } from '../engine/client.ts'
import { CancelledError, invoke } from '../services/bridge.ts'
import { useNotices } from '../services/notices.ts'
import { projectSwitches } from '../services/project-switches.ts'
import { useSession } from '../services/session.ts'
import { describeStandIns, isUsable, propertiesOfServer } from './server-facts.ts'

/**
 * The server is read again and again, to notice changes to its files. A reading can be slow, as it may list every
 * folder to find Docker files, so the pause before the next one is this many times its duration.
 */
const PAUSE_FACTOR = 20
/** Caps the pause, so that a reading that was slow only because it waited for a scan does not delay the next for long. */
const MAX_PAUSE_MS = 10_000

export const useProjectServer = defineStore('projectServer', () => {
  const session = useSession()
  const notices = useNotices()
  /** This is `undefined` until the project's files have been read. */
  const reading = shallowRef<ProjectServer>()
  /** When the next reading is due, as a time of `performance.now()`. */
  let dueTime = 0

  /** The report, if it is of a server that can be predicted. */
  const usable = computed(() => {
    const report = reading.value?.report
    return report && isUsable(report) ? report : undefined
  })
  const hasSomethingToShow = computed(() => {
    const { report, problem } = reading.value ?? {}
    if (!report) return problem !== undefined
    return Object.keys(report.server).length > 0 || report.notes.length > 0
  })

  async function request(): Promise<ProjectServer> {
    try {
      return await invoke('project:server', {})
    } catch (error) {
      // Stopping a scan by force also ends this request, which only needs asking again.
      return error instanceof CancelledError ? request() : { problem: messageOf(error) }
    }
  }

  async function read(): Promise<void> {
    const switchesBefore = projectSwitches.value
    const start = performance.now()
    // No other reading falls due while this one runs. If the project is switched meanwhile, `forget()` resets the time.
    dueTime = Infinity
    const answer = await request()
    if (projectSwitches.value !== switchesBefore) return
    dueTime = performance.now() + Math.min(PAUSE_FACTOR * (performance.now() - start), MAX_PAUSE_MS)
    if (JSON.stringify(answer) !== JSON.stringify(reading.value)) reading.value = answer
  }

  async function readIfDue(): Promise<void> {
    if (performance.now() >= dueTime) await read()
  }

  function forget(): void {
    reading.value = undefined
    dueTime = 0
  }
  // The old server must be gone before any other watcher asks for the new one.
  watch(projectSwitches, forget, { flush: 'sync' })

  /** This action applies the project's server to the bar. What the files do not tell stays as it is. */
  const useInBar = notices.guarded(() => {
    if (!usable.value) return
    const before = cloneRaw(session.config)
    session.setProperties({ ...propertiesOfServer(usable.value) })
    // The bar's earlier settings stand in for the facts that the project's files do not tell.
    const standIns = describeStandIns(usable.value, session.config)
    const message = standIns ? `Using the project’s server. Left as before: ${standIns}` : 'Using the project’s server'
    notices.say(message, () => {
      session.config = before
    })
  })

  return { reading, usable, hasSomethingToShow, read, readIfDue, useInBar }
})
