/** The two IPC channels. Apart from the contract, so that the sandboxed preload bundles nothing else. */
export const INVOKE = 'formatlab:invoke'
export const COMMAND = 'formatlab:command'

/** Lines that the app prints for the command that started it. */
export const READY = 'formatlab: the window is open'
export const HANDED_OVER = 'Formatlab is open already'
