/** The two IPC channels. Apart from the contract, so that the sandboxed preload bundles nothing else. */
export const INVOKE = 'formatlab:invoke'
export const COMMAND = 'formatlab:command'
