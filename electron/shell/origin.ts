import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'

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

/** The folder among a process's arguments: after `--project=`, or by itself for an installed app. */
export function projectIn(args: string[], cwd: string, isPackaged: boolean): string | undefined {
  const flagged = args.find((arg) => arg.startsWith('--project='))?.slice('--project='.length)
  const isFolder = (arg: string): boolean =>
    /^[^-#]/.test(arg) &&
    !arg.includes('://') &&
    existsSync(resolve(cwd, arg)) &&
    statSync(resolve(cwd, arg)).isDirectory()
  const given = flagged ?? (isPackaged ? args.slice(1).find(isFolder) : undefined)
  return given === undefined ? undefined : resolve(cwd, given)
}
