/** The work that is too slow for the main process. A task's module is loaded when the task is first run. */
import type { Report } from './protocol.ts'

type Task = (input: never, report: Report) => unknown

export const TASKS = {
  survey: async () => (await import('./survey.ts')).surveyIfChanged,
  scan: async () => (await import('./scan.ts')).scan,
  applyFix: async () => (await import('./scan.ts')).applyFix,
  undoFix: async () => (await import('./scan.ts')).undoFix,
  projectServer: async () => (await import('./servers.ts')).projectServer,
  compare: async () => (await import('./servers.ts')).compare,
  dataSettings: async () => (await import('./data.ts')).dataSettings,
  listedFolder: async () => (await import('./survey.ts')).listedFolder,
  listFixtures: async () => (await import('./data.ts')).listFixtures,
  readRows: async () => (await import('./data.ts')).readRows,
  generateRows: async () => (await import('./data.ts')).generateRows,
  planRun: async () => (await import('./data.ts')).planRun,
  runFixtures: async () => (await import('./data.ts')).runFixtures,
} satisfies Record<string, () => Promise<Task>>

export type TaskName = keyof typeof TASKS

type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>
export type TaskInput<Name extends TaskName> = Parameters<TaskOf<Name>>[0]
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>
