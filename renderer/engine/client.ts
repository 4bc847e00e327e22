import { wrap, type Remote } from 'comlink'
import type { Api } from './api.ts'

const start = (): Remote<Api> => wrap<Api>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }))

/** Answers the Playground. */
export const engine = start()

let second: Remote<Api> | undefined

/** Takes work on many cases at once, so that it never holds up typing. */
export const background = (): Remote<Api> => (second ??= start())

/** Vue's proxies cannot be sent to a worker or over IPC. */
export const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T
