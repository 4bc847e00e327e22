import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { createDispatch, homeFolder } from '../../electron/handlers/dispatch.ts'
import { OpenProject } from '../../electron/handlers/project.ts'
import { startHost } from '../../electron/host/host.ts'

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY)

/** Runs the app in Electron until it closes, or says why it could not. */
async function whyNotElectron(root: string, args: string[]): Promise<string | undefined> {
  let module: string
  try {
    module = createRequire(join(root, 'package.json')).resolve('electron')
  } catch {
    return 'Electron is not installed'
  }
  if (!hasDisplay()) return 'There is no display for Electron'
  // Electron fetches its binary when it is first required, and says where it is.
  const asked = await promisify(execFile)(process.execPath, ['-p', 'require(process.argv[1])', module], {
    timeout: 180_000,
  }).catch(() => undefined)
  const binary = asked?.stdout.trim().split('\n').at(-1)
  if (!binary || !existsSync(binary)) return 'Electron’s binary could not be downloaded'
  const started = Date.now()
  const child = spawn(binary, [join(root, 'dist/main.js'), ...args], {
    stdio: 'ignore',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  const [code, signal] = (await once(child, 'exit').catch(() => [1, null])) as [number | null, string | null]
  return code !== 0 && Date.now() - started < 5000
    ? `Electron did not start (${signal ?? `exit code ${code}`})`
    : undefined
}

export async function open(
  root: string,
  { link, folder }: { link?: string; folder?: string },
  { browser, open: opens, port }: { browser?: boolean; open?: boolean; port?: number },
): Promise<void> {
  const hash = link?.slice(link.indexOf('#')) ?? ''
  if (!browser && opens && port === undefined) {
    const reason = await whyNotElectron(root, [hash, ...(folder ? [`--project=${resolve(folder)}`] : [])])
    if (!reason) return
    console.error(`${reason}, so the workbench runs in the browser.`)
  }
  const project = new OpenProject(resolve(folder ?? '.'), folder !== undefined)
  const { url } = await startHost(root, createDispatch({ home: homeFolder(), project }), port)
  console.log(url + hash)
  // Leaving by `exit` lets scratch folders be removed.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(0))
  // The address is printed, so a browser that does not start is no failure.
  if (opens && hasDisplay()) await (await import('open')).default(url + hash).catch(() => undefined)
}
