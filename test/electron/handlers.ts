import { createDispatch, type DispatchOptions } from '../../electron/handlers/dispatch.ts'
import type { Channel, Request, Responses } from '../../electron/contract.ts'
import { scratch } from '../support/command.ts'

/** Gives a function that calls the handlers as the page does, and throws their failure. */
export function handlersFor(project: string, options: Partial<DispatchOptions> = {}) {
  const dispatch = createDispatch({ home: scratch(), project, ...options })
  return async <C extends Channel>(channel: C, request: Request<C>) => {
    const outcome = await dispatch(channel, request)
    if (!outcome.ok) throw Object.assign(new Error(outcome.message), { isCancelled: outcome.isCancelled })
    return outcome.value as NonNullable<Responses[C]>
  }
}
