/** What the main process and a task process say to each other. */
import type { Outcome, TaskProgress } from '../contract.ts'

export interface TaskRequest {
  id: number
  name: string
  input: unknown
  /**
   * The task is cancelled once this file exists. A message would not do: SQLite and Faker work without a pause, so the
   * process would read the message only after the task had ended.
   */
  cancelFile: string
}

export type TaskMessage = { id: number; progress: TaskProgress } | { id: number; outcome: Outcome }

/** Tells the page how far a task is. It throws if the user has cancelled, so a task calls it only where it can stop. */
export type Report = (progress: TaskProgress) => void

export interface TaskProcess {
  send: (request: TaskRequest) => void
  /** Ends the process at once, even in the middle of a loop. */
  kill: () => void
}

export interface ProcessListeners {
  onMessage: (message: TaskMessage) => void
  onExit: () => void
}

export type StartProcess = (listeners: ProcessListeners) => TaskProcess

/** The failure of a task that the user has cancelled. Its message says what state things are left in. */
export class TaskCancelled extends Error {}
