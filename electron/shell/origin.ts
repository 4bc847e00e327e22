/** The app's own addresses. */
export const SCHEME = 'formatlab'
export const APP_URL = `${SCHEME}://app/`
export const MANUAL_URL = `${APP_URL}manual/`

/** A custom scheme has no usable `origin` in Node, so protocol and host are compared. */
export function isAppUrl(url: string | undefined): boolean {
  if (!url || !URL.canParse(url)) return false
  const { protocol, host } = new URL(url)
  return protocol === `${SCHEME}:` && host === 'app'
}
