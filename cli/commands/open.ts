/** `formatlab open`: the workbench, in Electron where that works, and else in the browser. */
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { hasDisplay, runInElectron } from '../launch.ts'

interface OpenFlags {
  browser?: boolean
  /** `--no-open` makes this false. */
  open?: boolean
  port?: number
}

/** What the command's argument asks for. At most one of the three is set, and paths are absolute. */
interface Target {
  /** The `#case=` part of a link. */
  hash?: string
  folder?: string
  file?: string
}

function targetOf({ link, folder: path }: { link?: string; folder?: string }): Target {
  if (link !== undefined) return { hash: link.slice(link.indexOf('#')) }
  if (path === undefined) return {}
  return statSync(path).isDirectory() ? { folder: resolve(path) } : { file: resolve(path) }
}

function electronArguments({ hash, folder, file }: Target): string[] {
  if (folder) return [`--project=${folder}`]
  if (file) return [`--file=${file}`]
  return hash ? [hash] : []
}

/**
 * Starts the local host of the workbench, and returns the page's address. The host's code is imported only here, so
 * that it does not delay the start of Electron.
 */
async function serve(root: string, { hash = '', folder, file }: Target, port: number | undefined): Promise<string> {
  const { serveWorkbench } = await import('../../electron/host/workbench.ts')
  const url = await serveWorkbench({ root, folder, file, port })
  // A signal alone would skip the `exit` handlers, which remove the temporary folders.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit())
  return url + hash
}

/** `given.folder` may also be the path of a config or a suite. */
export async function open(root: string, given: { link?: string; folder?: string }, flags: OpenFlags): Promise<void> {
  const target = targetOf(given)
  const wantsElectron = !flags.browser && flags.open && flags.port === undefined
  if (wantsElectron) {
    const failure = await runInElectron(root, electronArguments(target))
    if (!failure) return
    console.error(`${failure.reason}. The workbench runs in the browser instead.`)
    if (failure.hasCrashed) process.exitCode = 1
  }
  const url = await serve(root, target, flags.port)
  console.log(url)
  if (!flags.open || !hasDisplay()) return
  const { default: openBrowser } = await import('open')
  // The address is printed, so a browser that does not start is no failure.
  await openBrowser(url).catch(() => undefined)
}
