/** The open project's scan, and what the user can do with a finding. */
import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import { emptyReport } from '../../core/entries/findings.ts'
import type { ListedFinding, ProjectScan } from '../../electron/contract.ts'
import { CancelledError, invoke } from '../services/bridge.ts'
import { useNotices } from '../services/notices.ts'
import { projectSwitches } from '../services/project-switches.ts'
import { monitorTasks } from '../services/tasks.ts'

/** A scan looks at every file's time, so the pause after it is this many times as long as it took. */
const PAUSE_FACTOR = 20
/** The project is scanned again and again, so a bar for every such scan would make the list jump. */
const QUIET_RESCAN_MS = 2000

const failedScan = (message: string): ProjectScan => ({
  ...emptyReport(),
  findings: [],
  problems: [message],
  remarks: [message],
})

export const useScan = defineStore('scan', () => {
  const notices = useNotices()
  const task = monitorTasks('project')
  const result = shallowRef<ProjectScan>()
  /** After Cancel, the project is not scanned until the user asks for it. */
  const isCancelled = ref(false)
  const isFixing = ref(false)
  /** When the next scan is due, as a time of `performance.now()`. */
  let dueTime = 0
  /** The last result as JSON. A scan that finds the same again leaves the list alone. */
  let resultJson = ''
  /** Numbers the scans, so that the answer of one that has been overtaken is dropped. */
  let lastScanId = 0

  async function requestScan(): Promise<ProjectScan | 'cancelled'> {
    try {
      return await task.track(invoke('project:scan', {}), { quietMs: result.value ? QUIET_RESCAN_MS : 0 })
    } catch (error) {
      return error instanceof CancelledError ? 'cancelled' : failedScan(messageOf(error))
    }
  }

  async function run(): Promise<void> {
    lastScanId++
    const scanId = lastScanId
    const start = performance.now()
    dueTime = Infinity
    isCancelled.value = false
    const answer = await requestScan()
    if (scanId !== lastScanId) return
    if (answer === 'cancelled') {
      isCancelled.value = true
      return
    }
    // The first scan reads every file, so its time says nothing about that of the next.
    const pause = result.value ? PAUSE_FACTOR * (performance.now() - start) : 0
    dueTime = performance.now() + pause
    const answerJson = JSON.stringify(answer)
    if (answerJson !== resultJson) result.value = answer
    resultJson = answerJson
  }

  async function runIfDue(): Promise<void> {
    if (performance.now() >= dueTime) await run()
  }

  watch(projectSwitches, () => {
    lastScanId++
    result.value = undefined
    resultJson = ''
    isCancelled.value = false
    dueTime = 0
  })

  /** A change to a file makes its other findings out of date, so no fix is offered until the project is scanned again. */
  const changeFile = notices.guarded(async (change: () => Promise<void>) => {
    isFixing.value = true
    try {
      await change()
    } finally {
      await run()
      isFixing.value = false
    }
  })

  /** `handle` is that of the written fix. */
  function offerUndo(handle: string, finding: ListedFinding): void {
    notices.sayOfProject(`Fixed ${finding.file}:${finding.line}`, () => changeFile(() => undoFix(handle, finding)))
  }

  async function undoFix(handle: string, finding: ListedFinding): Promise<void> {
    try {
      await invoke('finding:undo', { handle })
    } catch (error) {
      // The undo may fit again, as after a later fix in the same file has been undone.
      offerUndo(handle, finding)
      throw error
    }
    notices.sayOfProject(`${finding.file} is as it was before the fix`)
  }

  function applyFix(finding: ListedFinding): Promise<void> {
    return changeFile(async () => {
      const written = await invoke('finding:fix', { handle: finding.handle })
      offerUndo(written.handle, finding)
    })
  }

  const openInEditor = notices.guarded(async ({ handle, file }: ListedFinding) => {
    const { editor } = await invoke('finding:edit', { handle })
    notices.sayOfProject(`Opening ${file} in ${editor}`)
  })

  const showInFolder = notices.guarded(({ handle }: ListedFinding) => invoke('finding:reveal', { handle }))

  return { task, result, isCancelled, isFixing, run, runIfDue, applyFix, openInEditor, showInFolder }
})
