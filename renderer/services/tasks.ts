/** Follows slow work in a task process, for a progress bar with Cancel. */
import { reactive } from 'vue'
import type { Lane, TaskProgress } from '../../electron/contract.ts'
import { invoke } from './bridge.ts'
import { useNotices } from './notices.ts'

/** Work that ends before the first look at its progress shows no bar. */
const POLL_INTERVAL_MS = 300
/** If work has not stopped this long after Cancel, the user is offered to stop it by force. */
const PATIENCE_MS = 3000

export interface TaskMonitor {
  /** This is `undefined` while there is nothing to show. */
  progress: TaskProgress | undefined
  state: 'running' | 'cancelling' | 'stuck'
  /** Shows the progress of a request until it is answered, and gives its answer. For `quietMs`, nothing is shown. */
  track: <T>(request: Promise<T>, options?: { quietMs?: number }) => Promise<T>
  cancel: () => Promise<void>
  forceStop: () => Promise<void>
}

export function monitorTasks(lane: Lane): TaskMonitor {
  const { guarded } = useNotices()
  let openRequests = 0
  let quietUntil = 0
  let pollTimer: number | undefined
  let stuckTimer: number | undefined

  async function poll(): Promise<void> {
    if (performance.now() < quietUntil) return
    // If the host is gone, the tracked request fails too, and says so.
    const progress = await invoke('task:progress', { lane }).catch(() => null)
    if (openRequests > 0 && progress) monitor.progress = progress
  }

  function finish(): void {
    clearInterval(pollTimer)
    clearTimeout(stuckTimer)
    monitor.progress = undefined
    monitor.state = 'running'
  }

  async function track<T>(request: Promise<T>, { quietMs = 0 } = {}): Promise<T> {
    quietUntil = performance.now() + quietMs
    if (openRequests === 0) pollTimer = window.setInterval(() => void poll(), POLL_INTERVAL_MS)
    openRequests++
    try {
      return await request
    } finally {
      openRequests--
      if (openRequests === 0) finish()
    }
  }

  const cancel = guarded(() => {
    monitor.state = 'cancelling'
    stuckTimer = window.setTimeout(() => {
      monitor.state = 'stuck'
    }, PATIENCE_MS)
    return invoke('task:cancel', { lane })
  })
  const forceStop = guarded(() => invoke('task:cancel', { lane, force: true }))

  const monitor: TaskMonitor = reactive({ progress: undefined, state: 'running', track, cancel, forceStop })
  return monitor
}

/** Says what became of a load that was running when the last page went away. The notice stays until it is dismissed. */
export function showInterruptedWork(): Promise<void> {
  const notices = useNotices()
  const showAll = notices.guarded(async () => {
    for (const message of await invoke('task:interrupted', {})) notices.fail(message)
  })
  return showAll()
}
