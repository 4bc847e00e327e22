/** Checks a request against the contract and answers it. Electron's IPC and the browser's host both call this. */
import * as v from 'valibot'
import { describeValue, messageOf, own } from '../../core/entries/basics.ts'
import { REQUESTS, type Channel, type Handlers, type Outcome } from '../contract.ts'
import { OpenProject } from '../open-project.ts'
import { sameProcess } from '../tasks/processes.ts'
import { TaskCancelled, type StartProcess } from '../tasks/protocol.ts'
import { TaskRunner } from '../tasks/runner.ts'
import { appHandlers } from './app.ts'
import type { HandlerContext } from './context.ts'
import { projectHandlers } from './project.ts'
import { stateHandlers } from './state.ts'

export type Dispatch = (channel: unknown, request: unknown) => Promise<Outcome>

export interface DispatchOptions extends Pick<HandlerContext, 'home' | 'desktop'> {
  project: string | OpenProject
  givenFiles?: string[]
  /** Starts the processes for slow work. Without it, that work is done in this process. */
  startProcess?: StartProcess
}

const MAX_ISSUE_LENGTH = 200

/** Loads a group of handlers when one of them is first called. */
function lazily<Group extends Channel>(
  channels: Group[],
  load: () => Promise<Handlers<NoInfer<Group>>>,
): Handlers<Group> {
  let loading: Promise<Handlers<Group>> | undefined
  const handlerOf = (channel: Group) => async (request: never) => {
    loading ??= load()
    return (await loading)[channel](request)
  }
  return Object.fromEntries(channels.map((channel) => [channel, handlerOf(channel)])) as unknown as Handlers<Group>
}

/** Only the handlers that the first screen calls are loaded at the start. */
function allHandlers(context: HandlerContext): Handlers {
  return {
    ...appHandlers(context),
    ...stateHandlers(context),
    ...projectHandlers(context),
    ...lazily(['documents:list', 'documents:save', 'documents:delete'], async () =>
      (await import('./documents.ts')).documentHandlers(context),
    ),
    ...lazily(['file:open', 'file:save', 'config:import'], async () =>
      (await import('./files.ts')).fileHandlers(context),
    ),
    ...lazily(['project:scan', 'finding:fix', 'finding:undo', 'finding:edit', 'finding:reveal'], async () =>
      (await import('./findings.ts')).findingHandlers(context),
    ),
    ...lazily(['php:describe', 'php:ask'], async () => (await import('./php.ts')).phpHandlers),
    ...lazily(['data:open', 'data:rows', 'data:generate', 'data:pick-database', 'data:plan', 'data:run'], async () =>
      (await import('./data.ts')).dataHandlers(context),
    ),
  }
}

function badRequest(issue: v.BaseIssue<unknown>): Outcome {
  const place = v.getDotPath(issue) ?? 'the payload'
  return { ok: false, message: `Bad request: ${place}: ${issue.message.slice(0, MAX_ISSUE_LENGTH)}` }
}

export function createDispatch(options: DispatchOptions): Dispatch {
  const { home, project, desktop, givenFiles = [], startProcess = sameProcess } = options
  const handlers = allHandlers({
    home,
    desktop,
    givenFiles,
    project: typeof project === 'string' ? new OpenProject(project) : project,
    lanes: {
      project: new TaskRunner(startProcess),
      data: new TaskRunner(startProcess),
      compare: new TaskRunner(startProcess),
    },
  })
  return async (channel, request) => {
    const schema = typeof channel === 'string' ? own<v.GenericSchema>(REQUESTS, channel) : undefined
    if (!schema) return { ok: false, message: `There is no channel ${describeValue(channel)}` }
    const { issues, output } = v.safeParse(schema, request, { abortEarly: true })
    if (issues) return badRequest(issues[0])
    try {
      return { ok: true, value: await handlers[channel as Channel](output as never) }
    } catch (error) {
      if (error instanceof TaskCancelled) return { ok: false, message: error.message, isCancelled: true }
      return { ok: false, message: messageOf(error) }
    }
  }
}
