export const SCHEME = 'formatlab'
export const APP_URL = `${SCHEME}://app/`

/** A custom scheme has no usable `origin` in Node, so protocol and host are compared. */
export function isAppUrl(url: string | undefined): boolean {
  if (!url || !URL.canParse(url)) return false
  const { protocol, host } = new URL(url)
  return protocol === `${SCHEME}:` && host === 'app'
}

/** The `#case=` part of the first link among a process's arguments. */
export const linkIn = (args: string[]): string | undefined =>
  args.map((arg) => /#case=[\w-]+/.exec(arg)?.[0]).find(Boolean)
