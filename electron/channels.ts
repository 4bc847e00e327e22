/** The IPC channels. They are apart from the contract, so that the sandboxed preload bundles nothing else. */
export const INVOKE = 'formatlab:invoke'
export const COMMAND = 'formatlab:command'
/** Carries the paths of dropped files from the preload to the main process. The page cannot send on it. */
export const DROP = 'formatlab:drop'

/** Lines that the app prints for the command that started it. */
export const READY = 'formatlab: the window is open'
export const HANDED_OVER = 'Formatlab is open already'
