/** The two workers that run the engine off the page's thread. Each starts when it is first asked something. */
import { wrap, type Remote } from 'comlink'
import type { Api } from './api.ts'

function lazyWorker(): () => Remote<Api> {
  let remote: Remote<Api> | undefined
  return () => {
    remote ??= wrap<Api>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }))
    return remote
  }
}

const foreground = lazyWorker()

/** The worker for single cases, whose answer the user is waiting for. */
export const engine = new Proxy({} as Remote<Api>, { get: (_target, name: keyof Api) => foreground()[name] })

/** The worker for many cases at once, so that such work never holds up typing. */
export const background = lazyWorker()

/** A deep copy without Vue's proxies, which cannot be sent to a worker or over IPC. */
export const cloneRaw = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T
