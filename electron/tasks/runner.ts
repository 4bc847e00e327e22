/** The main process's side of a task process. The process starts with the first task, and again after it has died. */
import { randomUUID } from 'node:crypto'
import { rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Outcome, TaskProgress } from '../contract.ts'
import { TaskCancelled, type StartProcess, type TaskMessage, type TaskProcess } from './protocol.ts'
import type { TaskInput, TaskName, TaskResult } from './table.ts'

interface RunningTask {
  name: TaskName
  cancelFile: string
  progress?: TaskProgress
  outcome: Promise<Outcome>
  settle: (outcome: Outcome) => void
}

export interface EndedTask {
  name: TaskName
  outcome: Outcome
}

/** Nobody is there to press Stop by force, so `stop()` gives a task this long to roll back by itself. */
const STOP_PATIENCE_MS = 5000

/** What a task that writes may have left behind, if its process ended in the middle. */
const STATE_AFTER_EXIT: Partial<Record<TaskName, string>> = {
  runFixtures:
    'The database rolls back what was not committed, so it has either all of its old rows or all of the new ones. ' +
    'The exceptions are tables without transactions, such as MyISAM’s, which stay as they were at that moment, ' +
    'and what a schema change on MariaDB or MySQL had already committed.',
  generateRows: 'The data file is whole: it has either its old rows or all of the new ones.',
  applyFix: 'Look at the file to see whether the fix was written.',
  undoFix: 'Look at the file to see whether the fix was taken back.',
}

export class TaskRunner {
  private process: TaskProcess | undefined
  private readonly running = new Map<number, RunningTask>()
  private lastId = 0
  /** This is set while `stop()` waits for the tasks to end. */
  private stopping: Promise<unknown> | undefined

  constructor(private readonly startProcess: StartProcess) {}

  /** The progress of the oldest task that has reported any. */
  get progress(): TaskProgress | undefined {
    return [...this.running.values()].find((task) => task.progress)?.progress
  }

  async run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskResult<Name>> {
    // The process may be about to be killed, which would take a new task with it.
    if (this.stopping) await this.stopping
    this.lastId++
    const id = this.lastId
    const cancelFile = join(tmpdir(), `formatlab-cancel-${randomUUID()}`)
    let settle!: RunningTask['settle']
    const ending = new Promise<Outcome>((resolve) => {
      settle = resolve
    })
    this.process ??= this.start()
    this.running.set(id, { name, cancelFile, outcome: ending, settle })
    this.process.send({ id, name, input, cancelFile })
    const outcome = await ending
    this.running.delete(id)
    rmSync(cancelFile, { force: true })
    if (outcome.ok) return outcome.value as TaskResult<Name>
    throw outcome.isCancelled ? new TaskCancelled(outcome.message) : new Error(outcome.message)
  }

  /** Asks the running tasks to stop at their next report of progress. */
  cancel(): void {
    for (const { cancelFile } of this.running.values()) writeFileSync(cancelFile, '')
  }

  /** Ends the process, for a task that never reports, such as a template with an endless loop. */
  kill(): void {
    this.process?.kill()
    this.abandonTasks('It was stopped by force.', { isCancelled: true })
  }

  /** Cancels the running tasks, by force if need be, and gives how each has ended. Only the first caller is told. */
  async stop(): Promise<EndedTask[]> {
    if (this.stopping || this.running.size === 0) return []
    this.cancel()
    const forceTimer = setTimeout(() => this.kill(), STOP_PATIENCE_MS)
    const endings = [...this.running.values()].map(async ({ name, outcome }) => ({ name, outcome: await outcome }))
    const allEnded = Promise.all(endings)
    this.stopping = allEnded
    const ended = await allEnded
    clearTimeout(forceTimer)
    this.stopping = undefined
    return ended
  }

  private start(): TaskProcess {
    const started = this.startProcess({
      onMessage: (message) => this.receive(message),
      onExit: () => {
        // A process that was killed has been replaced, and the running tasks are its successor's.
        if (this.process !== started) return
        this.abandonTasks('The process that did the work ended, perhaps for want of memory.', { isCancelled: false })
      },
    })
    return started
  }

  private receive(message: TaskMessage): void {
    const task = this.running.get(message.id)
    if (!task) return
    if ('progress' in message) task.progress = message.progress
    else task.settle(message.outcome)
  }

  private abandonTasks(reason: string, { isCancelled }: { isCancelled: boolean }): void {
    this.process = undefined
    for (const { name, settle } of this.running.values()) {
      const state = STATE_AFTER_EXIT[name] ?? 'Nothing was changed.'
      settle({ ok: false, message: `${reason} ${state}`, isCancelled })
    }
  }
}
