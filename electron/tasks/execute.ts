/** Runs one task, and sends back its progress and its outcome. */
import { existsSync } from 'node:fs'
import { messageOf } from '../../core/entries/basics.ts'
import type { Outcome, TaskProgress } from '../contract.ts'
import { cancellation, isCancellation } from './cancellation.ts'
import type { TaskMessage, TaskRequest } from './protocol.ts'
import { TASKS, type TaskName } from './table.ts'

/** A task may report after every row, which is more often than anyone can read. */
const REPORT_INTERVAL_MS = 50

export async function execute(request: TaskRequest, send: (message: TaskMessage) => void): Promise<void> {
  const { id, name, input, cancelFile } = request
  let hasStopped = false
  let lastReport = -Infinity

  function report(progress: TaskProgress): void {
    // The last step is never skipped, since it is the last chance to stop before something is written.
    const isLastStep = progress.done === progress.total
    if (!isLastStep && performance.now() - lastReport < REPORT_INTERVAL_MS) return
    lastReport = performance.now()
    if (existsSync(cancelFile)) {
      hasStopped = true
      throw cancellation()
    }
    send({ id, progress })
  }

  function failureOf(error: unknown): Outcome {
    if (isCancellation(error)) return { ok: false, message: 'Cancelled. Nothing was changed.', isCancelled: true }
    return { ok: false, message: messageOf(error), isCancelled: hasStopped }
  }

  try {
    const task = await TASKS[name as TaskName]()
    send({ id, outcome: { ok: true, value: await task(input as never, report) } })
  } catch (error) {
    send({ id, outcome: failureOf(error) })
  }
}
